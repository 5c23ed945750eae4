// array_udiff() and its kin take arrays and then callbacks through one variadic parameter, which no signature can say.
import {
  ARRAY,
  callableType,
  type CallTarget,
  iterableKey,
  iterableValue,
  MIXED,
  NEVER,
  type Type,
} from '../../../src/plugin/index.js';
import { isBuiltIn } from '../callees.js';

const COMPARING = /^array_(u?)(?:diff|intersect)(?:_assoc|_(u)(?:assoc|key))?$/;

/** What each argument must be; undefined for any other callee. */
export function comparerTypes(target: CallTarget): readonly Type[] | undefined {
  if (target.signature.parameters[1]?.variadic !== true || !isBuiltIn(target) || target.hasOpenSpread) return undefined;
  const [, byValue, byKey] = COMPARING.exec(target.symbol?.name ?? '') ?? [];
  const first = target.arguments[0]?.type;
  if (first === undefined || (!byValue && !byKey)) return undefined;
  const callbacks = [...(byValue ? [iterableValue(first)] : []), ...(byKey ? [iterableKey(first)] : [])].map(
    comparerOf,
  );
  const arrays = Math.max(target.arguments.length - callbacks.length, 1);
  return [...new Array<Type>(arrays).fill(ARRAY), ...callbacks];
}

/** PHP passes the elements of any of the arrays on either side, those of the first among them. */
function comparerOf(compared: Type): Type {
  const parameter = {
    name: '',
    type: compared === NEVER ? MIXED : compared,
    optional: false,
    variadic: false,
    byRef: false,
  };
  return callableType({
    isClosure: false,
    isPure: false,
    signature: { parameters: [parameter, parameter], returns: MIXED, templates: [] },
  });
}
