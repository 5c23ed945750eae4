import {
  type ArithmeticOperator,
  arithmeticType,
  type ArrayType,
  arrayValues,
  type CallExtension,
  type CallView,
  comparisonType,
  FALSE,
  FLOAT,
  floatLiteral,
  INT,
  intersect,
  intLiteral,
  intRange,
  intValue,
  isMixed,
  isSubtype,
  lenient,
  listOf,
  mapMembers,
  membersOf,
  NEVER,
  NON_FALSY_STRING,
  NON_NEGATIVE_INT,
  NUMBER,
  objectType,
  PHP_8_0,
  POSITIVE_INT,
  relate,
  SCALAR,
  STRING,
  stringLiteral,
  stringValue,
  stringValues,
  truthiness,
  tuple,
  type Type,
  union,
  unionOf,
  UNKNOWN,
  upperBound,
} from '../../plugin/index.js';
import { argument, between, boundsOf, eitherWay, intArgument, isGiven, returns, unionOver } from './arguments.js';
import { fromArray, MAX_SPELT_OUT, overArrays, variantsOf } from './arrays/shapes.js';

const EITHER_NUMBER = lenient(NUMBER);
/** The members of the candidates of `min` and `max` that are compared pair by pair. */
const MAX_COMPARED_MEMBERS = 64;

type Extreme = 'min' | 'max';

function pickOne(call: CallView, which: Extreme, a: Type, b: Type): Type {
  if (a.kind === 'int' && b.kind === 'int') {
    const pick = (x: bigint, y: bigint): bigint => (x < y === (which === 'min') ? x : y);
    const end = (x: bigint | null, y: bigint | null, openWins: boolean): bigint | null =>
      x === null || y === null ? (openWins ? null : (x ?? y)) : pick(x, y);
    return intRange(end(a.min, b.min, which === 'min'), end(a.max, b.max, which === 'max'));
  }
  const secondWins = truthiness(comparisonType(which === 'min' ? '>' : '<', a, b, call.phpVersion));
  return eitherWay(secondWins, (isSecond) => (isSecond ? b : a));
}

function pick(call: CallView, which: Extreme, a: Type, b: Type): Type {
  if (isMixed(a) || isMixed(b) || membersOf(a).length * membersOf(b).length > MAX_COMPARED_MEMBERS) return union(a, b);
  return mapMembers(a, (first) => mapMembers(b, (second) => pickOne(call, which, first, second)));
}

function extreme(call: CallView, which: Extreme): Type | undefined {
  const best = (candidates: readonly Type[]): Type => candidates.reduce((a, b) => pick(call, which, a, b));
  if (call.rest)
    return call.args.length === 0 ? undefined : unionOf([call.rest, ...call.args.map((type) => type ?? UNKNOWN)]);
  if (call.args.length > 1) return best(call.args.map((type) => type ?? UNKNOWN));
  const whenEmpty = call.phpVersion < PHP_8_0 ? FALSE : NEVER;
  return overArrays(argument(call, 0), (array) => {
    const exact = unionOver(variantsOf(array), (entries) =>
      entries.length === 0 ? whenEmpty : best(entries.map((entry) => entry.type)),
    );
    return (
      exact ??
      (array.nonEmpty || whenEmpty === NEVER ? arrayValues(array) : lenient(union(arrayValues(array), whenEmpty)))
    );
  });
}

function absolute(call: CallView): Type | undefined {
  const number = upperBound(argument(call, 0));
  if (!isSubtype(number, NUMBER)) return undefined;
  return mapMembers(number, (member) => {
    if (member.kind === 'float') return member.value === null ? member : floatLiteral(Math.abs(member.value));
    const negated = arithmeticType('-', intLiteral(0), intersect(member, intRange(null, -1)), call.phpVersion);
    return union(
      intersect(member, NON_NEGATIVE_INT),
      negated === NEVER || isSubtype(member, NON_NEGATIVE_INT)
        ? NEVER
        : intersect(negated, union(POSITIVE_INT, intValue(member) === undefined ? NEVER : FLOAT)),
    );
  });
}

function quotient(call: CallView): Type | undefined {
  const [dividend, divisor] = [intArgument(call, 0), intArgument(call, 1)];
  const [top, bottom] = [intValue(dividend), intValue(divisor)];
  if (top !== undefined && bottom !== undefined && bottom > 0n) return intLiteral(top / bottom);
  return boundsOf(dividend).min >= 0 && boundsOf(divisor).min >= 0 ? NON_NEGATIVE_INT : undefined;
}

