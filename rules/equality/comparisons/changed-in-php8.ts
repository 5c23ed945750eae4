import {
  comparisonType,
  type ComparisonOperator,
  defineRule,
  describeType,
  intLiteral,
  isLenient,
  isSingleValue,
  membersOf,
  PHP_7_4,
  PHP_8_0,
  relate,
  stringLiteral,
  toIntType,
  type Type,
} from '../../../src/plugin/index.js';
import { oncePerBody } from '../../shared/once-per-body.js';
import { LOOSE_EQUALITY, onComparisons, ORDERING, strictForm } from './sites.js';

const isFirst = oncePerBody();
const ZERO = intLiteral(0);
const SAMPLE_TEXTS = [stringLiteral(''), stringLiteral('abc')];

export const comparisonChangedInPhp8 = defineRule({
  id: 'comparison.changedInPhp8',
  level: 'standard',
  severity: 'warning',
  summary: 'A comparison of a number with a string has one result on PHP 7 and another on PHP 8.',
  explanation:
    'PHP 7 turns the string into a number, so `0 == "abc"` is true. PHP 8 does that only for a numeric string. The rule is on when the lowest supported version is 7.x, and needs one side to be a constant: a string that is not numeric, or zero.',
  examples: {
    wrong: "function isBlank(int $count): bool { return $count == ''; }",
    right: 'function isBlank(int $count): bool { return $count === 0; }',
    phpVersion: '7.4',
  },
  supersedes: ['comparison.constant', 'match.unreachableArm', 'equality.juggling'],
  visit: onComparisons([...LOOSE_EQUALITY, ...ORDERING], (site, context) => {
    if (context.lowestPhpVersion >= PHP_8_0) return;
    const { operator, leftType, rightType } = site;
    const isOrdering = ORDERING.includes(operator);
    for (const left of membersOf(leftType)) {
      for (const right of membersOf(rightType)) {
        const change = findChange(operator, left, right);
        if (change === undefined) continue;
        // A string that is put in order with a number is meant to be numeric, and an array key is usually of one kind.
        const isUnlikely =
          isLenient(leftType) ||
          isLenient(rightType) ||
          (isOrdering && !isSingleValue(left.kind === 'string' ? left : right));
        const subject = isSingleValue(leftType) ? site.right : site.left;
        if (!isFirst(`${isUnlikely} ${context.codeOf(subject)}`, context)) return;
        return context.report(site.at, `The result of ${site.by} here depends on the version of PHP: ${change}.`, {
          level: isUnlikely ? 'strict' : 'standard',
          help: isOrdering
            ? 'convert both sides to one type.'
            : `convert both sides to one type, and ${strictForm(site)}.`,
        });
      }
    }
  }),
});

function isNumber({ kind }: Type): boolean {
  return kind === 'int' || kind === 'float';
}

/** Describes a pair of values of the two types on which the versions disagree. */
function findChange(operator: ComparisonOperator, left: Type, right: Type): string | undefined {
  const [number, text] = isNumber(left) ? [left, right] : [right, left];
  if (!isNumber(number) || text.kind !== 'string' || (text.value === null && number !== ZERO)) return undefined;
  for (const sample of text.value === null ? SAMPLE_TEXTS.filter((each) => relate(each, text) === 'yes') : [text]) {
    const value = isSingleValue(number) ? number : toIntType(sample);
    if (number.kind === 'int' && relate(value, number) !== 'yes') continue;
    const [a, b] = number === left ? [value, sample] : [sample, value];
    const [before, after] = [PHP_7_4, PHP_8_0].map((version) => comparisonType(operator, a, b, version));
    if (before && after && before !== after && isSingleValue(before) && isSingleValue(after)) {
      return `${describeType(a)} ${operator} ${describeType(b)} is ${describeType(before)} on PHP 7 and ${describeType(after)} on PHP 8`;
    }
  }
  return undefined;
}
