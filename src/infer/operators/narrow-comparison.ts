import { PHP_8_0, type PhpVersion } from '../../php-version.js';
import type { ComparisonOperator } from '../../syntax/ast/index.js';
import {
  casesOf,
  EMPTY_ARRAY,
  everyMember,
  FALSE,
  filterMembers,
  floatLiteral,
  intersect,
  intRange,
  isMixed,
  isSingleValue,
  mapMembers,
  membersOf,
  NEVER,
  NON_FALSY_STRING,
  NUMERIC_STRING,
  stringLiteral,
  StringTrait,
  subtract,
  unionOf,
  upperBound,
  withBound,
  type IntType,
  type Type,
} from '../../types/index.js';
import { toNumberType } from './casts.js';
import { comparisonType, identicalValues } from './comparison.js';
import { intervalOf } from './ordering.js';

/** Members of the other operand that an int range is cut at. */
const MAX_CUT_MEMBERS = 64;

/** Cuts a range wherever the outcome of comparing it with `other` could change. */
function intPieces(int: Type, other: Type): Type[] {
  const cuts = new Set([0n, 1n]);
  for (const number of membersOf(toNumberType(other)).slice(0, MAX_CUT_MEMBERS)) {
    // An open bound makes no cut: `$i < $n` should not leave `int<min, 9223372036854775806>`.
    for (const bound of number.kind === 'int' ? [number.min, number.max] : intervalOf(number)) {
      if (bound === null) continue;
      if (typeof bound === 'bigint') cuts.add(bound).add(bound + 1n);
      else if (Number.isFinite(bound)) cuts.add(BigInt(Math.ceil(bound))).add(BigInt(Math.floor(bound)) + 1n);
    }
  }
  const starts = [null, ...[...cuts].sort((a, b) => (a < b ? -1 : 1))];
  return starts.map((start, index) => {
    const next = starts[index + 1] ?? null;
    return intersect(int, intRange(start, next === null ? null : next - 1n));
  });
}

/** Splits a member into parts that together are all of it, and that a comparison may tell apart. */
function piecesOf(member: Type, other: Type): readonly Type[] {
  if (isSingleValue(member)) return [member];
  switch (member.kind) {
    case 'int':
      return intPieces(member, other);
    case 'string':
      return [stringLiteral(''), stringLiteral('0'), NON_FALSY_STRING].map((piece) => intersect(member, piece));
    case 'array':
      return [intersect(member, EMPTY_ARRAY), subtract(member, EMPTY_ARRAY)];
    default:
      return casesOf(member) ?? [member];
  }
}

/** What `==` says beyond the pieces, for members that cannot be split at the other's values. */
function narrowEqual(member: Type, other: Type, version: PhpVersion): Type {
  if (member.kind === 'float' && everyMember(other, (value) => value === FALSE || value.kind === 'null'))
    return intersect(member, floatLiteral(0));
  if (member.kind !== 'string' || member.value !== null) return member;
  if (
    everyMember(
      other,
      (value) => value.kind === 'string' && value.value !== null && !(value.traits & StringTrait.Numeric),
    )
  )
    return intersect(member, other);
  const isNumber = (value: Type): boolean =>
    (value.kind === 'int' && version >= PHP_8_0) ||
    (value.kind === 'string' && (value.traits & StringTrait.Numeric) !== 0);
  return everyMember(other, isNumber) ? intersect(member, NUMERIC_STRING) : member;
}

/** The ints that stand in this relation to some value of a range. */
function intsWhere(operator: ComparisonOperator, range: IntType): Type {
  switch (operator) {
    case '<':
      return intRange(null, range.max === null ? null : range.max - 1n);
    case '<=':
      return intRange(null, range.max);
    case '>':
      return intRange(range.min === null ? null : range.min + 1n, null);
    case '>=':
      return intRange(range.min, null);
    default:
      return range;
  }
}

function narrowLoosely(operator: ComparisonOperator, subject: Type, other: Type, version: PhpVersion): Type {
  return mapMembers(subject, (member) => {
    if (isMixed(member)) return member;
    if (member.kind === 'template') return withBound(member, narrowLoosely(operator, member.bound, other, version));
    if (member.kind === 'int' && other.kind === 'int' && operator !== '!=')
      return intersect(member, intsWhere(operator, other));
    const pieces = piecesOf(member, other).filter((piece) => piece !== NEVER);
    const kept = pieces.filter((piece) => comparisonType(operator, piece, other, version) !== FALSE);
    const rest = kept.length === pieces.length ? member : unionOf(kept);
    return operator === '==' ? mapMembers(rest, (part) => narrowEqual(part, other, version)) : rest;
  });
}

/** What is left of `subject` where `subject OPERATOR other` is true. */
export function narrowByComparison(
  operator: ComparisonOperator,
  subject: Type,
  other: Type,
  version: PhpVersion,
): Type {
  const bound = upperBound(other);
  if (other === NEVER || operator === '<=>' || isMixed(other)) return subject;
  if (operator === '===') {
    // One zero stands for both, unless the subject spells out which it has.
    const hasConstantFloat = membersOf(subject).some((member) => member.kind === 'float' && member.value !== null);
    return intersect(subject, hasConstantFloat ? identicalValues(other) : other);
  }
  if (operator !== '!==') return narrowLoosely(operator, subject, bound, version);
  if (isSingleValue(bound) || bound === EMPTY_ARRAY) return subtract(subject, identicalValues(bound));
  return bound.kind === 'array'
    ? filterMembers(subject, (member) => comparisonType(operator, member, bound, version) !== FALSE)
    : subject;
}
