import { arrayType, entryAt, findEntry, foldEntries } from './arrays.js';
import { FLOAT, MIXED, NEVER, UNKNOWN } from './constants.js';
import { sameItems } from './intern.js';
import { MAX_WIDENED_DEPTH, MAX_WIDENED_STRINGS } from './limits.js';
import { isLenient, membersOf, membersOfKind } from './members.js';
import { collapseArrays, combineArrays } from './merge-arrays.js';
import { erase, intHull, merge } from './merge.js';
import { isSameTemplate, withBound } from './objects.js';
import { commonString, intRange } from './scalars.js';
import { isSubtype } from './subtype.js';
import type { ArrayEntry, ArrayType, IntType, StringType, Type } from './type.js';
import { lenient, unionOf } from './union.js';

function widenInts(before: readonly IntType[], after: readonly IntType[]): Type {
  const old = intHull(before) as IntType;
  const now = intHull(after) as IntType;
  return intRange(now.min === old.min ? now.min : null, now.max === old.max ? now.max : null);
}

function widenStrings(before: readonly StringType[], after: readonly StringType[]): Type {
  const isGrown = (string: StringType): boolean =>
    !before.includes(string) &&
    before.some(({ value }) => value && (string.value?.startsWith(value) || string.value?.endsWith(value)));
  const isSmallSet =
    after.length <= MAX_WIDENED_STRINGS &&
    after.every((string) => (string.value ?? string.classOf) !== null && !isGrown(string));
  return isSmallSet ? NEVER : commonString(after);
}

function widenArray(previous: ArrayType, next: ArrayType, depth: number): Type {
  let before = previous;
  let after = combineArrays(previous, next);
  const isPositional = (entry: ArrayEntry): boolean => typeof entry.key === 'bigint';
  if (after.entries.some((entry) => isPositional(entry) && findEntry(before, entry.key) === undefined)) {
    before = foldEntries(before, isPositional) as ArrayType;
    after = foldEntries(after, isPositional) as ArrayType;
  }
  return arrayType({
    ...after,
    entries: after.entries.map((entry, index) => ({
      ...entry,
      type: widenAt(entryAt(before, entry.key, index)?.type ?? NEVER, entry.type, depth + 1),
    })),
    restKey: widenAt(before.restKey, after.restKey, 0),
    restValue: widenAt(before.restValue, after.restValue, depth + 1),
  });
}

/** A supertype of a new member, if an older one of its family shows that the family is growing. */
function widenOther(member: Type, before: readonly Type[], depth: number): Type {
  if (member.kind === 'template') {
    const old = before.find((other) => isSameTemplate(member, other));
    return old === undefined ? member : withBound(member, widenAt(old.bound, member.bound, depth + 1));
  }
  const family = erase(member);
  return family !== member && before.some((other) => erase(other) === family) ? family : member;
}

function widenAt(previous: Type, next: Type, depth: number): Type {
  if (previous === NEVER || next === UNKNOWN) return next;
  if (isSubtype(next, previous)) return previous;
  if (depth > MAX_WIDENED_DEPTH) return MIXED;
  const merged = merge(previous, next);
  const before = membersOf(previous);
  const parts = membersOf(merged).map((member) =>
    before.includes(member) ? member : widenOther(member, before, depth),
  );
  const whenChanged = <Kind extends Type['kind']>(
    kind: Kind,
    step: (old: Extract<Type, { kind: Kind }>[], now: Extract<Type, { kind: Kind }>[]) => Type,
  ): void => {
    const old = membersOfKind(previous, kind);
    const now = membersOfKind(merged, kind);
    if (old.length > 0 && now.length > 0 && !sameItems(old, now)) parts.push(step(old, now));
  };
  whenChanged('int', widenInts);
  whenChanged('float', () => FLOAT);
  whenChanged('string', widenStrings);
  whenChanged('array', (old, now) => widenArray(collapseArrays(old), collapseArrays(now), depth));
  return isLenient(merged) ? lenient(unionOf(parts)) : unionOf(parts);
}

/** The join at a loop head: a supertype of both, in which whatever changed jumps ahead so that iteration ends. */
export function widen(previous: Type, next: Type): Type {
  return previous === next ? previous : widenAt(previous, next, 0);
}
