// What the string functions share.
import {
  type CallView,
  FALSE,
  filterMembers,
  MAX_LITERAL_LENGTH,
  membersOf,
  NULL,
  stringLiteral,
  StringTrait,
  stringValue,
  stringValues,
  stringWith,
  subtract,
  type Type,
  union,
} from '../../../plugin/index.js';
import { argument, combinations, unionOver } from '../arguments.js';

export const CASE_TRAITS = StringTrait.Lowercase | StringTrait.Uppercase;
export const LENGTH_TRAITS = StringTrait.NonEmpty | StringTrait.NonFalsy;

/** The traits that every alternative has. */
export function traitsOf(type: Type): number {
  return membersOf(type).reduce((shared, member) => shared & (member.kind === 'string' ? member.traits : 0), ~0);
}

/** A string with those of the chosen traits that the type has. */
export function keeping(type: Type, traits: number, added = 0): Type {
  return stringWith((traitsOf(type) & traits) | added);
}

export function constantText(text: string | undefined): Type | undefined {
  return text === undefined || text.length > MAX_LITERAL_LENGTH ? undefined : stringLiteral(text);
}

/** Runs a function on every combination of constant strings. */
export function foldStrings(
  types: readonly Type[],
  compute: (...texts: string[]) => Type | undefined,
): Type | undefined {
  return unionOver(combinations(types.map(stringValues)), (texts) => compute(...texts));
}

export function isAscii(text: string): boolean {
  return !/[\x80-\xff]/.test(text);
}

/** The characters of UTF-8 bytes; undefined if they are not valid. */
export function decodeUtf8(bytes: string): string | undefined {
  const text = Buffer.from(bytes, 'latin1').toString('utf8');
  return encodeUtf8(text) === bytes ? text : undefined;
}

export function encodeUtf8(text: string): string {
  return Buffer.from(text, 'utf8').toString('latin1');
}

/** Whether an `mb_` function reads UTF-8, as it does by default. */
export function readsUtf8(call: CallView, position: number): boolean {
  const encoding = argument(call, position, NULL);
  return encoding === NULL || /^utf-?8$/i.test(stringValue(encoding) ?? '');
}

/** What is left of a value whose text is at least this long. */
export function atLeastLong(type: Type, length: number): Type {
  if (length < 1) return type;
  const filled = subtract(type, union(NULL, FALSE, stringLiteral('')));
  if (length === 1) return filled;
  return filterMembers(
    subtract(filled, stringLiteral('0')),
    (member) => (stringValue(member)?.length ?? length) >= length,
  );
}
