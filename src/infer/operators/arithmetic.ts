import type { PhpVersion } from '../../php-version.js';
import type { ArithmeticOperator } from '../../syntax/ast/index.js';
import {
  ARRAY,
  ARRAY_KEY,
  FLOAT,
  INT,
  intLiteral,
  intRange,
  intValue,
  isLenient,
  lenient,
  mapMembers,
  membersOf,
  membersOfKind,
  mergeAll,
  NEVER,
  STRING,
  stringLiteral,
  StringTrait,
  stringWith,
  union,
  unionOf,
  UNKNOWN,
  upperBound,
  type ArrayType,
  type Type,
} from '../../types/index.js';
import { arrayUnion } from './array-union.js';
import { SOME_NUMBER, toIntType, toNumberType } from './casts.js';
import { foldBytes, foldInts, foldNumbers, isExactPower, type FloatOperator } from './fold-arithmetic.js';
import { rangeArithmetic } from './int-ranges.js';
import { isBitwise, isOpaque, isOverloaded, supportsPair } from './operands.js';
import { scalarOf, scalarToNumber, typeOfScalar } from './scalar-values.js';

/** Pairs of members that are worked out one by one. Past it, each operand's constants are first generalised. */
const MAX_PAIRS = 64;

function mayGiveFloat(operator: ArithmeticOperator): operator is FloatOperator {
  return operator === '+' || operator === '-' || operator === '*' || operator === '/' || operator === '**';
}

/** Lenient if an operand is, or a result: which member comes out then depends on unseen data. */
function pairwise(left: Type, right: Type, compute: (a: Type, b: Type) => Type): Type {
  if (left.kind !== 'union' && right.kind !== 'union') return compute(left, right);
  const results = membersOf(left).flatMap((a) => membersOf(right).map((b) => compute(a, b)));
  const result = results.some((type) => type.kind === 'array') ? mergeAll(results) : unionOf(results);
  return isLenient(left) || isLenient(right) || results.some(isLenient) ? lenient(result) : result;
}

function numberResult(operator: ArithmeticOperator, a: Type, b: Type): Type {
  const x = scalarOf(a);
  const y = scalarOf(b);
  if (x !== undefined && y !== undefined) {
    const folded = mayGiveFloat(operator)
      ? foldNumbers(operator, scalarToNumber(x), scalarToNumber(y))
      : foldInts(operator, x as bigint, y as bigint);
    if (operator === '**' && typeof folded === 'number' && !isExactPower(folded)) return FLOAT;
    return folded === undefined ? NEVER : typeOfScalar(folded);
  }
  if ((operator === '/' || operator === '**') && intValue(b) === 1n) return a;
  if (operator === '**' && intValue(b) === 0n) return typeOfScalar(a.kind === 'int' ? 1n : 1);
  return a.kind === 'int' && b.kind === 'int' ? rangeArithmetic(operator, a, b) : FLOAT;
}

function memberResult(operator: ArithmeticOperator, a: Type, b: Type, version: PhpVersion): Type {
  if (a.kind === 'int' && b.kind === 'int') return numberResult(operator, a, b);
  if (supportsPair(operator, a, b, version) === 'no') return NEVER;
  if (a.kind === 'array' || b.kind === 'array')
    return arrayUnion((a.kind === 'array' ? a : ARRAY) as ArrayType, (b.kind === 'array' ? b : ARRAY) as ArrayType);
  if (isOverloaded(a) || isOverloaded(b)) return isOverloaded(a) ? a : b;
  if (isBitwise(operator) && [a, b].every((side) => side.kind === 'string' || isOpaque(side))) {
    if (a.kind !== 'string' || b.kind !== 'string') return ARRAY_KEY;
    return a.value === null || b.value === null ? STRING : stringLiteral(foldBytes(operator, a.value, b.value));
  }
  if (operator === '+' && isOpaque(a) && isOpaque(b)) return lenient(union(ARRAY, SOME_NUMBER));
  const convert = mayGiveFloat(operator) ? toNumberType : toIntType;
  return pairwise(convert(a), convert(b), (x, y) => numberResult(operator, x, y));
}

function coarsen(type: Type): Type {
  const ints = membersOfKind(type, 'int');
  const hull = intRange(ints[0]?.min ?? null, ints.at(-1)?.max ?? null);
  return mapMembers(type, (member) =>
    member.kind === 'int' ? hull : member.kind === 'float' ? FLOAT : member.kind === 'string' ? STRING : member,
  );
}

/** UNKNOWN when the operation always throws, so that nothing more is reported of it. */
export function arithmeticType(operator: ArithmeticOperator, left: Type, right: Type, version: PhpVersion): Type {
  let a = upperBound(left);
  let b = upperBound(right);
  if (a === NEVER || b === NEVER) return UNKNOWN;
  if (a.kind === 'union' || b.kind === 'union') {
    if (membersOf(a).length * membersOf(b).length > MAX_PAIRS) [a, b] = [coarsen(a), coarsen(b)];
  }
  const result = pairwise(a, b, (x, y) => memberResult(operator, x, y, version));
  return result === NEVER ? UNKNOWN : result;
}

function complement(member: Type): Type {
  if (member.kind === 'string')
    return member.value === null
      ? stringWith(member.traits & StringTrait.NonEmpty)
      : stringLiteral(foldBytes('^', member.value, '\xff'.repeat(member.value.length)));
  if (member.kind === 'float') return complement(toIntType(member));
  if (member.kind === 'int')
    return member === INT
      ? INT
      : intRange(member.max === null ? null : ~member.max, member.min === null ? null : ~member.min);
  return isOverloaded(member) ? member : isOpaque(member) ? ARRAY_KEY : NEVER;
}

export function unaryType(operator: '+' | '-' | '~', operand: Type, version: PhpVersion): Type {
  if (operator !== '~') return arithmeticType('*', operand, intLiteral(operator === '-' ? -1 : 1), version);
  const result = mapMembers(upperBound(operand), complement);
  return result === NEVER ? UNKNOWN : result;
}
