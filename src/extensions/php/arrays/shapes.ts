// What the array functions share. A shape is taken to hold its entries in the order in which it lists them.
import {
  ARRAY_KEY,
  arrayCount,
  type ArrayEntry,
  type ArrayKey,
  arrayKeys,
  arrayOf,
  type ArrayType,
  arrayType,
  arrayValues,
  type CallExtension,
  type CallView,
  collapseArrays,
  falsyPart,
  INT,
  isMixed,
  isSealed,
  isSubtype,
  keyType,
  listOf,
  mapMembers,
  membersOf,
  membersOfKind,
  merge,
  NEVER,
  shape,
  toArrayKey,
  truthyPart,
  type Type,
  upperBound,
  withBound,
} from '../../../plugin/index.js';
import { argument, type Bounds, boundsOf, returns, unionOver, writeArgument } from '../arguments.js';

/** An entry that is certainly there. A null key is the next free position. */
export interface Item {
  readonly key: ArrayKey | null;
  readonly type: Type;
}

/** Each optional entry doubles the arrays that a shape stands for. */
const MAX_OPTIONAL_ENTRIES = 4;
/** The longest tuple that is spelt out from a count. */
export const MAX_SPELT_OUT = 50;

/** The arrays among an argument's alternatives. The others make the call fail, so they add nothing to its result. */
export function arraysOf(type: Type): ArrayType[] {
  return membersOf(upperBound(type)).flatMap((member) => {
    if (member.kind === 'array') return [member];
    if (member.kind === 'intersection') return member.members.flatMap((side) => membersOfKind(side, 'array'));
    if (member.kind === 'iterable') return membersOfKind(arrayOf(toArrayKey(member.key), member.value), 'array');
    return isMixed(member) ? membersOfKind(arrayOf(ARRAY_KEY, member), 'array') : [];
  });
}

export function overArrays(type: Type, compute: (array: ArrayType) => Type | undefined): Type | undefined {
  const result = unionOver(arraysOf(type), compute);
  if (result?.kind !== 'union') return result;
  // Arrays of unknown content gain nothing from being kept apart.
  const open = membersOfKind(result, 'array').filter((array) => array.entries.length === 0 && !isSealed(array));
  return open.length === result.members.length ? collapseArrays(open) : result;
}

/** Computes from each alternative of the first argument. */
export function fromArray(
  names: string,
  compute: (array: ArrayType, call: CallView) => Type | undefined,
): CallExtension {
  return returns(names, (call) => overArrays(argument(call, 0), (array) => compute(array, call)));
}

/** Replaces the first argument, which is passed by reference. */
export function rewritesArray(
  names: string,
  change: (array: ArrayType, call: CallView) => Type | undefined,
): CallExtension {
  return {
    for: names.split(' '),
    after: (call, effects) =>
      writeArgument(
        call,
        effects,
        0,
        overArrays(argument(call, 0), (array) => change(array, call)),
      ),
  };
}

/** All of an argument's alternatives as one array. */
export function singleArray(type: Type): ArrayType | undefined {
  const arrays = arraysOf(type);
  return arrays.length === 0 ? undefined : collapseArrays(arrays);
}

/** The exact contents that a sealed shape may have, when they are few. */
export function variantsOf(array: ArrayType): (readonly ArrayEntry[])[] | undefined {
  if (!isSealed(array)) return undefined;
  const { entries } = array;
  const optionals = entries.filter((entry) => entry.optional).length;
  if (optionals === 0) return [entries];
  if (optionals > MAX_OPTIONAL_ENTRIES) return undefined;
  let variants: ArrayEntry[][] = [[]];
  entries.forEach((entry, index) => {
    const present = variants
      .filter((variant) => !array.isList || variant.length === index)
      .map((variant) => [...variant, entry]);
    variants = entry.optional ? [...present, ...variants] : present;
  });
  return variants.filter((variant) => variant.length > 0 || !array.nonEmpty);
}

/** A later item replaces an earlier one with the same key. */
export function shapeOf(items: readonly Item[]): Type {
  const entries = new Map<ArrayKey, ArrayEntry>();
  let next = 0n;
  for (const item of items) {
    const key = item.key ?? next++;
    entries.set(key, { key, type: item.type, optional: false });
  }
  return shape([...entries.values()]);
}

export function renumbered(items: readonly Item[]): Item[] {
  return items.map(({ key, type }) => ({ key: typeof key === 'string' ? key : null, type }));
}

export function withoutKeys(items: readonly Item[]): Item[] {
  return items.map(({ type }) => ({ key: null, type }));
}

/** Runs a function on each exact content of a shape, and gives one shape for all the results. */
export function reshape(
  array: ArrayType,
  change: (entries: readonly ArrayEntry[]) => readonly Item[] | undefined,
): Type | undefined {
  const results: ArrayType[] = [];
  for (const variant of variantsOf(array) ?? []) {
    const items = change(variant);
    if (items === undefined) return undefined;
    results.push(...membersOfKind(shapeOf(items), 'array'));
  }
  return results.length === 0 ? undefined : collapseArrays(results);
}

/** The same keys with other values. */
export function mapValues(array: ArrayType, change: (value: Type, key: Type) => Type): Type {
  return arrayType({
    ...array,
    entries: array.entries.map((entry) => ({ ...entry, type: change(entry.type, keyType(entry.key)) })),
    restValue: isSealed(array) ? NEVER : change(array.restValue, array.restKey),
  });
}

export function hasOnlyIntKeys(array: ArrayType): boolean {
  return array.isList || isSubtype(arrayKeys(array), INT);
}

/** The array's values, and perhaps more, with int keys counted afresh. */
export function reindexed(array: ArrayType, nonEmpty: boolean, added: Type = NEVER): Type {
  const values = merge(arrayValues(array), added);
  if (hasOnlyIntKeys(array)) return listOf(values, nonEmpty);
  const keys = mapMembers(arrayKeys(array), (key) => (key.kind === 'int' ? INT : key));
  return arrayOf(added === NEVER ? keys : merge(keys, INT), values, nonEmpty);
}

export function countOf(array: ArrayType): Bounds {
  return boundsOf(arrayCount(array));
}

/** Narrows the arrays among a type's alternatives, and leaves the others. */
export function narrowArrays(type: Type, narrow: (array: ArrayType) => Type): Type {
  return mapMembers(type, (member) => {
    if (member.kind === 'template') return withBound(member, narrowArrays(member.bound, narrow));
    return member.kind === 'array' ? narrow(member) : member;
  });
}

export function nonEmptyPart(type: Type): Type {
  return narrowArrays(type, truthyPart);
}

export function emptyPart(type: Type): Type {
  return narrowArrays(type, falsyPart);
}
