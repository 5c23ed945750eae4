// Building array types, and reading one entry of one.
import { ARRAY_KEY, EMPTY_ARRAY, INT, NEVER, NON_NEGATIVE_INT, STRING } from './constants.js';
import { makeArray } from './intern.js';
import { relate } from './intersect.js';
import { MAX_SHAPE_ENTRIES } from './limits.js';
import { mapMembers } from './members.js';
import { mergeAll } from './merge.js';
import { intLiteral, stringLiteral } from './scalars.js';
import { isSubtype } from './subtype.js';
import type { ArrayEntry, ArrayKey, ArrayType, Type } from './type.js';
import { unionOf } from './union.js';
import { toArrayKey } from './array-keys.js';

export type ArrayParts = Pick<ArrayType, 'entries' | 'restKey' | 'restValue' | 'isList' | 'nonEmpty'>;

const NO_ENTRIES: readonly ArrayEntry[] = [];

export function keyType(key: ArrayKey): Type {
  return typeof key === 'string' ? stringLiteral(key) : intLiteral(key);
}

export function isSealed(array: ArrayParts): boolean {
  return array.restValue === NEVER;
}

/** Whether the entries make a list whichever of the optional ones are there. */
export function formsList(entries: readonly ArrayEntry[]): boolean {
  return entries.every(
    ({ key, optional }, index) =>
      typeof key === 'bigint' && Number(key) === index && (!optional || index === entries.length - 1),
  );
}

/** Puts a list's entries in order and draws the consequences of having no gaps. Undefined if it cannot be a list. */
function listEntries(
  entries: readonly ArrayEntry[],
  sealed: boolean,
  nonEmpty: boolean,
): readonly ArrayEntry[] | undefined {
  let possible = entries
    .filter(({ key }) => typeof key === 'bigint' && key >= 0n)
    .sort((a, b) => (a.key < b.key ? -1 : 1));
  if (sealed) possible = possible.filter(({ key }, index) => Number(key) === index);
  if (possible.length < entries.length && entries.some((entry) => !entry.optional && !possible.includes(entry)))
    return undefined;
  const lastRequired = possible.findLastIndex((entry) => !entry.optional);
  return possible.map((entry, index) =>
    entry.optional && (index < lastRequired || (nonEmpty && entry.key === 0n)) ? { ...entry, optional: false } : entry,
  );
}

function sealedArray(given: readonly ArrayEntry[], isList: boolean, nonEmpty: boolean): Type {
  const [first] = given;
  if (first === undefined) return nonEmpty ? NEVER : EMPTY_ARRAY;
  const entries = nonEmpty && first.optional && given.length === 1 ? [{ ...first, optional: false }] : given;
  return makeArray(entries, NEVER, NEVER, isList || formsList(entries), nonEmpty);
}

export function arrayType(parts: ArrayParts): Type {
  const { restValue, isList } = parts;
  let entries: readonly ArrayEntry[] | undefined = parts.entries;
  let { nonEmpty } = parts;
  let hasImpossibleEntry = false;
  for (const entry of entries) {
    if (entry.type === NEVER && !entry.optional) return NEVER;
    hasImpossibleEntry ||= entry.type === NEVER;
    nonEmpty ||= !entry.optional;
  }
  if (hasImpossibleEntry) entries = entries.filter((entry) => entry.type !== NEVER);
  const restKey =
    parts.restKey === NEVER || restValue === NEVER ? NEVER : isList ? NON_NEGATIVE_INT : declaredKey(parts.restKey);
  if (isList && entries.length > 0 && !(formsList(entries) && entries[0]?.optional === false))
    entries = listEntries(entries, restKey === NEVER, nonEmpty);
  if (entries === undefined) return NEVER;
  if (entries.length > MAX_SHAPE_ENTRIES) {
    return foldEntries(
      { entries, restKey, restValue, isList: isList || (restKey === NEVER && formsList(entries)), nonEmpty },
      () => true,
    );
  }
  if (restKey === NEVER) return sealedArray(entries, isList, nonEmpty);
  const addsNothing = ({ key, type, optional }: ArrayEntry): boolean =>
    type === restValue && (optional || (isList && key === 0n)) && isSubtype(keyType(key), restKey);
  return makeArray(
    entries.some(addsNothing) ? entries.filter((entry) => !addsNothing(entry)) : entries,
    restKey,
    restValue,
    isList,
    nonEmpty,
  );
}

/** Templates stay, so that they can be bound later. */
function declaredKey(key: Type): Type {
  if (key === INT || key === STRING || key === ARRAY_KEY) return key;
  return mapMembers(key, (member) =>
    (member.kind === 'string' && member.value === null) ||
    member.kind === 'template' ||
    member.kind === 'derived' ||
    member.kind === 'parameter'
      ? member
      : toArrayKey(member),
  );
}

export function arrayOf(key: Type, value: Type, nonEmpty = false): Type {
  return arrayType({ entries: NO_ENTRIES, restKey: key, restValue: value, isList: false, nonEmpty });
}

export function listOf(value: Type, nonEmpty = false): Type {
  return arrayType({ entries: NO_ENTRIES, restKey: NON_NEGATIVE_INT, restValue: value, isList: true, nonEmpty });
}

/** A sealed shape. The keys must be distinct. */
export function shape(entries: readonly ArrayEntry[]): Type {
  return arrayType({ entries, restKey: NEVER, restValue: NEVER, isList: false, nonEmpty: false });
}

export function tuple(types: readonly Type[]): Type {
  return shape(types.map((type, index) => ({ key: BigInt(index), type, optional: false })));
}

/** Moves the chosen entries into the rest. */
export function foldEntries(array: ArrayParts, choose: (entry: ArrayEntry) => boolean): Type {
  const folded = array.entries.filter(choose);
  return arrayType({
    entries: array.entries.filter((entry) => !choose(entry)),
    restKey: mergeAll([array.restKey, unionOf(folded.map((entry) => keyType(entry.key)))]),
    restValue: mergeAll([array.restValue, ...folded.map((entry) => entry.type)]),
    isList: array.isList,
    nonEmpty: array.nonEmpty,
  });
}

/** `hint` is where the key probably is: shapes that are compared tend to list their keys alike. */
export function findEntry(array: ArrayParts, key: ArrayKey, hint = 0): ArrayEntry | undefined {
  const { entries } = array;
  if (hint < entries.length && entries[hint]?.key === key) return entries[hint];
  for (const entry of entries) if (entry.key === key) return entry;
  return undefined;
}

/** What the array holds at a key, as an entry or in its rest. Undefined when the key is certainly absent. */
export function entryAt(array: ArrayParts, key: ArrayKey, hint = 0): ArrayEntry | undefined {
  const entry = findEntry(array, key, hint);
  if (entry !== undefined || isSealed(array)) return entry;
  if (array.restKey !== ARRAY_KEY && relate(keyType(key), array.restKey) === 'no') return undefined;
  const isCertain =
    array.isList && array.nonEmpty && (key === 0n || array.entries.some((later) => !later.optional && later.key > key));
  return { key, type: array.restValue, optional: !isCertain };
}

export function arrayKeys(array: ArrayParts): Type {
  return array.entries.length === 0
    ? array.restKey
    : unionOf([array.restKey, ...array.entries.map((entry) => keyType(entry.key))]);
}

export function arrayValues(array: ArrayParts): Type {
  return array.entries.length === 0
    ? array.restValue
    : unionOf([array.restValue, ...array.entries.map((entry) => entry.type)]);
}
