// The loose comparison behind `==`, `<` and `<=>`, as the set of outcomes that two types allow.
import { PHP_8_0, type PhpVersion } from '../../php-version.js';
import {
  arrayCount,
  casesOf,
  entryAt,
  INT_MAX,
  INT_MIN,
  isSealed,
  membersOf,
  relate,
  stringLiteral,
  StringTrait,
  truthiness,
  upperBound,
  type ArrayType,
  type StringType,
  type Type,
} from '../../types/index.js';
import { isOpaque } from './operands.js';
import {
  leadingNumber,
  numericValue,
  scalarOf,
  scalarToString,
  typeOfScalar,
  type PhpNumber,
} from './scalar-values.js';

export const LESS = 1;
export const EQUAL = 2;
/** Also the outcome, in both directions, for values that cannot be compared. */
export const GREATER = 4;
const UNEQUAL = LESS | GREATER;
const ANY = LESS | EQUAL | GREATER;

/** Pairs of members that are compared before giving up. */
const MAX_PAIRS = 1024;

function order<T extends string | number | bigint>(a: T, b: T): number {
  return a < b ? LESS : a > b ? GREATER : EQUAL;
}

function mirror(outcomes: number): number {
  return (outcomes & EQUAL) | (outcomes & LESS ? GREATER : 0) | (outcomes & GREATER ? LESS : 0);
}

function orderIntervals([a, b]: readonly [PhpNumber, PhpNumber], [c, d]: readonly [PhpNumber, PhpNumber]): number {
  return (a < d ? LESS : 0) | (a <= d && c <= b ? EQUAL : 0) | (b > c ? GREATER : 0);
}

export function intervalOf(number: Type): [PhpNumber, PhpNumber] {
  if (number.kind === 'int') return [number.min ?? INT_MIN, number.max ?? INT_MAX];
  return number.kind === 'float' && number.value !== null ? [number.value, number.value] : [-Infinity, Infinity];
}

const isNumber = (type: Type): boolean => type.kind === 'int' || type.kind === 'float';
const isNan = (type: Type): boolean => type.kind === 'float' && Number.isNaN(type.value);

function orderNumbers(a: Type, b: Type): number {
  if (a.kind === 'int' && b.kind === 'int') return orderIntervals(intervalOf(a), intervalOf(b));
  if (isNan(a) || isNan(b)) return GREATER;
  const asFloats = (type: Type): [number, number] => intervalOf(type).map(Number) as [number, number];
  const mayBeNan = [a, b].some((side) => side.kind === 'float' && side.value === null);
  return orderIntervals(asFloats(a), asFloats(b)) | (mayBeNan ? GREATER : 0);
}

function orderAsBools(a: Type, b: Type): number {
  const bits = (type: Type): [number, number] => [
    truthiness(type) === 'yes' ? 1 : 0,
    truthiness(type) === 'no' ? 0 : 1,
  ];
  return orderIntervals(bits(a), bits(b));
}

function orderTexts(a: StringType, b: StringType): number {
  if (a.value !== null && b.value !== null) return order(a.value, b.value);
  return (b.value === '' ? 0 : LESS) | (relate(a, b) === 'no' ? 0 : EQUAL) | (a.value === '' ? 0 : GREATER);
}

function orderStrings(a: StringType, b: StringType, version: PhpVersion): number {
  const mayBeNumeric = (string: StringType): boolean =>
    string.value === null ? string.classOf === null : (string.traits & StringTrait.Numeric) !== 0;
  if (!mayBeNumeric(a) || !mayBeNumeric(b)) return orderTexts(a, b);
  if (a.value === null || b.value === null) return ANY;
  const x = numericValue(a.value, version);
  const y = numericValue(b.value, version);
  if (x === undefined || y === undefined || a === b) return orderTexts(a, b);
  // Where a number overflows, PHP has special cases so as not to call different digits equal.
  const overflows = (value: PhpNumber): boolean => typeof value === 'number' && Math.abs(value) >= 2 ** 63;
  return (overflows(x) || overflows(y)) && Number(x) === Number(y)
    ? ANY
    : orderNumbers(typeOfScalar(x), typeOfScalar(y));
}