function randomInt(call: CallView, acceptsEitherOrder: boolean): Type | undefined {
  if (!isGiven(call, 1)) return NON_NEGATIVE_INT;
  const [low, high] = [boundsOf(intArgument(call, 0)), boundsOf(intArgument(call, 1))];
  return acceptsEitherOrder && low.min > high.max ? between(high.min, low.max) : between(low.min, high.max);
}

function accumulated(call: CallView, array: ArrayType, operator: '+' | '*'): Type | undefined {
  const start = intLiteral(operator === '+' ? 0 : 1);
  const apply = (a: Type, b: Type): Type => arithmeticType(operator, a, b, call.phpVersion);
  const values = arrayValues(array);
  if (!isSubtype(values, SCALAR)) return EITHER_NUMBER;
  const exact = unionOver(variantsOf(array), (entries) =>
    entries.reduce((total, entry) => apply(total, entry.type), start),
  );
  if (exact) return exact !== NEVER && isSubtype(exact, NUMBER) ? exact : EITHER_NUMBER;
  if (!isSubtype(values, NUMBER)) return EITHER_NUMBER;
  const { min, max } = boundsOf(intersect(values, INT));
  const ints =
    min > max
      ? NEVER
      : operator === '*'
        ? min >= 0
          ? between(Math.min(min, 1), Infinity)
          : INT
        : between(min < 0 ? -Infinity : min, max > 0 ? Infinity : max);
  return union(ints, relate(values, FLOAT) === 'no' ? NEVER : FLOAT, array.nonEmpty ? NEVER : start);
}

function rangeOf(call: CallView): Type | undefined {
  const [start, end, step] = [argument(call, 0), argument(call, 1), argument(call, 2, intLiteral(1))];
  const isLetters = stringValues(union(start, end))?.every((text) => /^[a-z]$/i.test(text)) === true;
  const numberOf = (type: Type): number =>
    isLetters && type !== step ? (stringValue(type)?.charCodeAt(0) ?? NaN) : Number(intValue(type) ?? NaN);
  const [from, to, stride] = [numberOf(start), numberOf(end), Math.abs(numberOf(step))];
  const length = Math.floor(Math.abs(to - from) / stride) + 1;
  if (length <= MAX_SPELT_OUT && Number.isSafeInteger(from) && Number.isSafeInteger(to)) {
    const codes = Array.from({ length }, (_, index) => from + Math.sign(to - from) * stride * index);
    return tuple(codes.map((code) => (isLetters ? stringLiteral(String.fromCharCode(code)) : intLiteral(code))));
  }
  const ends = union(start, end);
  const isFractional = step.kind === 'float' && step.value !== null && !Number.isInteger(step.value);
  if (isFractional || isSubtype(start, FLOAT) || isSubtype(end, FLOAT)) return listOf(FLOAT, true);
  if (!isSubtype(step, INT)) return undefined;
  if (isSubtype(ends, INT)) return listOf(between(boundsOf(ends).min, boundsOf(ends).max), true);
  return isLetters ? listOf(NON_FALSY_STRING, true) : undefined;
}

const BC_MATH_OPERATORS = ['+', '-', '*', '/', '%', '**'];

export function bigNumberOperation(operator: ArithmeticOperator, left: Type, right: Type): Type | undefined {
  const result = ['GMP', ...(BC_MATH_OPERATORS.includes(operator) ? ['BcMath\\Number'] : [])]
    .map((name) => objectType(name))
    .find((number) => isSubtype(left, number) || isSubtype(right, number));
  const fits = (operand: Type): boolean =>
    isMixed(operand) || (result !== undefined && isSubtype(operand, union(result, NUMBER, STRING)));
  return fits(left) && fits(right) ? result : undefined;
}

function power(call: CallView): Type | undefined {
  const [base, exponent] = [argument(call, 0), argument(call, 1)];
  const result = bigNumberOperation('**', base, exponent) ?? arithmeticType('**', base, exponent, call.phpVersion);
  return result === NEVER ? undefined : result;
}

export const numberFunctions: readonly CallExtension[] = [
  returns('min', (call) => extreme(call, 'min')),
  returns('max', (call) => extreme(call, 'max')),
  returns('abs', absolute),
  returns('pow', power),
  returns('intdiv', quotient),
  returns('random_int mt_rand', (call) => randomInt(call, false)),
  returns('rand', (call) => randomInt(call, true)),
  returns('range', rangeOf),
  fromArray('array_sum', (array, call) => accumulated(call, array, '+')),
  fromArray('array_product', (array, call) => accumulated(call, array, '*')),
];
