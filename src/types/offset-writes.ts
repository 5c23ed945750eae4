// Changing offsets. Members that are not arrays are kept as they are.
import { constantKey, keysOverlap, toArrayKey } from './array-keys.js';
import { arrayKeys, arrayType, arrayValues, entryAt, findEntry, isSealed, keyType, type ArrayParts } from './arrays.js';
import { ARRAY_KEY, INT, INT_MAX, NEVER, NON_NEGATIVE_INT, STRING } from './constants.js';
import { intersect } from './intersect.js';
import { iterableKey, iterableValue } from './iteration.js';
import { mapMembers, membersOf } from './members.js';
import { mergeAll, mergeContents } from './merge.js';
import { withBound } from './objects.js';
import { namesOnlyEntries, readEntry, valueAt } from './offsets.js';
import { upperBound } from './query.js';
import { isSubtype } from './subtype.js';
import type { ArrayEntry, ArrayKey, ArrayType, Type } from './type.js';

function changed(array: ArrayType, parts: Partial<ArrayParts>): Type {
  return arrayType({
    entries: parts.entries ?? array.entries,
    restKey: parts.restKey ?? array.restKey,
    restValue: parts.restValue ?? array.restValue,
    isList: parts.isList ?? array.isList,
    nonEmpty: parts.nonEmpty ?? array.nonEmpty,
  });
}

/** A write makes a template's value a plain array, since it may no longer be a `T`. */
function mapArrays(type: Type, change: (array: ArrayType) => Type): Type {
  return mapMembers(type, (member) => {
    if (member.kind === 'array') return change(member);
    if (member.kind !== 'template') return member;
    const bound = mapArrays(member.bound, change);
    return bound === member.bound ? member : bound;
  });
}

function withEntry(array: ArrayType, entry: ArrayEntry): ArrayEntry[] {
  const index = array.entries.findIndex(({ key }) => key === entry.key);
  return index === -1 ? [...array.entries, entry] : array.entries.with(index, entry);
}

function setEntry(array: ArrayType, key: ArrayKey, type: Type, keyExists: boolean): Type {
  const leavesNoGap = (index: bigint): boolean =>
    index === 0n ||
    entryAt(array, index - 1n)?.optional === false ||
    (keyExists && entryAt(array, index) !== undefined);
  return changed(array, {
    entries: withEntry(array, { key, type, optional: false }),
    isList: array.isList && typeof key === 'bigint' && leavesNoGap(key),
  });
}

function setAnywhere(array: ArrayType, key: Type, value: Type, isList: boolean, reachesRest: boolean): Type {
  const entries = array.entries.map((entry) =>
    keysOverlap(key, keyType(entry.key)) ? { ...entry, type: mergeContents(entry.type, value) } : entry,
  );
  if (!reachesRest) return changed(array, { entries, isList, nonEmpty: true });
  return changed(array, {
    entries,
    restKey: mergeContents(array.restKey, key),
    restValue: mergeContents(array.restValue, value),
    isList,
    nonEmpty: true,
  });
}

/** The value lands on the first position that is free, which may be any of the optional ones. */
function appendToTuple(array: ArrayType, value: Type): Type {
  const free = array.entries.findIndex((entry) => entry.optional);
  const entries = array.entries.map((entry, index) =>
    entry.optional ? { key: entry.key, type: mergeContents(entry.type, value), optional: index > free } : entry,
  );
  entries.push({ key: BigInt(entries.length), type: value, optional: free !== -1 });
  return changed(array, { entries });
}

function append(array: ArrayType, value: Type): Type {
  if (isSealed(array)) {
    if (array.isList) return appendToTuple(array, value);
    let last: ArrayEntry | undefined;
    for (const entry of array.entries)
      if (typeof entry.key === 'bigint' && (last === undefined || entry.key > BigInt(last.key))) last = entry;
    if (last === undefined) return setEntry(array, 0n, value, false);
    // What follows a negative key depends on the PHP version.
    if (!last.optional && typeof last.key === 'bigint' && last.key >= 0n && last.key < INT_MAX)
      return setEntry(array, last.key + 1n, value, false);
  }
  return changed(array, {
    entries: array.entries.map((entry) =>
      entry.optional && typeof entry.key === 'bigint' ? { ...entry, type: mergeContents(entry.type, value) } : entry,
    ),
    restKey: mergeContents(array.restKey, array.isList ? NON_NEGATIVE_INT : INT),
    restValue: mergeContents(array.restValue, value),
    nonEmpty: true,
  });
}

