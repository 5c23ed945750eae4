// Reading offsets. Members that are not arrays are ignored.
import { constantKey, keysOverlap, toArrayKey } from './array-keys.js';
import { entryAt, findEntry, isSealed, keyType } from './arrays.js';
import { NEVER } from './constants.js';
import { mapMembers, membersOf, membersOfKind, unanimous } from './members.js';
import { finiteValues, upperBound } from './query.js';
import type { Answer, ArrayEntry, ArrayKey, ArrayType, Type } from './type.js';
import { unionOf } from './union.js';

/** Like entryAt, but an int may also be found among keys declared as strings, as PHP stores `'1'`. */
export function readEntry(array: ArrayType, key: ArrayKey): ArrayEntry | undefined {
  const entry = entryAt(array, key);
  if (entry !== undefined || isSealed(array)) return entry;
  return keysOverlap(keyType(key), array.restKey) ? { key, type: array.restValue, optional: true } : undefined;
}

/** `key` has been through toArrayKey. */
export function valueAt(array: ArrayType, key: Type): Type {
  const constant = constantKey(key);
  if (constant !== undefined) return readEntry(array, constant)?.type ?? NEVER;
  if (array.entries.length === 0) return keysOverlap(key, array.restKey) ? array.restValue : NEVER;
  const values = array.entries.filter((entry) => keysOverlap(key, keyType(entry.key))).map((entry) => entry.type);
  return unionOf(
    keysOverlap(key, array.restKey) && !namesOnlyEntries(array, key) ? [...values, array.restValue] : values,
  );
}

export function namesOnlyEntries(array: ArrayType, key: Type): boolean {
  return finiteValues(key)?.every((value) => findEntry(array, constantKey(value) ?? '') !== undefined) ?? false;
}

function hasKey(array: ArrayType, key: Type): Answer {
  const constant = constantKey(key);
  if (constant !== undefined) {
    const entry = readEntry(array, constant);
    return entry === undefined ? 'no' : entry.optional ? 'maybe' : 'yes';
  }
  const keys = finiteValues(key);
  if (keys !== undefined) return unanimous(keys, (value) => hasKey(array, value));
  return valueAt(array, key) === NEVER ? 'no' : 'maybe';
}

function arraysIn(type: Type): ArrayType[] {
  const sides = membersOf(upperBound(type)).flatMap((member) =>
    member.kind === 'intersection' ? member.members : [member],
  );
  return sides.flatMap((side) => membersOfKind(side, 'array'));
}

export function hasOffset(array: Type, key: Type): Answer {
  const stored = toArrayKey(key);
  return array.kind === 'array'
    ? hasKey(array, stored)
    : unanimous(arraysIn(array), (member) => hasKey(member, stored));
}

/** NEVER when the key is certainly absent. */
export function offsetType(array: Type, key: Type): Type {
  const stored = toArrayKey(key);
  if (array.kind === 'array') return valueAt(array, stored);
  return mapMembers(upperBound(array), (member) => unionOf(arraysIn(member).map((side) => valueAt(side, stored))));
}
