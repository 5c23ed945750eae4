import { arrayOf, arrayType, entryAt, findEntry, isSealed } from './arrays.js';
import { ARRAY_KEY, INT_MAX, INT_MIN, MIXED, NEVER, NON_NEGATIVE_INT, OBJECT, STRING, UNKNOWN } from './constants.js';
import { intersectObjects, isObjectLike, pair } from './intersect-objects.js';
import { isLenient, mapMembers, membersOf } from './members.js';
import { memoisePair } from './memo.js';
import { callableType, isSameTemplate, iterableOf, withBound } from './objects.js';
import { upperBound } from './query.js';
import { intRange, stringWith } from './scalars.js';
import { isSubtype } from './subtype.js';
import {
  StringTrait,
  type Answer,
  type ArrayEntry,
  type ArrayType,
  type CallableType,
  type StringType,
  type Type,
} from './type.js';
import { unionOf } from './union.js';
import { classNamedBy } from './classes.js';

/** Neither is a subtype of the other. */
function intersectStrings(a: StringType, b: StringType): Type {
  if (a.value === null && b.value !== null) return intersectStrings(b, a);
  if (a.value !== null) {
    if (b.value !== null || (b.traits & ~a.traits & ~StringTrait.Callable) !== 0) return NEVER;
    // A name that we cannot find may still be a class or a function when the code runs.
    if (b.classOf === null) return a;
    const named = classNamedBy(a);
    if (named === undefined) return a.traits & StringTrait.Numeric ? NEVER : a;
    return relate(named, upperBound(b.classOf)) === 'no' ? NEVER : a;
  }
  const traits = a.traits | b.traits;
  const classOf = a.classOf !== null && b.classOf !== null ? intersect(a.classOf, b.classOf) : (a.classOf ?? b.classOf);
  if (traits & StringTrait.Numeric && (classOf !== null || traits & StringTrait.Callable)) return NEVER;
  return stringWith(traits, classOf);
}

function intersectArrays(a: ArrayType, b: ArrayType): Type {
  const isList = a.isList || b.isList;
  let restKey = intersect(a.restKey, b.restKey);
  if (isList && intersect(restKey, NON_NEGATIVE_INT) === NEVER) restKey = NEVER;
  const restValue = restKey === NEVER ? NEVER : intersect(a.restValue, b.restValue);
  const [first, second] = isSealed(b) && !isSealed(a) ? [b, a] : [a, b];
  const entries: ArrayEntry[] = [];
  for (const { key } of [
    ...first.entries,
    ...second.entries.filter((entry) => findEntry(first, entry.key) === undefined),
  ]) {
    const own = entryAt(a, key);
    const other = entryAt(b, key);
    const optional = (own?.optional ?? true) && (other?.optional ?? true);
    const type = own && other ? intersect(own.type, other.type) : NEVER;
    // An absent key cannot be said beside a rest, which would then speak for it.
    entries.push({
      key,
      optional,
      type: type === NEVER && optional && restValue !== NEVER ? (own?.type ?? NEVER) : type,
    });
  }
  const parts = { entries, restKey, restValue, isList, nonEmpty: a.nonEmpty || b.nonEmpty };
  // A list's keys are always `int<0, max>`, which would lose a narrower key type.
  return arrayType(
    isList && !a.isList && restValue !== NEVER && !isSubtype(NON_NEGATIVE_INT, a.restKey)
      ? { ...parts, isList: false }
      : parts,
  );
}

function callableArray(array: ArrayType, callable: CallableType): Type {
  const receiver = entryAt(array, 0n);
  const method = entryAt(array, 1n);
  if (
    receiver === undefined ||
    method === undefined ||
    array.entries.some((entry) => !entry.optional && entry.key !== 0n && entry.key !== 1n)
  )
    return NEVER;
  if (relate(method.type, STRING) === 'no' || relate(receiver.type, unionOf([OBJECT, STRING])) === 'no') return NEVER;
  return pair(array, callable);
}

