// Checks the operators against what real PHP gave: see scripts/record-operators.mjs.
import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import {
  arithmeticType,
  castType,
  comparisonType,
  incrementType,
  narrowByComparison,
  unaryType,
} from '../../src/infer/operators/index.js';
import { parsePhpVersion } from '../../src/php-version.js';
import type { ArithmeticOperator, Cast, ComparisonOperator } from '../../src/syntax/ast/index.js';
import * as t from '../../src/types/index.js';
import { type, useTestHierarchy } from '../types/fixture.js';

useTestHierarchy();

type Encoded = null | boolean | string | [Encoded, Encoded][];
interface Recording {
  values: Encoded[];
  operandCount: number;
  comparisons: Record<ComparisonOperator, string[]>;
  inArray: string[];
  switch: string[];
  arithmetic: Record<ArithmeticOperator, Encoded[][]>;
  unary: Record<string, Encoded[]>;
}

const MARKS: Record<string, t.Type> = { T: t.TRUE, F: t.FALSE, '<': type('-1'), '=': type('0'), '>': type('1') };
const WIDER =
  'int int<0,max> int<min,-1> int<1,64> float string non-falsy-string numeric-string array non-empty-list<mixed> Suit'
    .split(' ')
    .map(type);

function decode(value: Encoded | undefined): t.Type {
  if (value === 'throws' || value === undefined) return t.UNKNOWN;
  if (value === null) return t.NULL;
  if (typeof value === 'boolean') return t.boolLiteral(value);
  if (typeof value !== 'string')
    return t.shape(
      value.map(([key, item]) => ({ key: t.constantKey(decode(key)) ?? '', type: decode(item), optional: false })),
    );
  const text = value.slice(1);
  if (value[0] === 'i') return t.intLiteral(BigInt(text));
  if (value[0] === 'f') return t.floatLiteral(Number(text.replace('INF', 'Infinity')));
  return value[0] === 'e'
    ? t.enumCase('Suit', text)
    : t.stringLiteral(text.replace(/%(..)/g, (_, hex: string) => String.fromCharCode(parseInt(hex, 16))));
}

/** A value, and some types that hold it. */
const views = (value: t.Type): t.Type[] => [value, ...WIDER.filter((wider) => t.isSubtype(value, wider))];
const show = (...parts: (t.Type | string)[]): string =>
  parts.map((part) => (typeof part === 'string' ? part : t.printType(part))).join(' ');

describe.each(['7.4', '8.0', '8.2', '8.5'])('PHP %s', { timeout: 60_000 }, (name) => {
  const version = parsePhpVersion(name) ?? 0;
  const recording = JSON.parse(
    readFileSync(new URL(`fixtures/php-${name}.json`, import.meta.url), 'utf8'),
  ) as Recording;
  const values = recording.values.map(decode);
  const pairs = values.flatMap((a, row) => values.map((b, column) => ({ a, b, row, column })));
  const comparisons = Object.entries(recording.comparisons).flatMap(([operator, rows]) =>
    pairs.map(({ a, b, row, column }) => ({
      operator: operator as ComparisonOperator,
      a,
      b,
      real: MARKS[rows[row]?.[column] ?? ''] ?? t.NEVER,
    })),
  );

  it('never rules out the real result of a comparison', () => {
    const wrong = comparisons.flatMap(({ operator, a, b, real }) =>
      views(a).flatMap((x) =>
        views(b)
          .filter((y) => !t.isSubtype(real, comparisonType(operator, x, y, version)))
          .map((y) => show(x, operator, y, 'is', real)),
      ),
    );
    expect([...new Set(wrong)]).toEqual([]);
  });

  it('decides comparisons of constants, but for a few corners', () => {
    const isCorner = (a: t.Type, b: t.Type): boolean =>
      /NAN|'1e1000'|'922/.test(show(a, b)) ||
      (a.kind === 'enumCase' && b.kind === 'bool') ||
      (b.kind === 'enumCase' && a.kind === 'bool') ||
      /array\{1: 2/.test(show(a, b));
    const open = comparisons.filter(
      ({ operator, a, b, real }) => comparisonType(operator, a, b, version) !== real && !isCorner(a, b),
    );
    expect(open.map(({ operator, a, b }) => show(a, operator, b))).toEqual([]);
  });

  it('keeps every value that passes a comparison', () => {
    const lost = comparisons.flatMap(({ operator, a, b, real }) => {
      const negated = operator === '==' ? '!=' : operator === '===' ? '!==' : undefined;
      const passed = real === t.TRUE ? operator : negated;
      // The float 0.0 stands for both zeros.
      if (passed === undefined || a === t.floatLiteral(-0) || b === t.floatLiteral(-0)) return [];
      return views(a).flatMap((x) =>
        views(b)
          .filter((y) => !t.isSubtype(a, narrowByComparison(passed, x, y, version)))
          .map((y) => show(a, 'in', x, passed, y)),
      );
    });
    expect([...new Set(lost)]).toEqual([]);
  });

  it('may treat switch and in_array as ==', () => {
    expect(recording.switch).toEqual(recording.comparisons['==']);
    expect(recording.inArray).toEqual(recording.comparisons['==']);
  });

  it('folds arithmetic', () => {
    const wrong = Object.entries(recording.arithmetic).flatMap(([operator, rows]) =>
      pairs
        .filter(({ row, column }) => Math.max(row, column) < recording.operandCount)
        .flatMap(({ a, b, row, column }) => {
          const real = decode(rows[row]?.[column]);
          const result = arithmeticType(operator as ArithmeticOperator, a, b, version);
          // PHP 7 goes on after dividing by zero, and takes arrays as ints. Both are treated as failures.
          const isRefused =
            version < 80000 &&
            result === t.UNKNOWN &&
            (operator === '/' || operator === '**' || a.kind === 'array' || b.kind === 'array');
          const isRounded = operator === '**' && result === t.FLOAT && real.kind === 'float';
          return isRefused || isRounded || result === real ? [] : [show(a, operator, b, 'is', real, 'not', result)];
        }),
    );
    expect(wrong).toEqual([]);
  });

  it('folds casts and unary operators', () => {
    const apply = (operator: string, value: t.Type): t.Type => {
      if (operator === '++' || operator === '--') return incrementType(operator, value, version);
      return operator.startsWith('(')
        ? castType(operator.slice(1, -1) as Cast['to'], value, version)
        : unaryType(operator as '+' | '-' | '~', value, version);
    };
    const wrong = Object.entries(recording.unary).flatMap(([operator, results]) =>
      values.flatMap((value, index) => {
        const real = decode(results[index]);
        const result = apply(operator, value);
        return real === t.UNKNOWN || value.kind === 'enumCase' || result === real
          ? []
          : [show(operator, value, 'is', real, 'not', result)];
      }),
    );
    expect(wrong).toEqual([]);
  });
});
