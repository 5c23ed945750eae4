import { coveredInterfaces } from './classes.js';
import { CALLABLE, CLOSURE, FLOAT, INT, INT_MAX, INT_MIN, ITERABLE, NEVER, OBJECT, STRING } from './constants.js';
import { hierarchy } from './hierarchy.js';
import { intersect } from './intersect.js';
import { MAX_MERGED_LITERALS, MAX_MERGED_VARIANTS } from './limits.js';
import { isLenient, membersOfKind } from './members.js';
import { memoisePair } from './memo.js';
import { mergeArrays } from './merge-arrays.js';
import { objectType } from './objects.js';
import { commonString, intRange } from './scalars.js';
import type { IntType, ObjectType, Type, UnionType } from './type.js';
import { lenient, union, unionOf } from './union.js';

/** The smallest range around sorted, disjoint ints. */
export function intHull(ints: readonly IntType[]): Type {
  return ints.length === 0 ? NEVER : intRange(ints[0]?.min ?? INT_MIN, ints.at(-1)?.max ?? INT_MAX);
}

/** The type without its arguments, signature or properties: the top of a family that can grow without end. */
export function erase(type: Type): Type {
  switch (type.kind) {
    case 'object':
      return type.args.length === 0 ? type : objectType(type.name, [], type.late);
    case 'callable':
      return type.isClosure ? CLOSURE : CALLABLE;
    case 'iterable':
      return ITERABLE;
    case 'objectShape':
      return OBJECT;
    case 'intersection':
      return type.members.map(erase).reduce((a, b) => intersect(a, b));
    default:
      return type;
  }
}

function mergeVariants(variants: readonly Type[], family: Type): Type {
  if (variants.length > MAX_MERGED_VARIANTS) return family;
  if (family.kind !== 'object' || !variants.every((variant): variant is ObjectType => variant.kind === 'object'))
    return NEVER;
  const templates = hierarchy().findClass(family.name)?.templates ?? [];
  const args: Type[] = [];
  for (const [index, { variance }] of templates.entries()) {
    const given = variants.map((variant) => variant.args[index]);
    if (!given.every((arg) => arg !== undefined)) return NEVER;
    if (variance !== 'covariant' && new Set(given).size > 1) return NEVER;
    args.push(mergeAll(given));
  }
  return args.length === 0 ? NEVER : objectType(family.name, args, family.late);
}

/** Adds supertypes of the members that have grown too many. The union then drops those members. */
function compact(type: UnionType): Type {
  const wider = coveredInterfaces(type.members).map((name) => objectType(name));
  const arrays = membersOfKind(type, 'array');
  if (arrays.length > 1) wider.push(...mergeArrays(arrays));
  if (type.members.length > MAX_MERGED_LITERALS) {
    const ints = membersOfKind(type, 'int');
    const strings = membersOfKind(type, 'string');
    if (ints.length > MAX_MERGED_LITERALS) wider.push(intHull(ints));
    if (strings.length > MAX_MERGED_LITERALS) wider.push(commonString(strings));
    if (membersOfKind(type, 'float').length > MAX_MERGED_LITERALS) wider.push(FLOAT);
  }
  const detailed = type.members.filter((member) => erase(member) !== member);
  for (const family of detailed.length > 1 ? new Set(detailed.map(erase)) : []) {
    const variants = detailed.filter((member) => erase(member) === family);
    if (variants.length > 1) wider.push(mergeVariants(variants, family));
  }
  if (wider.length === 0) return type;
  return unionOf([...type.members.filter((member) => arrays.length < 2 || member.kind !== 'array'), ...wider]);
}

function mergeMany(types: readonly Type[]): Type {
  const joined = unionOf(types);
  if (joined.kind !== 'union') return joined;
  // A strict operand that holds the others has the last word.
  if (!joined.lenient && types.includes(joined)) return compact(joined);
  return types.some(isLenient) ? lenient(compact(joined)) : compact(joined);
}

const mergePair = memoisePair((a, b) => {
  // Branches on `is_int($key)` split a lenient union, and this is where its halves meet again.
  const other = a === INT ? b : b === INT ? a : NEVER;
  return other === STRING || other === FLOAT ? lenient(union(a, b)) : mergeMany([a, b]);
});

/** The join of two flows: a supertype of the union that stays small. */
export function merge(a: Type, b: Type): Type {
  return a === b || b === NEVER ? a : a === NEVER ? b : mergePair(a, b);
}

export function mergeAll(types: readonly Type[]): Type {
  return types.length > 2 ? mergeMany(types) : merge(types[0] ?? NEVER, types[1] ?? NEVER);
}

/** Like merge, for the contents of arrays, where an int beside a string is no sign of a lenient union. */
export function mergeContents(a: Type, b: Type): Type {
  return a === INT || b === INT ? (isLenient(a) || isLenient(b) ? merge(a, b) : union(a, b)) : merge(a, b);
}
