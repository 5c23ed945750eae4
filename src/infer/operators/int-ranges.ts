// Arithmetic on int ranges. An open bound is taken not to overflow: else every `$i + 1` would be `int|float`.
import type { ArithmeticOperator } from '../../syntax/ast/index.js';
import {
  FLOAT,
  INT,
  intRange,
  lenient,
  NEVER,
  NON_NEGATIVE_INT,
  POSITIVE_INT,
  union,
  type IntType,
  type Type,
} from '../../types/index.js';
import { SOME_NUMBER } from './casts.js';
import { fitsInt } from './scalar-values.js';

/** Stands for an open bound: so far outside the range of int that no operation brings it back in. */
const FAR = 2n ** 200n;

const least = (...values: bigint[]): bigint => values.reduce((a, b) => (a < b ? a : b));
const most = (...values: bigint[]): bigint => values.reduce((a, b) => (a > b ? a : b));

function spanning(...corners: bigint[]): Type {
  const range = intRange(least(...corners), most(...corners));
  return range === NEVER ? FLOAT : range;
}

export function rangeArithmetic(operator: ArithmeticOperator, left: IntType, right: IntType): Type {
  const [a, b, c, d] = [left.min ?? -FAR, left.max ?? FAR, right.min ?? -FAR, right.max ?? FAR];
  const areNatural = a >= 0n && c >= 0n;
  switch (operator) {
    case '+':
      return spanning(a + c, b + d);
    case '-':
      return spanning(a - d, b - c);
    case '*':
      return spanning(a * c, a * d, b * c, b * d);
    case '/': {
      if (c < 0n && d > 0n) return lenient(union(FLOAT, spanning(a, -a, b, -b)));
      const divisors = c >= 0n ? [most(c, 1n), d] : [c, least(d, -1n)];
      const quotients = divisors.flatMap((divisor) => (divisor === 0n ? [-FAR, FAR] : [a / divisor, b / divisor]));
      const sign = a > 0n || b < 0n ? (a > 0n === c >= 0n ? 1 : -1) : 0;
      return lenient(
        union(
          FLOAT,
          intRange(most(least(...quotients), sign > 0 ? 1n : -FAR), least(most(...quotients), sign < 0 ? -1n : FAR)),
        ),
      );
    }
    case '%': {
      const limit = most(-c, d, 1n) - 1n;
      return intRange(a >= 0n ? 0n : most(a, -limit), b <= 0n ? 0n : least(b, limit));
    }
    case '**':
      if (c < 0n || a < 0n) return SOME_NUMBER;
      return b < FAR && d < 64n && a > 0n && b ** d < 2n ** 63n
        ? intRange(a ** c, b ** d)
        : a > 0n
          ? lenient(union(FLOAT, POSITIVE_INT))
          : lenient(union(FLOAT, NON_NEGATIVE_INT));
    case '&':
      return a >= 0n || c >= 0n ? intRange(0n, least(a >= 0n ? b : FAR, c >= 0n ? d : FAR)) : INT;
    case '|':
    case '^':
      return areNatural
        ? intRange(operator === '|' ? most(a, c) : 0n, (1n << BigInt(most(b, d).toString(2).length)) - 1n)
        : INT;
    case '>>':
      return c === d && c >= 0n && c < 64n ? intRange(a >> c, b >> c) : a >= 0n ? intRange(0n, b) : INT;
    case '<<': {
      const overflows = (bound: bigint): boolean => bound > -FAR && bound < FAR && !fitsInt(bound << d);
      // With an open bound, a variable shift soon reaches the sign bit.
      if (c < 0n || d > 62n || overflows(a) || overflows(b) || (c !== d && (a === -FAR || b === FAR))) return INT;
      return spanning(a << c, a << d, b << c, b << d);
    }
  }
}
