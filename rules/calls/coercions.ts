// A value that PHP converts to the declared type, as it does without strict_types.
import { lostFractions } from './lost-fractions.js';
import { defineTransferRule } from './transfers/visitors.js';

const CONVERTING = ['argument', 'return', 'property'] as const;

export const boolLossyCoercion = defineTransferRule(CONVERTING, {
  id: 'bool.lossyCoercion',
  level: 'basic',
  severity: 'error',
  summary: 'A number or string that does not plainly mean true or false is converted to a declared `bool`.',
  explanation:
    "Only `0`, `1`, `0.0`, `1.0`, `''`, `'0'` and `'1'` are unambiguous. Every other value becomes true, even `'false'`, `'off'` and `-1`. A constant is an error, and a wider type a warning.",
  examples: {
    wrong: 'function enabled(): bool { return "off"; }',
    right: 'function enabled(string $setting): bool { return $setting === "on"; }',
  },
});

export const intLossyCoercion = defineTransferRule(CONVERTING, {
  id: 'int.lossyCoercion',
  level: 'basic',
  severity: 'error',
  summary:
    'A float is converted to a declared `int`, an array key or the operand of an integer operator, and loses its fraction.',
  visit: lostFractions,
  explanation:
    'PHP cuts the fraction off, and deprecates that since 8.1. A constant is an error, and a float that may have a fraction a warning.',
  examples: {
    wrong: 'function pause(): void { sleep(0.5); }',
    right: 'function pause(): void { usleep(500000); }',
  },
});

export const coercionScalar = defineTransferRule(CONVERTING, {
  id: 'coercion.scalar',
  level: 'standard',
  severity: 'warning',
  summary: 'A scalar of another type is left for PHP to convert.',
  explanation:
    'It works only without `strict_types`, and a string that is not numeric throws a TypeError on its way into a number. A constant that converts without loss is not reported, and a Stringable object given for a string only at `strict`.',
  examples: {
    wrong: 'function pause(string $seconds): void { sleep($seconds); }',
    right: 'function digits(int $number): int { return strlen((string) $number); }',
  },
});

export const nullToInternal = defineTransferRule(['argument'], {
  id: 'null.toInternal',
  level: 'basic',
  severity: 'warning',
  summary: 'Null is passed to a scalar parameter of a built-in that is not nullable.',
  explanation:
    'Without `strict_types`, PHP converts it to an empty string, zero or false. That is deprecated since 8.1, and is to become a TypeError.',
  examples: {
    wrong: 'function shout(): string { return strtoupper(null); }',
    right: 'function shout(?string $text): string { return strtoupper($text ?? ""); }',
  },
});
