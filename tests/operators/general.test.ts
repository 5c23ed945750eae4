import fc from 'fast-check';
import { expect, it } from 'vitest';
import {
  arithmeticType,
  castType,
  comparisonType,
  concatType,
  narrowByComparison,
  supportsArithmetic,
} from '../../src/infer/operators/index.js';
import { PHP_7_4, PHP_8_2 } from '../../src/php-version.js';
import { intLiteral, intRange, isSubtype, printType, UNKNOWN } from '../../src/types/index.js';
import { type, useTestHierarchy } from '../types/fixture.js';

useTestHierarchy();

it.each([
  ['int<0, max>', '+', '1', 'int<1, max>'],
  ['1|2', '*', '10|100', '10|20|100|200'],
  ['int', '*', 'int', 'int'],
  ['int', '/', 'int', '(float|int)'],
  ['int', '%', '3', 'int<-2, 2>'],
  ['int', '&', '255', 'int<0, 255>'],
  ['mixed', '-', '1', '(float|int)'],
  ['mixed', '*', 'float', 'float'],
  ['array{a: 1}', '+', 'array{a: 2, b: 3}', 'array{a: 1, b: 3}'],
  ['array', '*', '2', 'mixed'],
] as const)('%s %s %s is %s', (left, operator, right, expected) => {
  expect(printType(arithmeticType(operator, type(left), type(right), PHP_8_2))).toBe(expected);
});

it('keeps every result of two ranges', () => {
  const small = fc.integer({ min: -9, max: 9 });
  const slack = fc.option(fc.nat(4));
  const operand = fc.tuple(small, slack, slack).map(([value, below, above]) => ({
    value: intLiteral(value),
    range: intRange(below === null ? null : value - below, above === null ? null : value + above),
  }));
  const operator = fc.constantFrom('+', '-', '*', '/', '%', '**', '&', '|', '^', '<<', '>>');
  fc.assert(
    fc.property(operator, operand, operand, (op, a, b) => {
      const exact = arithmeticType(op, a.value, b.value, PHP_8_2);
      return exact === UNKNOWN || isSubtype(exact, arithmeticType(op, a.range, b.range, PHP_8_2));
    }),
    { seed: 7, numRuns: 5000 },
  );
});

it.each([
  ['string|false|null', '!=', "''", 'non-empty-string'],
  ['int|null', '>', '0', 'int<1, max>'],
  ['int<1, max>', '<', 'int<0, max>', 'int<1, max>'],
  ['int<1, max>', '<', 'int<0, max>|false', 'int<1, max>'],
  ['int|false', '<=', '2.5', 'int<min, 2>|false'],
  ['string', '==', "'a'", "'a'"],
  ['list<int>|null', '!=', 'null', 'non-empty-list<int>'],
  ['Suit', '!=', 'Suit::Clubs', 'Suit::Hearts|Suit::Spades'],
  ['mixed', '==', '1', 'mixed'],
  ['mixed', '===', '1', '1'],
] as const)('%s that is %s %s is %s', (subject, operator, other, expected) => {
  expect(printType(narrowByComparison(operator, type(subject), type(other), PHP_8_2))).toBe(expected);
});

it('compares ints with words as the target version does', () => {
  expect(printType(comparisonType('==', type('int'), type("'a'"), PHP_7_4))).toBe('bool');
  expect(printType(comparisonType('==', type('int'), type("'a'"), PHP_8_2))).toBe('false');
});

it.each([
  [["'n'", '1|2'], "'n1'|'n2'"],
  [["'a'", 'string'], 'non-falsy-string'],
  [["'0'", 'string'], 'non-empty-string'],
  [['literal-string', "'aB'"], 'literal-string&non-falsy-string'],
])('%s concatenate to %s', (parts, expected) => {
  expect(printType(concatType(parts.map(type)))).toBe(expected);
});

it('casts a shape to an object shape', () => {
  expect(printType(castType('object', type('array{a: 1}'), PHP_8_2))).toBe('stdClass&object{a: 1}');
});

it.each([
  ['int', 'mixed', 'yes'],
  ['int|array', 'int', 'maybe'],
  ['Cat', 'int', 'no'],
])('adding %s and %s: %s', (left, right, expected) => {
  expect(supportsArithmetic('+', type(left), type(right), PHP_8_2)).toBe(expected);
});
