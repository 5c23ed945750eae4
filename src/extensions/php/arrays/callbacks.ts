import {
  type Answer,
  arrayKeys,
  arrayType,
  type ArrayType,
  arrayValues,
  type CallExtension,
  type CallView,
  containsNull,
  EMPTY_ARRAY,
  generalize,
  isMixed,
  isSealed,
  isSingleValue,
  keyType,
  lenient,
  listOf,
  NEVER,
  NULL,
  signatureOf,
  truthiness,
  truthyPart,
  tuple,
  type Type,
  union,
  UNKNOWN,
} from '../../../plugin/index.js';
import { argument, constantInt, isGiven, orElse, returns, writeArgument } from '../arguments.js';
import { countOf, fromArray, mapValues, overArrays, singleArray } from './shapes.js';

/** A callback is analysed once for each entry of a shape up to this size, and once for all entries of a larger one. */
const MAX_ENTRIES_TRIED = 16;
const ARRAY_FILTER_USE_BOTH = 1;
const ARRAY_FILTER_USE_KEY = 2;

function mapOne(call: CallView, array: ArrayType): Type {
  const results = new Map<Type, Type>();
  const shared = array.entries.length > MAX_ENTRIES_TRIED ? generalize(arrayValues(array)) : undefined;
  return mapValues(array, (value) => {
    const given = shared ?? value;
    const result = results.get(given) ?? call.invoke(0, [given]);
    results.set(given, result);
    return result;
  });
}

/** Shorter arrays are padded with null, but callers pass arrays that they know to be equally long. */
function mapSeveral(call: CallView, isZip: boolean): Type | undefined {
  const arrays = call.args.slice(1).map((type) => singleArray(type ?? UNKNOWN));
  if (!arrays.every((array) => array !== undefined)) return undefined;
  const nonEmpty = arrays.some((array) => array.nonEmpty);
  if (call.rest) return isZip ? undefined : listOf(call.invoke(0, arrays.map(arrayValues)), nonEmpty);
  if (!isZip) return listOf(call.invoke(0, arrays.map(arrayValues)), nonEmpty);
  const longest = Math.max(...arrays.map((array) => countOf(array).max));
  const padded = (array: ArrayType): Type =>
    countOf(array).min >= longest ? arrayValues(array) : lenient(union(arrayValues(array), NULL));
  return listOf(tuple(arrays.map(padded)), nonEmpty);
}

function mapped(call: CallView): Type | undefined {
  const callback = argument(call, 0);
  if (callback !== NULL && containsNull(callback)) return undefined;
  if (call.rest && call.args.length <= 2) return undefined;
  if (call.args.length > 2) return mapSeveral(call, callback === NULL);
  return overArrays(argument(call, 1), (array) => (callback === NULL ? array : mapOne(call, array)));
}

interface Verdict {
  readonly key: Type;
  readonly value: Type;
  readonly isKept: Answer;
}

function judge(call: CallView, key: Type, value: Type): Verdict {
  const callback = argument(call, 1, NULL);
  if (callback === NULL) return { key, value: truthyPart(value), isKept: truthiness(value) };
  const mode = constantInt(call, 2, 0);
  if (mode === undefined || containsNull(callback)) return { key, value, isKept: 'maybe' };
  const given = mode === ARRAY_FILTER_USE_KEY ? [key] : mode === ARRAY_FILTER_USE_BOTH ? [value, key] : [value];
  const [first = NEVER, second = key] = call.filter(1, given);
  const isKept = isSingleValue(given[0] ?? NEVER) ? truthiness(call.invoke(1, given)) : 'maybe';
  return mode === ARRAY_FILTER_USE_KEY ? { key: first, value, isKept } : { key: second, value: first, isKept };
}

function filtered(array: ArrayType, call: CallView): Type {
  const isTooLong = array.entries.length > MAX_ENTRIES_TRIED && isGiven(call, 1);
  const isOpenList = array.isList && !isSealed(array);
  const source =
    isTooLong || isOpenList ? { entries: [], restKey: arrayKeys(array), restValue: arrayValues(array) } : array;
  const entries = source.entries.flatMap((entry) => {
    const { key, value, isKept } = judge(call, keyType(entry.key), entry.type);
    if (isKept === 'no' || key === NEVER || value === NEVER) return [];
    return [{ key: entry.key, type: value, optional: entry.optional || isKept === 'maybe' }];
  });
  const rest = source.restValue === NEVER ? undefined : judge(call, source.restKey, source.restValue);
  return arrayType({
    entries,
    restKey: rest?.key ?? NEVER,
    restValue: rest?.value ?? NEVER,
    isList: false,
    nonEmpty: false,
  });
}

function found(array: ArrayType, call: CallView, part: 'key' | 'value'): Type {
  if (array === EMPTY_ARRAY) return NULL;
  const [value = NEVER, key = NEVER] = call.filter(1, [arrayValues(array), arrayKeys(array)]);
  return orElse(part === 'key' ? key : value, NULL);
}

/** The initial value comes out only when the callback never runs. */
function reduced(array: ArrayType, call: CallView): Type | undefined {
  if (array === EMPTY_ARRAY) return argument(call, 2, NULL);
  return array.nonEmpty ? call.invoke(1, [call.declaredType, arrayValues(array)]) : undefined;
}

/** The values change only through a callback that takes them by reference. */
const walk: CallExtension = {
  for: ['array_walk', 'array_walk_recursive'],
  after(call, effects): void {
    const signature = signatureOf(argument(call, 1));
    if (isMixed(argument(call, 0)) || (signature && signature.parameters[0]?.byRef !== true))
      writeArgument(call, effects, 0, argument(call, 0));
  },
};

export const arrayCallbacks: readonly CallExtension[] = [
  returns('array_map', mapped),
  fromArray('array_filter', filtered),
  fromArray('array_find', (array, call) => found(array, call, 'value')),
  fromArray('array_find_key', (array, call) => found(array, call, 'key')),
  fromArray('array_reduce', reduced),
  walk,
];
