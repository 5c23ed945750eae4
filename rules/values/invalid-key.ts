import {
  accepts,
  defineRule,
  describeType,
  everyMember,
  type Expression,
  NEVER,
  type RuleContext,
  someMember,
  typeArgument,
} from '../../src/plugin/index.js';
import { faultyPart, isObject } from '../shared/faulty-part.js';

export const invalidKey = defineRule({
  id: 'array.invalidKey',
  level: 'basic',
  severity: 'error',
  summary: 'An object or array is used as an array key, or an ArrayAccess is given a key of the wrong type.',
  explanation:
    'Array keys are integers and strings. For an object or array PHP throws a TypeError, even if the object has `__toString()`.',
  examples: {
    wrong: 'function mark(array $seen, DateTime $day): array { $seen[$day] = true; return $seen; }',
    right: "function mark(array $seen, DateTime $day): array { $seen[$day->format('c')] = true; return $seen; }",
  },
  supersedes: ['offset.notFound'],
  visit: {
    ArrayLiteral({ items }, context): void {
      for (const { key } of items) if (key) checkArrayKey(key, context);
    },
    OffsetAccess({ base, offset }, context): void {
      if (offset === null) return;
      const container = context.typeOf(base);
      if (container.kind === 'object') checkObjectKey(base, offset, context);
      else if (
        container !== NEVER &&
        everyMember(container, ({ kind }) => kind === 'array' || kind === 'null' || kind === 'string')
      )
        checkArrayKey(offset, context);
    },
  },
});

function checkArrayKey(key: Expression, context: RuleContext): void {
  const fault = faultyPart(
    context.typeOf(key),
    (member) =>
      member.kind === 'array' ||
      member.kind === 'resource' ||
      (isObject(member) && !(member.kind === 'intersection' && member.members.some(({ kind }) => kind === 'string'))),
  );
  if (fault === undefined) return;
  const help = someMember(fault.part, isObject)
    ? 'use an id or value of the object as the key, or use SplObjectStorage, WeakMap or Ds\\Map.'
    : 'turn it into an int or a string first.';
  context.report(key, `This key ${fault.phrase}, but an array key must be an int or a string.`, {
    level: fault.level,
    help,
  });
}

function checkObjectKey(base: Expression, key: Expression, context: RuleContext): void {
  const container = context.typeOf(base);
  const expected =
    container.kind === 'object' && container.args.length > 0 ? typeArgument(container, 'ArrayAccess', 0) : undefined;
  const given = context.typeOf(key);
  if (expected === undefined || expected === NEVER || accepts(expected, given) !== 'no') return;
  context.report(
    key,
    `This key is ${describeType(given)}, but the keys of ${describeType(container)} are ${describeType(expected)}.`,
    { level: 'standard', help: 'pass a key of that type.' },
  );
}
