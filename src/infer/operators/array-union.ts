import {
  arrayType,
  entryAt,
  findEntry,
  mergeContents,
  NEVER,
  union,
  type ArrayEntry,
  type ArrayType,
  type Type,
} from '../../types/index.js';

/** `$left + $right`: the right side only fills in keys that the left lacks. */
export function arrayUnion(left: ArrayType, right: ArrayType): Type {
  const keys = [...left.entries, ...right.entries.filter(({ key }) => findEntry(left, key) === undefined)].map(
    ({ key }) => key,
  );
  const entries = keys.map((key): ArrayEntry => {
    const own = entryAt(left, key);
    if (own?.optional === false) return own;
    const other = entryAt(right, key);
    return { key, type: union(own?.type ?? NEVER, other?.type ?? NEVER), optional: other?.optional ?? true };
  });
  return arrayType({
    entries,
    restKey: mergeContents(left.restKey, right.restKey),
    restValue: mergeContents(left.restValue, right.restValue),
    isList: left.isList && right.isList,
    nonEmpty: left.nonEmpty || right.nonEmpty,
  });
}