/** Handles the pairs of kinds that it knows in this order, and gives undefined for the others. */
function intersectOrdered(a: Type, b: Type): Type | undefined {
  switch (a.kind) {
    case 'int': {
      if (b.kind !== 'int') return NEVER;
      const min = (a.min ?? INT_MIN) > (b.min ?? INT_MIN) ? a.min : b.min;
      return intRange(min, (a.max ?? INT_MAX) < (b.max ?? INT_MAX) ? a.max : b.max);
    }
    case 'string':
      if (b.kind === 'string') return intersectStrings(a, b);
      return b.kind === 'callable' && !b.isClosure
        ? intersectStrings(a, stringWith(StringTrait.Callable) as StringType)
        : NEVER;
    case 'array':
      if (b.kind === 'array') return intersectArrays(a, b);
      if (b.kind === 'iterable') return intersect(a, arrayOf(intersect(b.key, ARRAY_KEY), b.value));
      return b.kind === 'callable' && !b.isClosure ? callableArray(a, b) : NEVER;
    case 'iterable':
      if (b.kind === 'array') return intersect(arrayOf(intersect(a.key, ARRAY_KEY), a.value), b);
      return b.kind === 'iterable' ? iterableOf(intersect(a.key, b.key), intersect(a.value, b.value)) : undefined;
    case 'callable':
      if (b.kind !== 'callable') return undefined;
      return callableType({
        isClosure: a.isClosure || b.isClosure,
        isPure: a.isPure || b.isPure,
        signature: a.signature ?? b.signature,
      });
    default:
      return isObjectLike(a) ? undefined : NEVER;
  }
}

/** Adds one more side to an intersection, fusing it with a side of its own sort where there is one. */
function addSide(sides: readonly Type[], extra: Type): Type {
  const meets = sides.map((side) => intersect(side, extra));
  if (meets.includes(NEVER)) return NEVER;
  const fused = meets.findIndex((meet) => meet.kind !== 'intersection');
  if (fused === -1) return pair(...sides, extra);
  return sides.reduce(
    (result, side, index) => (index === fused ? result : intersect(result, side)),
    meets[fused] as Type,
  );
}

function isDeferred(type: Type): boolean {
  return type.kind === 'derived' || type.kind === 'parameter';
}

function computeIntersection(a: Type, b: Type): Type {
  if (isSubtype(a, b)) return a;
  if (a.kind === 'union') return mapMembers(a, (member) => intersect(member, b));
  if (isSubtype(b, a)) return b;
  if (b.kind === 'union' && a.kind !== 'template') {
    return isLenient(b)
      ? mapMembers(b, (member) => intersect(a, member))
      : unionOf(membersOf(b).map((member) => intersect(a, member)));
  }
  if (b.kind === 'intersection') return b.members.reduce((result, side) => intersect(result, side), a);
  if (a.kind === 'intersection') return addSide(a.members, b);
  if (a.kind === 'template') {
    if (b.kind !== 'template') return withBound(a, intersect(a.bound, b));
    const bound = intersect(a.bound, b.bound);
    return bound === NEVER || isSameTemplate(a, b) ? withBound(a, bound) : pair(a, b);
  }
  if (b.kind === 'template') return withBound(b, intersect(a, b.bound));
  if (isDeferred(a)) return intersect(upperBound(a), b);
  if (isDeferred(b)) return intersect(a, upperBound(b));
  return intersectOrdered(a, b) ?? intersectOrdered(b, a) ?? intersectObjects(a, b);
}

const memoisedIntersection = memoisePair(computeIntersection);

/** The meet. Where it cannot be said exactly, the result lies within `a` and keeps every common value. */
export function intersect(a: Type, b: Type): Type {
  if (a === b || b === UNKNOWN || b === MIXED) return a;
  if (a === MIXED || a === UNKNOWN) return b;
  return a === NEVER || b === NEVER ? NEVER : memoisedIntersection(a, b);
}

/** Is a value of `a` a value of `b`: always, sometimes or never? */
export function relate(a: Type, b: Type): Answer {
  if (isSubtype(a, b)) return 'yes';
  return intersect(a, b) === NEVER ? 'no' : 'maybe';
}
