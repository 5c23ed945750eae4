import {
  type CallExtension,
  type CallView,
  type MemberExtension,
  NEVER,
  objectType,
  truthyPart,
  type Type,
  withoutNull,
} from '../../plugin/index.js';
import { methodsReturn } from '../framework.js';
import { isGiven } from '../php/arguments.js';

const ENUMERABLE = 'Illuminate\\Support\\Enumerable';

/** Only for a collection whose type arguments are a key and a value, as they are from Laravel 9. */
function keeping({ declaredType }: CallView, narrow: (value: Type, key: Type) => Type | undefined): Type | undefined {
  if (declaredType.kind !== 'object' || declaredType.args.length !== 2) return undefined;
  const [key = NEVER, value = NEVER] = declaredType.args;
  const kept = narrow(value, key);
  return kept && kept !== NEVER ? objectType(declaredType.name, [key, kept]) : undefined;
}

export const collectionCalls: readonly CallExtension[] = [
  methodsReturn(ENUMERABLE, 'filter', (call) =>
    keeping(call, (value, key) => (isGiven(call, 0) ? call.filter(0, [value, key])[0] : truthyPart(value))),
  ),
  methodsReturn(ENUMERABLE, 'whereNotNull', (call) => (isGiven(call, 0) ? undefined : keeping(call, withoutNull))),
];

/** In `$users->each->count()` the method is a user's, and not the collection's that the proxy's `@mixin` points to. */
export const higherOrderProxies: MemberExtension = {
  method: ({ class: { name } }) => (name.startsWith('Illuminate\\Support\\HigherOrder') ? 'open' : undefined),
};
