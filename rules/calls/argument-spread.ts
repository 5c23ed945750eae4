import {
  accepts,
  ARRAY_KEY,
  defineRule,
  describeType,
  type Expression,
  filterMembers,
  INT,
  ITERABLE,
  iterableKey,
  NEVER,
  PHP_8_0,
  type RuleContext,
  type Type,
  upperBound,
} from '../../src/plugin/index.js';
import { briefRange } from '../shared/brief-range.js';

export const argumentSpread = defineRule({
  id: 'argument.spread',
  level: 'basic',
  severity: 'error',
  summary: 'A value that cannot be spread follows `...`.',
  explanation:
    'Only arrays and Traversables can be spread, and their keys must be integers or, from PHP 8.0, strings. PHP throws an Error otherwise.',
  examples: {
    wrong: 'function highest(int $values): mixed { return max(0, ...$values); }',
    right: 'function total(int ...$values): int { return max(0, 1, ...$values); }',
  },
  visit: {
    ArrayItem({ spread, value }, context): void {
      const key = spread ? iterableKey(upperBound(context.typeOf(value))) : NEVER;
      if (key !== NEVER && accepts(ARRAY_KEY, key) === 'no')
        context.report(briefRange(value), `Keys of type ${describeType(key)} cannot be spread into an array.`, {
          help: 'spread the values alone.',
        });
    },
    Argument({ spread, value }, context): void {
      if (!spread) return;
      const type = upperBound(context.typeOf(value));
      if (accepts(ITERABLE, type) === 'yes') return checkKeys(value, type, context);
      const invalid = filterMembers(
        type,
        (member) => member.kind !== 'callable' && accepts(ITERABLE, member) !== 'yes',
      );
      if (invalid === NEVER) return;
      context.report(
        briefRange(value),
        `Only an iterable can be spread, but this ${invalid === type ? 'is' : 'may be'} ${describeType(invalid)}.`,
        {
          level: accepts(ITERABLE, type) === 'no' ? 'basic' : 'standard',
        },
      );
    },
  },
});

function checkKeys(value: Expression, type: Type, context: RuleContext): void {
  const key = iterableKey(type);
  const takesNames = context.phpVersion >= PHP_8_0;
  if (key === NEVER || accepts(takesNames ? ARRAY_KEY : INT, key) !== 'no') return;
  context.report(
    briefRange(value),
    `Keys of type ${describeType(key)} cannot be spread into arguments${takesNames ? '' : ' before PHP 8.0'}.`,
    {
      help: 'spread the values alone.',
    },
  );
}
