import fc from 'fast-check';
import { describe, it } from 'vitest';
import * as t from '../../src/types/index.js';
import { anyType, anyValue } from './arbitraries.js';
import { type, useTestHierarchy } from './fixture.js';

useTestHierarchy();

const RUNS = Number(process.env.LAW_RUNS ?? 1500);
/** More rounds than any loop head is allowed to need. */
const MAX_ROUNDS = 24;

function law(name: string, holds: (a: t.Type, b: t.Type, c: t.Type) => boolean, third = anyType): void {
  it(name, { timeout: 120_000 }, () => {
    const property = fc.property(anyType, anyType, third, (a, b, c) => {
      if (!holds(a, b, c)) throw new Error(`Broken by ${[a, b, c].map(t.printType).join('  ;  ')}`);
    });
    const result = fc.check(property, { seed: 7, numRuns: RUNS });
    if (result.failed) throw result.errorInstance;
  });
}

const within = t.isSubtype;
const equivalent = (a: t.Type, b: t.Type): boolean => within(a, b) && within(b, a);

describe('union', () => {
  law('is commutative', (a, b) => t.union(a, b) === t.union(b, a));
  law('is associative', (a, b, c) => t.union(t.union(a, b), c) === t.union(a, t.union(b, c)));
  law('is idempotent', (a) => t.union(a, a, a) === a);
  law('holds its operands', (a, b) => within(a, t.union(a, b)) && within(b, t.union(a, b)));
  law(
    'adds no value',
    (a, b, value) => within(value, t.union(a, b)) === (within(value, a) || within(value, b)),
    anyValue,
  );
});

describe('merge and widen', () => {
  law('merge holds its operands', (a, b) => within(a, t.merge(a, b)) && within(b, t.merge(a, b)));
  law('merge is commutative', (a, b) => t.merge(a, b) === t.merge(b, a));
  law('widen holds its operands', (a, b) => within(a, t.widen(a, b)) && within(b, t.widen(a, b)));
  law('widening ends', (start, extra) => {
    const bodies: ((current: t.Type, round: number) => t.Type)[] = [
      (current) => t.tuple([current, extra]),
      (current) => t.setOffset(current, null, current),
      (current, round) => t.setOffset(current, t.intLiteral(round), extra),
      (current) => t.objectType('Source', [current]),
      (current) => t.objectShape([{ name: 'next', type: current, optional: false }]),
      (_, round) => t.union(t.intLiteral(round * 2), t.floatLiteral(round), t.stringLiteral(`${round}x`)),
    ];
    return bodies.every((body) => {
      let current = start;
      for (let round = 0; round < MAX_ROUNDS; round++) {
        const next = t.widen(current, body(current, round));
        if (next === current) return true;
        current = next;
      }
      return false;
    });
  });
});

describe('relations', () => {
  law('subtyping is transitive', (a, b, c) => !within(a, b) || !within(b, c) || within(a, c));
  law('subtyping is transitive along joins', (a, b, c) => within(a, t.merge(t.merge(a, b), c)));
  law('a subtype is accepted', (a, b) => t.accepts(t.merge(a, b), a) === 'yes');
  law('generalising gives a supertype', (a) => within(a, t.generalize(a)));
});

describe('narrowing', () => {
  // Two exceptions, both with strings: one has nowhere to keep the signature of the callable that it was, and a
  // constant that names no known class or function is kept, since that may exist when the code runs.
  const holdsNames = (a: t.Type): boolean =>
    t.containsType(
      a,
      (part) => (part.kind === 'callable' && !part.isClosure) || (part.kind === 'string' && part.classOf !== null),
    );
  const hasString = (a: t.Type): boolean => t.containsType(a, (part) => part.kind === 'string');
  law('intersect never widens', (a, b) => (holdsNames(a) && hasString(b)) || within(t.intersect(a, b), a));
  law('subtract never widens', (a, b) => within(t.subtract(a, b), a));
  law('truthiness never widens', (a) => within(t.truthyPart(a), a) && within(t.falsyPart(a), a));
  law(
    'a test keeps each value on its side',
    (a, b, value) => {
      const whole = t.union(a, value);
      return (
        within(value, t.intersect(whole, t.union(b, value))) &&
        (within(value, b) || within(value, t.subtract(whole, b)))
      );
    },
    anyValue,
  );
  law(
    'truthiness keeps each value on its side',
    (a, _, value) => within(value, (t.truthiness(value) === 'yes' ? t.truthyPart : t.falsyPart)(t.union(a, value))),
    anyValue,
  );
});

describe('offsets', () => {
  law(
    'a written value is read back',
    (a, value, key) => {
      const written = t.setOffset(
        t.union(
          t.filterMembers(a, (member) => member.kind === 'array'),
          t.EMPTY_ARRAY,
        ),
        key,
        value,
      );
      return t.hasOffset(written, key) === 'yes' && equivalent(t.offsetType(written, key), value);
    },
    fc.constantFrom(type('0'), type("'1'"), type("'a'")),
  );
});

describe('printing', () => {
  law('a printed type parses back to itself', (a) => type(t.printType(a)) === a);
});
