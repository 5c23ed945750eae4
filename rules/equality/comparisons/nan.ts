import { BOOL, defineRule, type Expression, isSubtype, type Type } from '../../../src/plugin/index.js';
import { IDENTITY, LOOSE_EQUALITY, onComparisons, ORDERING } from './sites.js';

export const comparisonNan = defineRule({
  id: 'comparison.nan',
  level: 'basic',
  severity: 'error',
  summary: 'A value is compared with `NAN`.',
  explanation: '`NAN` is not equal to, less than or greater than any number, itself included.',
  examples: {
    wrong: 'function isUndefined(float $ratio): bool { return $ratio === NAN; }',
    right: 'function isUndefined(float $ratio): bool { return is_nan($ratio); }',
  },
  supersedes: ['comparison.constant', 'match.unreachableArm', 'equality.juggling'],
  visit: onComparisons(
    [...IDENTITY, ...LOOSE_EQUALITY, ...ORDERING],
    ({ by, at, left, right, leftType, rightType }, context) => {
      const isSought =
        right.kind === 'ArrayLiteral' &&
        by.endsWith('()') &&
        right.items.some(({ value }) => isNan(value, context.typeOf(value)));
      if (!isSought && !isNan(left, leftType) && !isNan(right, rightType)) return;
      if (isSubtype(leftType, BOOL) || isSubtype(rightType, BOOL)) return;
      context.report(
        at,
        `${by} cannot detect NAN, which is not equal to, less than or greater than any number, itself included.`,
        { help: 'use is_nan().' },
      );
    },
  ),
});

function isNan(node: Expression, type: Type): boolean {
  if (node.kind === 'ConstantAccess' && (node.name.fallback ?? node.name.name) === 'NAN') return true;
  return type.kind === 'float' && Number.isNaN(type.value);
}