/** A null key appends. `keyExists` says that the write overwrites, so that a list stays one. */
export function setOffset(array: Type, key: Type | null, value: Type, keyExists = false): Type {
  if (key === null) return mapArrays(array, (member) => append(member, value));
  const stored = toArrayKey(key);
  const constant = constantKey(stored);
  return mapArrays(array, (member) => {
    if (constant !== undefined) return setEntry(member, constant, value, keyExists);
    const overwrites = keyExists && valueAt(member, stored) !== NEVER;
    const reachesRest = !(overwrites && isSealed(member)) && !namesOnlyEntries(member, stored);
    const isList = member.isList && (overwrites || (!reachesRest && member.entries.every((entry) => !entry.optional)));
    return setAnywhere(member, stored, value, isList, reachesRest);
  });
}

export function unsetOffset(array: Type, key: Type): Type {
  const stored = toArrayKey(key);
  const constant = constantKey(stored);
  return mapArrays(array, (member) => {
    if (valueAt(member, stored) === NEVER) return member;
    const entries =
      constant === undefined
        ? member.entries.map((entry) =>
            keysOverlap(stored, keyType(entry.key)) ? { ...entry, optional: true } : entry,
          )
        : member.entries.filter((entry) => entry.key !== constant);
    return changed(member, { entries, isList: false, nonEmpty: false });
  });
}

/** The key exists, and its value narrows. Arrays in which that is impossible are dropped. */
export function requireOffset(array: Type, key: Type, narrow: (value: Type) => Type): Type {
  const stored = toArrayKey(key);
  const constant = constantKey(stored);
  return mapMembers(array, (member) => {
    if (member.kind === 'template') return withBound(member, requireOffset(member.bound, key, narrow));
    if (member.kind !== 'array') return member;
    const value = constant === undefined ? valueAt(member, stored) : (readEntry(member, constant)?.type ?? NEVER);
    const type = value === NEVER ? NEVER : narrow(value);
    if (type === NEVER) return NEVER;
    if (constant === undefined) return changed(member, { nonEmpty: true });
    const known = findEntry(member, constant);
    return known?.type === type && !known.optional
      ? member
      : changed(member, { entries: withEntry(member, { key: constant, type, optional: false }) });
  });
}

function spreadEntries(target: Type, source: ArrayType, keepStringKeys: boolean): Type {
  return source.entries.reduce((result, { key, type, optional }) => {
    if (typeof key === 'bigint' || !keepStringKeys) {
      const appended = setOffset(result, null, type);
      return optional ? mergeAll([result, appended]) : appended;
    }
    return mapArrays(result, (array) => {
      const old = optional ? entryAt(array, key) : undefined;
      const entry = {
        key,
        type: mergeContents(old?.type ?? NEVER, type),
        optional: optional && (old?.optional ?? true),
      };
      return changed(array, { entries: withEntry(array, entry), isList: false });
    });
  }, target);
}

function spreadUnknownCount(target: Type, keys: Type, value: Type, nonEmpty: boolean, keepStringKeys: boolean): Type {
  const stringKeys = keepStringKeys ? intersect(upperBound(keys), STRING) : NEVER;
  const appends = !keepStringKeys || !isSubtype(keys, STRING);
  return mapArrays(target, (array) => {
    let result = array;
    if (appends) {
      // Positions stop being of interest once any number of values may follow them.
      const positions = { ...array, entries: array.entries.filter(({ key }) => typeof key === 'bigint') };
      result = changed(array, {
        entries: array.entries.filter(({ key }) => typeof key === 'string'),
        restKey: mergeContents(arrayKeys(positions), array.isList && stringKeys === NEVER ? NON_NEGATIVE_INT : INT),
        restValue: mergeContents(arrayValues(positions), value),
        isList: array.isList && stringKeys === NEVER,
      }) as ArrayType;
    }
    if (stringKeys !== NEVER)
      result = setAnywhere(
        result,
        appends && toArrayKey(keys) === ARRAY_KEY ? ARRAY_KEY : stringKeys,
        value,
        false,
        true,
      ) as ArrayType;
    return changed(result, { nonEmpty: array.nonEmpty || nonEmpty });
  });
}

/** `[...$array, ...$source]`: int keys are renumbered, and so are string keys unless they are kept. */
export function spreadInto(array: Type, source: Type, keepStringKeys: boolean): Type {
  const results = membersOf(upperBound(source)).map((member) => {
    if (member.kind !== 'array') {
      const value = iterableValue(member);
      return value === NEVER
        ? NEVER
        : spreadUnknownCount(array, toArrayKey(iterableKey(member)), value, false, keepStringKeys);
    }
    if (isSealed(member)) return spreadEntries(array, member, keepStringKeys);
    const isNamed = ({ key }: ArrayEntry): boolean => keepStringKeys && typeof key === 'string';
    const rest = { ...member, entries: member.entries.filter((entry) => !isNamed(entry)) };
    const withRest = spreadUnknownCount(array, arrayKeys(rest), arrayValues(rest), member.nonEmpty, keepStringKeys);
    return spreadEntries(withRest, { ...member, entries: member.entries.filter(isNamed) }, keepStringKeys);
  });
  const result = mergeAll(results);
  return result === NEVER ? array : result;
}
