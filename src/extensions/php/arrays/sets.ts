import {
  type ArrayEntry,
  arrayKeys,
  arrayOf,
  type ArrayType,
  arrayType,
  arrayValues,
  type CallExtension,
  type CallView,
  filterMembers,
  finiteValues,
  hasOffset,
  intersect,
  isSingleValue,
  isSubtype,
  iterableKey,
  keyType,
  NEVER,
  stringLiteral,
  stringValue,
  subtract,
  type Type,
  unionOf,
  UNKNOWN,
} from '../../../plugin/index.js';
import { asString } from '../arguments.js';
import { arraysOf, fromArray } from './shapes.js';

function otherArrays(call: CallView): Type[] {
  return call.args
    .slice(1)
    .map((type) => unionOf(arraysOf(type ?? UNKNOWN)))
    .filter((type) => type !== NEVER);
}

/** Keeps the entries for whose key every other array gives the wanted answer. */
function selectByKey(array: ArrayType, call: CallView, wanted: 'yes' | 'no'): ArrayEntry[] {
  const others = otherArrays(call);
  return array.entries.flatMap((entry) => {
    const answers = others.map((other) => hasOffset(other, keyType(entry.key)));
    if (answers.includes(wanted === 'yes' ? 'no' : 'yes')) return [];
    return [{ ...entry, optional: entry.optional || call.rest !== undefined || answers.includes('maybe') }];
  });
}

function withoutKeysOfOthers(array: ArrayType, call: CallView): Type {
  return arrayType({ ...array, entries: selectByKey(array, call, 'no'), isList: false, nonEmpty: false });
}

function withKeysOfOthers(array: ArrayType, call: CallView): Type {
  // A string key may spell an int, so the two kinds cannot be told apart.
  const restKey = otherArrays(call)
    .map(iterableKey)
    .reduce((left, keys) => {
      const common = intersect(left, keys);
      return common === NEVER && finiteValues(keys) === undefined ? left : common;
    }, array.restKey);
  return arrayType({ ...array, entries: selectByKey(array, call, 'yes'), restKey, isList: false, nonEmpty: false });
}

/** Values are compared as strings, so removing `''` or null removes false too. */
function withoutValuesOfOthers(array: ArrayType, call: CallView): Type | undefined {
  const removed = otherArrays(call)
    .flatMap((other) => (other.kind === 'array' ? other.entries : []))
    .flatMap(({ type, optional }) => (optional ? [] : (stringValue(asString(type)) ?? [])));
  const literals = unionOf(removed.map(stringLiteral));
  const isRemoved = (member: Type): boolean => isSingleValue(member) && isSubtype(asString(member), literals);
  const remaining = (value: Type): Type => filterMembers(subtract(value, literals), (member) => !isRemoved(member));
  return arrayOf(arrayKeys(array), remaining(arrayValues(array)));
}

export const arraySets: readonly CallExtension[] = [
  fromArray('array_diff_key', withoutKeysOfOthers),
  fromArray('array_intersect_key', withKeysOfOthers),
  fromArray('array_diff', withoutValuesOfOthers),
];
