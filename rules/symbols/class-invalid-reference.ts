import {
  type ClassReference,
  defineRule,
  describeType,
  type Expression,
  filterMembers,
  isLenient,
  NEVER,
  type RuleContext,
  stringValue,
  type Type,
  upperBound,
} from '../../src/plugin/index.js';
import { mayBeElsewhere } from '../shared/unseen-symbols.js';
import { briefRange } from '../shared/brief-range.js';

export const classInvalidReference = defineRule({
  id: 'class.invalidReference',
  level: 'basic',
  severity: 'error',
  summary: 'The value after `new` or before `::` is neither an object nor the name of a class.',
  explanation: 'PHP throws an Error. `$value::class` needs an object, and does not take a class name.',
  examples: {
    wrong: 'function make(int $class): object { return new $class(); }',
    right: '/** @param class-string $class */\nfunction make(string $class): object { return new $class(); }',
  },
  visit: {
    New(node, context): void {
      if (node.class.kind !== 'ClassLike') check(node.class, true, context);
    },
    StaticCall: (node, context) => check(node.class, true, context),
    StaticPropertyAccess(node, context): void {
      if (context.accessOf(node) !== 'quiet') check(node.class, true, context);
    },
    ClassConstantAccess: (node, context) =>
      check(node.class, node.name.kind !== 'Identifier' || node.name.name !== 'class', context),
  },
});

function check(reference: ClassReference, takesName: boolean, context: RuleContext): void {
  if (reference.kind === 'Name') return;
  const type = upperBound(context.typeOf(reference));
  const name = takesName ? stringValue(type)?.replace(/^\\/, '') : undefined;
  if (name !== undefined) return checkName(reference, name, context);
  const invalid = filterMembers(type, (member) => isInvalid(member, takesName));
  if (invalid === NEVER || (invalid !== type && isLenient(type))) return;
  const wanted = takesName ? 'An object or a class name' : 'An object';
  context.report(
    briefRange(reference),
    `${wanted} is needed here, but the value ${invalid === type ? 'is' : 'may be'} ${describeType(invalid)}.`,
    {
      level: invalid === type ? 'basic' : 'standard',
    },
  );
}

function checkName(reference: Expression, name: string, context: RuleContext): void {
  if (context.codebase.findClass(name) || context.isOptional(reference) || mayBeElsewhere(context, 'class', name))
    return;
  context.report(briefRange(reference), `The string '${name}' is used as a class name, but there is no such class.`);
}

function isInvalid({ kind }: Type, takesName: boolean): boolean {
  return kind === 'string'
    ? !takesName
    : kind === 'int' || kind === 'float' || kind === 'bool' || kind === 'array' || kind === 'resource';
}
