import {
  ARRAY,
  arrayCount,
  type ArrayType,
  arrayType,
  arrayValues,
  type CallExtension,
  type CallView,
  EMPTY_ARRAY,
  entryAt,
  falsyPart,
  intersect,
  isSealed,
  membersOf,
  NEVER,
  NON_NEGATIVE_INT,
  NULL,
  PHP_8_0,
  relate,
  SCALAR,
  shape,
  subtract,
  truthyPart,
  type Type,
  union,
  upperBound,
} from '../../../plugin/index.js';
import { argument, between, type Bounds, boundsOf, constantInt, narrowArgument, unionOver } from '../arguments.js';
import { countOf, MAX_SPELT_OUT, narrowArrays, shapeOf } from './shapes.js';

/** How many leading positions of a list a lower bound on its count is remembered for. */
const MAX_VOUCHED_POSITIONS = 8;

function listOfLength(list: ArrayType, { min, max }: Bounds): Type {
  // A mere upper limit is not spelt out: optional positions would make every read of one suspect.
  const isClosed = isSealed(list) || (max <= MAX_SPELT_OUT && (min === max || min > 1));
  const length = isClosed ? max : Math.min(min, MAX_VOUCHED_POSITIONS);
  const leading = Array.from({ length }, (_, index) => ({
    key: BigInt(index),
    type: entryAt(list, BigInt(index))?.type ?? NEVER,
    optional: index >= min,
  }));
  return arrayType({
    ...list,
    entries: isClosed ? leading : [...leading, ...list.entries.filter(({ key }) => Number(key) >= length)],
    restValue: isClosed ? NEVER : list.restValue,
  });
}

function withCount(array: ArrayType, counts: Type): Type {
  const before = arrayCount(array);
  const possible = intersect(before, counts);
  if (possible === before) return array;
  if (possible === NEVER) return NEVER;
  const bounds = boundsOf(possible);
  if (bounds.max === 0) return EMPTY_ARRAY;
  if (array.isList) return listOfLength(array, bounds);
  const required = array.entries.filter((entry) => !entry.optional);
  if (bounds.max === required.length) return shape(required);
  if (isSealed(array) && bounds.min === array.entries.length) return shapeOf(array.entries);
  return bounds.min > 0 ? truthyPart(array) : array;
}

/** COUNT_RECURSIVE makes no difference to an array that holds no arrays. */
function countsOneLevel(call: CallView, array: ArrayType): boolean {
  return constantInt(call, 1, 0) === 0 || relate(arrayValues(array), ARRAY) === 'no';
}

/** A value that can never be counted is the fault of the call, and not a reason to call the branch dead. */
function countable(call: CallView, type: Type): Type {
  const left = subtract(type, call.phpVersion < PHP_8_0 ? NULL : union(SCALAR, NULL));
  return left === NEVER ? type : left;
}

export const counting: CallExtension = {
  for: ['count', 'sizeof'],
  returnType: (call) =>
    unionOver(membersOf(upperBound(argument(call, 0))), (member) => {
      if (member.kind !== 'array') return NON_NEGATIVE_INT;
      return countsOneLevel(call, member) ? arrayCount(member) : between(countOf(member).min, Infinity);
    }),
  narrow(call, { result }, effects): void {
    const { min, max } = boundsOf(result);
    narrowArgument(call, effects, 0, (type) =>
      narrowArrays(min > 0 ? countable(call, type) : type, (array) => {
        if (countsOneLevel(call, array)) return withCount(array, result);
        return min > 0 ? truthyPart(array) : max === 0 ? falsyPart(array) : array;
      }),
    );
  },
};
