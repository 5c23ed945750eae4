import {
  ARRAY,
  arrayKeys,
  arrayOf,
  type ArrayType,
  arrayType,
  arrayValues,
  type CallExtension,
  type CallView,
  EMPTY_ARRAY,
  entryAt,
  findEntry,
  INT,
  intLiteral,
  merge,
  NEVER,
  offsetType,
  relate,
  spreadInto,
  type Type,
  unionOf,
  UNKNOWN,
} from '../../../plugin/index.js';
import { argument, constantInt, intArgument, returns } from '../arguments.js';
import {
  arraysOf,
  fromArray,
  mapValues,
  MAX_SPELT_OUT,
  narrowArrays,
  overArrays,
  renumbered,
  reshape,
  singleArray,
} from './shapes.js';

/** A spread of unknown length counts as one more array, which may be empty. */
function operandsOf(call: CallView): Type[] | undefined {
  const operands = call.args.map((type) => unionOf(arraysOf(type ?? UNKNOWN)));
  if (call.rest) {
    const rest = singleArray(call.rest);
    operands.push(rest ? arrayOf(arrayKeys(rest), arrayValues(rest)) : NEVER);
  }
  return operands.includes(NEVER) ? undefined : operands;
}

function merged(call: CallView): Type | undefined {
  return operandsOf(call)?.reduce((result, operand) => spreadInto(result, operand, true), EMPTY_ARRAY);
}

/** `array_replace($a, $b)` holds what `$b + $a` does. */
function replaced(call: CallView): Type | undefined {
  return operandsOf(call)?.reduce<Type | undefined>(
    (result, operand) =>
      result && overArrays(result, (base) => overArrays(operand, (replacement) => replaceIn(base, replacement))),
    EMPTY_ARRAY,
  );
}

function replaceIn(base: ArrayType, replacement: ArrayType): Type {
  const entries = base.entries.map((entry) => {
    const other = entryAt(replacement, entry.key);
    if (other === undefined || !other.optional) return other ?? entry;
    return { ...entry, type: merge(entry.type, other.type) };
  });
  for (const entry of replacement.entries) {
    if (findEntry(base, entry.key)) continue;
    entries.push(
      entry.optional ? { ...entry, type: merge(entry.type, entryAt(base, entry.key)?.type ?? NEVER) } : entry,
    );
  }
  return arrayType({
    entries,
    restKey: merge(base.restKey, replacement.restKey),
    restValue: merge(base.restValue, replacement.restValue),
    isList: base.isList && replacement.isList,
    nonEmpty: base.nonEmpty || replacement.nonEmpty,
  });
}

function replacedRecursively(call: CallView): Type | undefined {
  const flat = replaced(call);
  return flat && overArrays(flat, (array) => mapValues(array, (value) => narrowArrays(value, () => ARRAY)));
}

function padded(array: ArrayType, call: CallView): Type {
  const value = argument(call, 2);
  const length = constantInt(call, 1);
  const exact =
    length === undefined || Math.abs(length) > MAX_SPELT_OUT
      ? undefined
      : reshape(array, (entries) => {
          if (entries.length >= Math.abs(length)) return entries;
          const padding = Array.from({ length: Math.abs(length) - entries.length }, () => ({ key: null, type: value }));
          return length < 0 ? [...padding, ...renumbered(entries)] : [...renumbered(entries), ...padding];
        });
  if (exact) return exact;
  const nonEmpty = array.nonEmpty || relate(intLiteral(0), intArgument(call, 1)) === 'no';
  // An array that is long enough already comes back with the keys that it has.
  if (!array.isList) return arrayOf(merge(arrayKeys(array), INT), merge(arrayValues(array), value), nonEmpty);
  // The leading elements stay where they are, which matters to `[$a, $b] = array_pad(explode(...), 2, null)`.
  const leading =
    length !== undefined && length > 0 && array.nonEmpty
      ? [{ key: 0n, type: offsetType(array, intLiteral(0)), optional: false }]
      : [];
  return arrayType({
    entries: leading,
    restKey: INT,
    restValue: merge(arrayValues(array), value),
    isList: true,
    nonEmpty,
  });
}

export const arrayCombining: readonly CallExtension[] = [
  returns('array_merge', merged),
  returns('array_replace', replaced),
  returns('array_replace_recursive', replacedRecursively),
  fromArray('array_pad', padded),
];
