// PHP's conversions on single values. An int is a bigint, and a float a number.
import { PHP_8_0, type PhpVersion } from '../../php-version.js';
import {
  boolLiteral,
  floatLiteral,
  INT_MAX,
  INT_MIN,
  intLiteral,
  intValue,
  NULL,
  stringLiteral,
  type Type,
} from '../../types/index.js';

export type PhpNumber = bigint | number;
export type Scalar = null | boolean | PhpNumber | string;

/** The default of the `precision` setting, which governs float-to-string conversion. */
const FLOAT_DIGITS = 14;
const LEADING_NUMBER = /^[ \t\n\r\v\f]*([+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?)([ \t\n\r\v\f]*)/;

export function scalarOf(type: Type): Scalar | undefined {
  switch (type.kind) {
    case 'null':
    case 'void':
      return null;
    case 'bool':
      return type.value;
    case 'int':
      return intValue(type);
    case 'float':
    case 'string':
      return type.value ?? undefined;
    default:
      return undefined;
  }
}

export function typeOfScalar(value: Scalar): Type {
  switch (typeof value) {
    case 'boolean':
      return boolLiteral(value);
    case 'bigint':
      return intLiteral(value);
    case 'number':
      return floatLiteral(value);
    case 'string':
      return stringLiteral(value);
    default:
      return NULL;
  }
}

export function fitsInt(value: bigint): boolean {
  return value >= INT_MIN && value <= INT_MAX;
}

function readNumber(digits: string): PhpNumber {
  const int = /[.eE]/.test(digits) ? undefined : BigInt(digits);
  return int !== undefined && fitsInt(int) ? int : Number(digits);
}

/** The number that a string starts with. */
export function leadingNumber(text: string): PhpNumber | undefined {
  const digits = LEADING_NUMBER.exec(text)?.[1];
  return digits === undefined ? undefined : readNumber(digits);
}

/** The number that a whole string spells. Trailing white space is allowed from PHP 8.0. */
export function numericValue(text: string, version: PhpVersion): PhpNumber | undefined {
  const [whole, digits, trailing] = LEADING_NUMBER.exec(text) ?? [];
  return whole !== text || digits === undefined || (trailing !== '' && version < PHP_8_0)
    ? undefined
    : readNumber(digits);
}

export function scalarToNumber(value: Scalar): PhpNumber {
  if (typeof value === 'string') return leadingNumber(value) ?? 0n;
  return value === null || typeof value === 'boolean' ? BigInt(value ?? false) : value;
}

/** A float beyond the range of int wraps around, but one read from a string saturates. */
export function scalarToInt(value: Scalar): bigint {
  const number = scalarToNumber(value);
  if (typeof number === 'bigint') return number;
  if (!Number.isFinite(number)) return 0n;
  if (typeof value === 'string' && Math.abs(number) >= 2 ** 63) return number > 0 ? INT_MAX : INT_MIN;
  return BigInt.asIntN(64, BigInt(Math.trunc(number)));
}

export function floatToString(value: number): string {
  if (!Number.isFinite(value)) return Number.isNaN(value) ? 'NAN' : value > 0 ? 'INF' : '-INF';
  if (value === 0) return Object.is(value, -0) ? '-0' : '0';
  const rounded = value.toExponential(FLOAT_DIGITS - 1);
  const [mantissa = '', exponent = ''] = rounded.split('e');
  if (Number(exponent) >= -4 && Number(exponent) < FLOAT_DIGITS) return String(Number(rounded));
  return `${mantissa.replace(/(?<=\.\d+?)0+$/, '')}E${exponent}`;
}

export function scalarToString(value: Scalar): string {
  if (typeof value === 'number') return floatToString(value);
  return value === null || value === false ? '' : value === true ? '1' : String(value);
}
