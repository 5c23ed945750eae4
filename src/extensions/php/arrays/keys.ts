// The functions that turn keys into values, or values into keys.
import {
  ARRAY,
  ARRAY_KEY,
  arrayCount,
  type ArrayKey,
  arrayKeys,
  arrayOf,
  type ArrayType,
  arrayValues,
  type CallExtension,
  type CallView,
  constantKey,
  EMPTY_ARRAY,
  FALSE,
  filterMembers,
  INT,
  intLiteral,
  isMixed,
  isSubtype,
  keyType,
  lenient,
  listOf,
  mapMembers,
  NEVER,
  PHP_8_0,
  relate,
  toArrayKey,
  type Type,
  union,
  unionOf,
} from '../../../plugin/index.js';
import {
  argument,
  asString,
  boolArgument,
  boundsOf,
  constantInt,
  eitherWay,
  intArgument,
  isGiven,
  returns,
} from '../arguments.js';
import { withCase } from '../strings/casing.js';
import {
  fromArray,
  type Item,
  MAX_SPELT_OUT,
  overArrays,
  reshape,
  shapeOf,
  singleArray,
  variantsOf,
  withoutKeys,
} from './shapes.js';

const CASE_LOWER = 0;

function keyList(array: ArrayType, call: CallView): Type {
  if (isGiven(call, 1)) return listOf(arrayKeys(array));
  return (
    reshape(array, (entries) => entries.map(({ key }) => ({ key: null, type: keyType(key) }))) ??
    listOf(arrayKeys(array), array.nonEmpty)
  );
}

function valueList(array: ArrayType): Type {
  return array.isList ? array : (reshape(array, withoutKeys) ?? listOf(arrayValues(array), array.nonEmpty));
}

/** `array_combine` and `array_fill_keys` go through a string, so that 1.5 gives `'1.5'` and false gives `''`. */
function keyFromValue(value: Type): Type {
  if (isMixed(value)) return ARRAY_KEY;
  return mapMembers(value, (member) => toArrayKey(isSubtype(member, ARRAY_KEY) ? member : asString(member)));
}

function keyed(keys: readonly Type[], values: readonly Type[]): Item[] | undefined {
  const items = keys.map((key, index) => ({ key: constantKey(key), type: values[index] ?? NEVER }));
  return items.every((item): item is { key: ArrayKey; type: Type } => item.key !== undefined) ? items : undefined;
}

function flipped(array: ArrayType): Type {
  const values = arrayValues(array);
  const usable = isMixed(values) ? ARRAY_KEY : filterMembers(values, (value) => relate(value, ARRAY_KEY) !== 'no');
  const exact =
    usable === values
      ? reshape(array, (entries) =>
          keyed(
            entries.map(({ type }) => toArrayKey(type)),
            entries.map(({ key }) => keyType(key)),
          ),
        )
      : undefined;
  return (
    exact ?? arrayOf(toArrayKey(usable), arrayKeys(array), array.nonEmpty && (usable === values || isMixed(values)))
  );
}

function filledKeys(keys: ArrayType, call: CallView): Type {
  const value = argument(call, 1);
  const exact = reshape(keys, (entries) =>
    keyed(
      entries.map(({ type }) => keyFromValue(type)),
      entries.map(() => value),
    ),
  );
  return exact ?? arrayOf(keyFromValue(arrayValues(keys)), value, keys.nonEmpty);
}

function combined(keys: ArrayType, call: CallView): Type | undefined {
  const values = singleArray(argument(call, 1));
  if (values === undefined) return undefined;
  const variants = variantsOf(values);
  const exact = reshape(keys, (entries) => {
    const alike = variants?.filter((variant) => variant.length === entries.length) ?? [];
    const types = entries.map((_, index) =>
      alike.length === 0 ? arrayValues(values) : unionOf(alike.map((variant) => variant[index]?.type ?? NEVER)),
    );
    return keyed(
      entries.map(({ type }) => keyFromValue(type)),
      types,
    );
  });
  if (relate(arrayCount(keys), arrayCount(values)) === 'no') return call.phpVersion < PHP_8_0 ? FALSE : NEVER;
  const result =
    exact ?? arrayOf(keyFromValue(arrayValues(keys)), arrayValues(values), keys.nonEmpty || values.nonEmpty);
  return call.phpVersion < PHP_8_0 && exact === undefined ? lenient(union(result, FALSE)) : result;
}

function filled(call: CallView): Type | undefined {
  const value = argument(call, 2);
  const start = constantInt(call, 0);
  const { min, max } = boundsOf(intArgument(call, 1));
  if (max < 0) return call.phpVersion < PHP_8_0 ? FALSE : NEVER;
  if (start !== undefined && Number.isSafeInteger(start) && min === max && max <= MAX_SPELT_OUT) {
    // Before PHP 8, what follows a negative first key is 0.
    const keyAt = (index: number): number =>
      start < 0 && index > 0 && call.phpVersion < PHP_8_0 ? index - 1 : start + index;
    return shapeOf(Array.from({ length: max }, (_, index) => ({ key: BigInt(keyAt(index)), type: value })));
  }
  return start === 0 ? listOf(value, min > 0) : arrayOf(INT, value, min > 0);
}

function withKeyCase(array: ArrayType, call: CallView): Type | undefined {
  const mode = constantInt(call, 1, CASE_LOWER);
  if (mode === undefined) return undefined;
  const recase = (key: Type): Type =>
    mapMembers(key, (member) =>
      isSubtype(member, INT)
        ? member
        : member.kind === 'string'
          ? withCase(member, mode === CASE_LOWER ? 'lower' : 'upper')
          : ARRAY_KEY,
    );
  if (array.isList) return array;
  const exact = reshape(array, (entries) =>
    keyed(
      entries.map(({ key }) => recase(keyType(key))),
      entries.map(({ type }) => type),
    ),
  );
  return exact ?? arrayOf(recase(arrayKeys(array)), arrayValues(array), array.nonEmpty);
}

function randomKeys(array: ArrayType, call: CallView): Type | undefined {
  const { min, max } = boundsOf(intArgument(call, 1, intLiteral(1)));
  if (array === EMPTY_ARRAY) return undefined;
  return max === 1 ? arrayKeys(array) : min > 1 ? listOf(arrayKeys(array), true) : undefined;
}

function collected(call: CallView): Type | undefined {
  const source = argument(call, 0);
  if (!isSubtype(source, ARRAY)) return undefined;
  return overArrays(source, (array) =>
    eitherWay(boolArgument(call, 1, true), (keepsKeys) => (keepsKeys ? array : valueList(array))),
  );
}

export const arrayKeying: readonly CallExtension[] = [
  fromArray('array_keys', keyList),
  fromArray('array_values', valueList),
  returns('iterator_to_array', collected),
  fromArray('array_flip', flipped),
  fromArray('array_fill_keys', filledKeys),
  fromArray('array_combine', combined),
  fromArray('array_change_key_case', withKeyCase),
  fromArray('array_rand', randomKeys),
  returns('array_fill', filled),
];
