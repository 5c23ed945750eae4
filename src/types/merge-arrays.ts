import { arrayType, entryAt, findEntry, foldEntries, isSealed } from './arrays.js';
import { NEVER } from './constants.js';
import { MAX_MERGED_SHAPES } from './limits.js';
import { mergeContents } from './merge.js';
import { containsNull, isSingleValue } from './query.js';
import { isSubtype } from './subtype.js';
import type { ArrayEntry, ArrayType, Type } from './type.js';

function combineInOrder(a: ArrayType, b: ArrayType): Type {
  const combine = (entry: ArrayEntry, other: ArrayEntry | undefined): ArrayEntry => ({
    key: entry.key,
    type: mergeContents(entry.type, other?.type ?? NEVER),
    optional: entry.optional || (other?.optional ?? true),
  });
  const entries = a.entries.map((entry, index) => combine(entry, entryAt(b, entry.key, index)));
  b.entries.forEach((entry, index) => {
    if (findEntry(a, entry.key, index) === undefined) entries.push(combine(entry, entryAt(a, entry.key)));
  });
  const parts = {
    entries,
    restKey: mergeContents(a.restKey, b.restKey),
    restValue: mergeContents(a.restValue, b.restValue),
    isList: a.isList && b.isList,
    nonEmpty: a.nonEmpty && b.nonEmpty,
  };
  // Beside a rest, a position that only one side knew of is just another element, unless it would make them all nullable.
  const isStray = ({ key, type }: ArrayEntry): boolean =>
    typeof key === 'bigint' &&
    (!containsNull(type) || containsNull(parts.restValue)) &&
    (findEntry(a, key) === undefined || findEntry(b, key) === undefined);
  return !isSealed(parts) && entries.some(isStray) ? foldEntries(parts, isStray) : arrayType(parts);
}

/** One array type that holds both. */
export function combineArrays(a: ArrayType, b: ArrayType): ArrayType {
  // The keys of a list, put first, would make the result look like one.
  return (a.isList && !b.isList ? combineInOrder(b, a) : combineInOrder(a, b)) as ArrayType;
}

export function collapseArrays(arrays: readonly ArrayType[]): ArrayType {
  return arrays.reduce((a, b) => combineArrays(a, b));
}

/** Whether one shape for both would keep what is known of which values go together. */
function areAlike(a: ArrayType, b: ArrayType): boolean {
  const [small, large] = a.entries.length <= b.entries.length ? [a, b] : [b, a];
  if (small.entries.length === 0) return false;
  let differences = 0;
  for (const [index, entry] of small.entries.entries()) {
    const other = findEntry(large, entry.key, index);
    if (other === undefined) return false;
    if (isSubtype(entry.type, other.type) || isSubtype(other.type, entry.type)) continue;
    if (large.entries.length === 1 && isSingleValue(entry.type) && isSingleValue(other.type)) return false;
    differences++;
  }
  return differences <= (small.entries.length === large.entries.length ? 1 : 0);
}

function isTaggedApart(a: ArrayType, b: ArrayType): boolean {
  return a.entries.some(({ key, type, optional }) => {
    const other = findEntry(b, key);
    return (
      typeof key === 'string' &&
      other !== undefined &&
      !optional &&
      !other.optional &&
      type !== other.type &&
      isSingleValue(type) &&
      isSingleValue(other.type)
    );
  });
}

export function mergeArrays(arrays: readonly ArrayType[]): readonly ArrayType[] {
  if (arrays.length > MAX_MERGED_SHAPES) return [collapseArrays(arrays)];
  const belongTogether = (a: ArrayType, b: ArrayType): boolean =>
    areAlike(a, b) || (!(isSealed(a) && isSealed(b)) && !isTaggedApart(a, b));
  const kept: ArrayType[] = [];
  for (let array of arrays) {
    for (let index = 0; index < kept.length; index++) {
      const other = kept[index] as ArrayType;
      if (!belongTogether(other, array)) continue;
      array = combineArrays(other, array);
      kept.splice(index, 1);
      index = -1;
    }
    kept.push(array);
  }
  return kept;
}
