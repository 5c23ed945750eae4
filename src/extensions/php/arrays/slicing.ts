import {
  arrayKeys,
  arrayOf,
  type ArrayType,
  arrayValues,
  type CallExtension,
  type CallView,
  EMPTY_ARRAY,
  listOf,
  NULL,
  toArrayType,
  type Type,
  withoutNull,
} from '../../../plugin/index.js';
import { argument, boolArgument, boundsOf, constantInt, eitherWay, intArgument } from '../arguments.js';
import {
  countOf,
  fromArray,
  reindexed,
  renumbered,
  reshape,
  rewritesArray,
  shapeOf,
  singleArray,
  variantsOf,
  withoutKeys,
} from './shapes.js';

/** Where a slice starts and ends among `count` elements; undefined unless the offset and length are constant. */
function sliceRange(call: CallView, count: number): readonly [number, number] | undefined {
  const offset = constantInt(call, 1);
  const length = argument(call, 2, NULL) === NULL ? count : constantInt(call, 2);
  if (offset === undefined || length === undefined) return undefined;
  const start = offset < 0 ? Math.max(0, count + offset) : Math.min(offset, count);
  return [start, Math.max(start, length < 0 ? count + length : Math.min(count, start + length))];
}

function sliceIsNonEmpty(array: ArrayType, call: CallView): boolean {
  const length = withoutNull(argument(call, 2, NULL));
  return array.nonEmpty && boundsOf(intArgument(call, 1)).max < countOf(array).min && boundsOf(length).min > 0;
}

function slice(array: ArrayType, call: CallView, keepsKeys: boolean): Type {
  const exact = reshape(array, (entries) => {
    const range = sliceRange(call, entries.length);
    return range && (keepsKeys ? entries.slice(...range) : renumbered(entries.slice(...range)));
  });
  if (exact) return exact;
  const nonEmpty = sliceIsNonEmpty(array, call);
  const staysList = array.isList && constantInt(call, 1) === 0;
  return keepsKeys && !staysList ? arrayOf(arrayKeys(array), arrayValues(array), nonEmpty) : reindexed(array, nonEmpty);
}

function spliced(array: ArrayType, call: CallView): Type | undefined {
  const replacement = singleArray(toArrayType(argument(call, 3, EMPTY_ARRAY)));
  if (replacement === undefined) return undefined;
  const [inserted, ...others] = variantsOf(replacement) ?? [];
  const exact =
    inserted === undefined || others.length > 0
      ? undefined
      : reshape(array, (entries) => {
          const range = sliceRange(call, entries.length);
          return (
            range && renumbered([...entries.slice(0, range[0]), ...withoutKeys(inserted), ...entries.slice(range[1])])
          );
        });
  return (
    exact ??
    reindexed(array, replacement.nonEmpty || (array.nonEmpty && constantInt(call, 2) === 0), arrayValues(replacement))
  );
}

function reversed(array: ArrayType, keepsKeys: boolean): Type {
  const exact = reshape(array, (entries) => (keepsKeys ? entries.toReversed() : renumbered(entries.toReversed())));
  if (exact) return exact;
  return keepsKeys ? arrayOf(arrayKeys(array), arrayValues(array), array.nonEmpty) : reindexed(array, array.nonEmpty);
}

function chunked(array: ArrayType, call: CallView, keepsKeys: boolean): Type {
  const size = constantInt(call, 1);
  const exact =
    size === undefined || size < 1
      ? undefined
      : reshape(array, (entries) =>
          Array.from({ length: Math.ceil(entries.length / size) }, (_, index) => {
            const chunk = entries.slice(index * size, (index + 1) * size);
            return { key: null, type: shapeOf(keepsKeys ? chunk : withoutKeys(chunk)) };
          }),
        );
  const values = arrayValues(array);
  return exact ?? listOf(keepsKeys ? arrayOf(arrayKeys(array), values, true) : listOf(values, true), array.nonEmpty);
}

export const arraySlicing: readonly CallExtension[] = [
  fromArray('array_slice', (array, call) =>
    eitherWay(boolArgument(call, 3), (keepsKeys) => slice(array, call, keepsKeys)),
  ),
  fromArray('array_splice', (array, call) => slice(array, call, false)),
  rewritesArray('array_splice', spliced),
  fromArray('array_reverse', (array, call) =>
    eitherWay(boolArgument(call, 1), (keepsKeys) => reversed(array, keepsKeys)),
  ),
  fromArray('array_chunk', (array, call) =>
    eitherWay(boolArgument(call, 2), (keepsKeys) => chunked(array, call, keepsKeys)),
  ),
];
