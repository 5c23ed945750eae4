import {
  arrayValues,
  comparisonType,
  defineRule,
  describeType,
  FALSE,
  generalize,
  isLenient,
  membersOf,
  numericValue,
  type PhpVersion,
  type Type,
  upperBound,
} from '../../../src/plugin/index.js';
import { oncePerBody } from '../../shared/once-per-body.js';
import { LOOSE_EQUALITY, onComparisons, ORDERING, strictForm } from './sites.js';

const isFirst = oncePerBody();

export const equalityJuggling = defineRule({
  id: 'equality.juggling',
  level: 'strict',
  severity: 'warning',
  summary: 'A loose comparison converts its operands.',
  explanation:
    '`==`, `switch` and `in_array()` find values of different types equal, such as null and 0, and two numeric strings such as `"1e1"` and `"10"`. `<` converts in the same way. A loose comparison that can only agree with `===` is not reported, nor is one of an int with a float.',
  examples: {
    wrong: 'function isUnset(?int $limit): bool { return $limit == null; }',
    right: 'function isUnset(?int $limit): bool { return $limit === null; }',
  },
  visit: onComparisons([...LOOSE_EQUALITY, ...ORDERING], (site, context) => {
    const { by, at, operator, leftType, rightType } = site;
    const isOrdering = ORDERING.includes(operator);
    if (isOrdering && (isLenient(leftType) || isLenient(rightType))) return;
    if (
      !somePair(leftType, rightType, (a, b) =>
        isOrdering ? convertsToOrder(a, b) : convertsToMatch(a, b, context.phpVersion),
      )
    )
      return;
    if (by === 'switch' && !isFirst(String(site.left.id), context)) return;
    const [left, right] = [leftType, rightType].map((type) => describeType(generalize(type)));
    context.report(at, `${by} converts its operands when it compares ${left} with ${right}.`, {
      help: isOrdering ? 'convert both sides to one type.' : `${strictForm(site)}.`,
    });
  }),
});

function somePair(left: Type, right: Type, test: (a: Type, b: Type) => boolean): boolean {
  const rights = membersOf(upperBound(right));
  return membersOf(upperBound(left)).some(
    (a) => a.kind !== 'unknown' && rights.some((b) => b.kind !== 'unknown' && test(a, b)),
  );
}

function familyOf({ kind }: Type): string {
  if (kind === 'int' || kind === 'float') return 'number';
  return kind === 'void' ? 'null' : /^(null|bool|string|array|mixed|resource)$/.test(kind) ? kind : 'object';
}

function convertsToOrder(a: Type, b: Type): boolean {
  const families = [familyOf(a), familyOf(b)];
  return families[0] !== families[1] && !families.includes('mixed') && !families.includes('object');
}

function convertsToMatch(a: Type, b: Type, version: PhpVersion): boolean {
  if (comparisonType('==', a, b, version) === FALSE) return false;
  if (a.kind === 'array' && b.kind === 'array')
    return somePair(arrayValues(a), arrayValues(b), (x, y) => convertsToMatch(x, y, version));
  if (a.kind !== 'string' || b.kind !== 'string') return familyOf(a) !== familyOf(b) || a.kind === 'mixed';
  const mayBeNumeric = [a, b].every(({ value, classOf }) =>
    value === null ? classOf === null : numericValue(value, version) !== undefined,
  );
  return mayBeNumeric && (a !== b || a.value === null);
}
