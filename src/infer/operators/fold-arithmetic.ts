// Arithmetic on constants. Undefined means that PHP throws.
import type { ArithmeticOperator } from '../../syntax/ast/index.js';
import { fitsInt, type PhpNumber } from './scalar-values.js';

export type FloatOperator = '+' | '-' | '*' | '/' | '**';
export type IntOperator = Exclude<ArithmeticOperator, FloatOperator>;

function foldFloats(operator: FloatOperator, a: number, b: number): number | undefined {
  switch (operator) {
    case '+':
      return a + b;
    case '-':
      return a - b;
    case '*':
      return a * b;
    case '/':
      return b === 0 ? undefined : a / b;
    // JavaScript gives NaN for these, where C gives 1.
    case '**':
      return a === 1 || (a === -1 && Math.abs(b) === Infinity) ? 1 : a ** b;
  }
}

function exactResult(operator: FloatOperator, a: bigint, b: bigint): bigint | undefined {
  switch (operator) {
    case '+':
      return a + b;
    case '-':
      return a - b;
    case '*':
      return a * b;
    case '/':
      return b !== 0n && a % b === 0n ? a / b : undefined;
    case '**':
      if (b < 0n) return undefined;
      return b < 64n ? a ** b : a >= -1n && a <= 1n ? a ** (2n + (b % 2n)) : undefined;
  }
}

/** An int result that does not fit becomes a float. */
export function foldNumbers(operator: FloatOperator, a: PhpNumber, b: PhpNumber): PhpNumber | undefined {
  const exact = typeof a === 'bigint' && typeof b === 'bigint' ? exactResult(operator, a, b) : undefined;
  if (exact !== undefined && fitsInt(exact)) return exact;
  // A huge exponent turns even as a float, which would lose the sign.
  const isOddPower =
    operator === '**' && typeof a === 'bigint' && a < 0n && typeof b === 'bigint' && b > 0n && b % 2n === 1n;
  return isOddPower ? -(Number(-a) ** Number(b)) : foldFloats(operator, Number(a), Number(b));
}

export function foldInts(operator: IntOperator, a: bigint, b: bigint): bigint | undefined {
  switch (operator) {
    case '%':
      return b === 0n ? undefined : a % b;
    case '&':
      return a & b;
    case '|':
      return a | b;
    case '^':
      return a ^ b;
    case '<<':
      return b < 0n ? undefined : b > 63n ? 0n : BigInt.asIntN(64, a << b);
    case '>>':
      return b < 0n ? undefined : a >> (b > 63n ? 63n : b);
  }
}

export function foldBytes(operator: '&' | '|' | '^', a: string, b: string): string {
  const length = operator === '|' ? Math.max(a.length, b.length) : Math.min(a.length, b.length);
  return Array.from({ length }, (_, index) => {
    const x = a.charCodeAt(index) || 0;
    const y = b.charCodeAt(index) || 0;
    return String.fromCharCode(operator === '&' ? x & y : operator === '|' ? x | y : x ^ y);
  }).join('');
}

/** JavaScript's `**` and C's `pow` can differ in the last digit, so only a result that needed no rounding is trusted. */
export function isExactPower(result: number): boolean {
  return !Number.isFinite(result) || (Math.abs(result) < 2 ** 32 && Number.isInteger(result * 1024));
}