function orderNumberAndString(number: Type, string: StringType, version: PhpVersion): number {
  if (string.value === null || isNan(number)) return ANY;
  const value = version < PHP_8_0 ? (leadingNumber(string.value) ?? 0n) : numericValue(string.value, version);
  if (value !== undefined)
    return orderNumbers(number, typeOfScalar(value)) | (number.kind === 'float' && number.value === null ? UNEQUAL : 0);
  const constant = scalarOf(number);
  if (constant !== undefined) return order(scalarToString(constant), string.value);
  return number.kind === 'float' && string.value.endsWith('INF') ? ANY : UNEQUAL;
}

export function isFixedShape(array: ArrayType): boolean {
  return isSealed(array) && array.entries.every((entry) => !entry.optional);
}

function orderArrays(a: ArrayType, b: ArrayType, version: PhpVersion): number {
  const bySize = orderNumbers(arrayCount(a), arrayCount(b));
  if (bySize !== EQUAL || !isFixedShape(a) || !isFixedShape(b))
    return bySize & EQUAL
      ? bySize | (a.entries.length + b.entries.length === 0 && (isSealed(a) || isSealed(b)) ? 0 : UNEQUAL)
      : bySize;
  let outcomes = 0;
  for (const { key, type } of a.entries) {
    const other = entryAt(b, key);
    // An array that is compared with itself is equal unseen, even if it holds NAN.
    const here =
      other === undefined ? GREATER : isNan(type) || isNan(other.type) ? ANY : looseOutcomes(type, other.type, version);
    outcomes |= here & UNEQUAL;
    if (!(here & EQUAL)) return outcomes;
  }
  return outcomes | EQUAL;
}

const isEnum = (type: Type): boolean => type.kind === 'enumCase' || casesOf(type) !== undefined;
const isPlain = (type: Type): boolean => isNumber(type) || type.kind === 'string' || type.kind === 'resource';

function orderMembers(a: Type, b: Type, version: PhpVersion): number {
  if (isNumber(a) && isNumber(b)) return orderNumbers(a, b);
  if (isOpaque(a) || isOpaque(b) || a.kind === 'void' || b.kind === 'void') return ANY;
  if (a.kind === 'null' && b.kind === 'string') return orderTexts(stringLiteral('') as StringType, b);
  if (a.kind === 'string' && b.kind === 'null') return orderTexts(a, stringLiteral('') as StringType);
  if (a.kind === 'bool' || b.kind === 'bool') {
    // How an enum compares with a bool depends on the version, and on whether the bool is written out.
    return isEnum(a) || isEnum(b) ? orderAsBools(a, b) | UNEQUAL : orderAsBools(a, b);
  }
  if (a.kind === 'null' || b.kind === 'null') return orderAsBools(a, b);
  if (a.kind === 'string' && b.kind === 'string') return orderStrings(a, b, version);
  if (isNumber(a) && b.kind === 'string') return orderNumberAndString(a, b, version);
  if (a.kind === 'string' && isNumber(b)) return mirror(orderNumberAndString(b, a, version));
  if (a.kind === 'array' && b.kind === 'array') return orderArrays(a, b, version);
  if (a.kind === 'array' && isPlain(b)) return GREATER;
  if (isPlain(a) && b.kind === 'array') return LESS;
  if (isEnum(a) || isEnum(b))
    return a === b && a.kind === 'enumCase' ? EQUAL : relate(a, b) === 'no' ? GREATER : EQUAL | GREATER;
  return (a.kind === 'array' || b.kind === 'array') && relate(a, b) === 'no' ? UNEQUAL : ANY;
}

/** A mask of LESS, EQUAL and GREATER. */
export function looseOutcomes(left: Type, right: Type, version: PhpVersion): number {
  const lefts = membersOf(upperBound(left));
  const rights = membersOf(upperBound(right));
  if (lefts.length * rights.length > MAX_PAIRS) return ANY;
  let outcomes = 0;
  for (const a of lefts) {
    for (const b of rights) {
      outcomes |= orderMembers(a, b, version);
      if (outcomes === ANY) return ANY;
    }
  }
  return outcomes || ANY;
}
