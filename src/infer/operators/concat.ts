import {
  everyMember,
  MAX_LITERAL_LENGTH,
  membersOf,
  STRING,
  stringLiteral,
  StringTrait,
  stringValues,
  stringWith,
  unionOf,
  upperBound,
  finiteValues,
  type Type,
} from '../../types/index.js';
import { toStringType } from './casts.js';

/** Constants that concatenating two unions may give, since their numbers multiply. */
const MAX_COMBINATIONS = 32;
const KEPT_IF_IN_BOTH = StringTrait.Literal | StringTrait.Lowercase | StringTrait.Uppercase;
const EMPTY = stringLiteral('');

function sharedTraits(string: Type): number {
  return membersOf(upperBound(string)).reduce(
    (shared, member) => shared & (member.kind === 'string' ? member.traits : 0),
    ~0,
  );
}

function fold(left: Type, right: Type): Type | undefined {
  const heads = stringValues(left);
  const tails = heads && stringValues(right);
  if (heads === undefined || tails === undefined || heads.length * tails.length > MAX_COMBINATIONS) return undefined;
  const texts = heads.flatMap((head) => tails.map((tail) => head + tail));
  return texts.every((text) => text.length <= MAX_LITERAL_LENGTH) ? unionOf(texts.map(stringLiteral)) : undefined;
}

function concatPair(left: Type, right: Type): Type {
  if (left === EMPTY || right === EMPTY) return left === EMPTY ? right : left;
  const folded = fold(left, right);
  if (folded !== undefined) return folded;
  const a = sharedTraits(left);
  const b = sharedTraits(right);
  const longEnough = a & b & StringTrait.NonEmpty ? StringTrait.NonFalsy : 0;
  return stringWith((a & b & KEPT_IF_IN_BOTH) | ((a | b) & (StringTrait.NonEmpty | StringTrait.NonFalsy)) | longEnough);
}

/** A small int range is spelt out, so that `"row$i"` gives constants. */
function partToString(part: Type): Type {
  if (part.kind === 'never') return STRING;
  const values = part.kind === 'int' && part.min !== part.max ? finiteValues(part) : undefined;
  return values ? unionOf(values.map(toStringType)) : toStringType(part);
}

function isDigits(part: Type, maySign: boolean): boolean {
  return everyMember(part, (member) =>
    member.kind === 'int'
      ? maySign || (member.min ?? -1n) >= 0n
      : member.kind === 'string' && (maySign ? /^-?\d+$/ : /^\d+$/).test(member.value ?? ''),
  );
}

export function concatType(parts: readonly Type[]): Type {
  const text = parts.reduce((result, part) => concatPair(result, partToString(part)), EMPTY);
  const isNumber =
    text.kind === 'string' && text.value === null && parts.every((part, index) => isDigits(part, index === 0));
  return isNumber ? stringWith(text.traits | StringTrait.Numeric) : text;
}
