import {
  arrayKeys,
  arrayOf,
  type ArrayType,
  arrayType,
  arrayValues,
  type CallExtension,
  type CallView,
  EMPTY_ARRAY,
  hasTrait,
  isSealed,
  keyType,
  listOf,
  StringTrait,
  type Type,
} from '../../../plugin/index.js';
import { constantInt } from '../arguments.js';
import { hasOnlyIntKeys, rewritesArray } from './shapes.js';

function sortedValues(array: ArrayType): Type {
  return array === EMPTY_ARRAY ? array : listOf(arrayValues(array), array.nonEmpty);
}

/** Sorting by key keeps what is known of each key. Undefined where the order of a shape's keys is not plain. */
function sortedKeys(array: ArrayType, call: CallView, direction: 1 | -1): Type | undefined {
  const isRegular = constantInt(call, 1, 0) === 0;
  if (array.isList) return isRegular && direction === 1 ? array : undefined;
  if (!isSealed(array)) return array;
  const isPlain =
    hasOnlyIntKeys(array) ||
    array.entries.every(({ key }) => typeof key === 'string' && !hasTrait(keyType(key), StringTrait.Numeric));
  if (!isRegular || !isPlain) return undefined;
  return arrayType({ ...array, entries: array.entries.toSorted((a, b) => (a.key < b.key ? -direction : direction)) });
}

export const arraySorting: readonly CallExtension[] = [
  rewritesArray('sort rsort usort shuffle', sortedValues),
  rewritesArray('ksort', (array, call) => sortedKeys(array, call, 1)),
  rewritesArray('krsort', (array, call) => sortedKeys(array, call, -1)),
  rewritesArray('asort arsort uasort uksort natsort natcasesort', (array) =>
    array.isList || isSealed(array) ? arrayOf(arrayKeys(array), arrayValues(array), array.nonEmpty) : array,
  ),
];
