import { describe, expect, it } from 'vitest';
import * as t from '../../src/types/index.js';
import { TEST_HIERARCHY, type, useTestHierarchy } from './fixture.js';

useTestHierarchy();

/** Each line is `a ; b => result`. */
function table(name: string, operation: (...operands: t.Type[]) => t.Type | string, lines: string): void {
  describe(name, () => {
    it.each(lines.trim().split(/\n\s*/))('%s', (line) => {
      const [operands = '', expected] = line.split(' => ');
      const result = operation(...operands.split(' ; ').map(type));
      expect(typeof result === 'string' ? result : t.printType(result)).toBe(expected);
    });
  });
}

table(
  'union',
  t.union,
  `
  '' ; non-empty-string => string
  '0' ; non-falsy-string => non-empty-string
  1 ; 2 => 1|2
  0 ; int<1, max> => int<0, max>
  array{} ; non-empty-list<int> => list<int>
  Suit::Clubs ; Suit::Hearts|Suit::Spades => Suit
  Cat ; Animal|null => Animal|null
  array-key ; 1 => (int|string)
  T&int ; T&string => T of int|string`,
);

table(
  'merge',
  t.merge,
  `
  list<int> ; array{'a'} => list<int|'a'>
  array{a: 1} ; array{a: 1, b: 2} => array{a: 1, b?: 2}
  array{a: int, b: 1} ; array{a: null, b: 1} => array{a: int|null, b: 1}
  array{ok: true, id: int} ; array{ok: false, why: string, at: int} => array{ok: true, id: int}|array{ok: false, why: string, at: int}
  Source<Cat> ; Source<Rock> => Source<Cat|Rock>
  Error ; Exception => Throwable
  int ; string => (int|string)`,
);

table(
  'widen',
  t.widen,
  `
  0 ; 1 => int<0, max>
  5|null ; 4 => int<min, 5>|null
  'start' ; 'done' => 'done'|'start'
  array{Cat} ; array{Cat, Cat} => non-empty-list<Cat>
  array{n: 0, name: 'a'} ; array{n: 1, name: 'a', seen: true} => array{n: int<0, max>, name: 'a', seen?: true}`,
);

table(
  'intersect',
  t.intersect,
  `
  Cat ; Rock => never
  Dog ; Source => never
  Cat ; Named => Cat&Named
  Dog ; Purrs => Dog&Purrs
  Cat ; Missing => Cat&Missing
  Source<int> ; Box => Box<int>
  iterable<int, Cat> ; array => array<int, Cat>
  int<0, 9> ; int<5, max> => int<5, 9>
  string ; callable => callable-string
  T ; string => T of string`,
);

table(
  'subtract',
  t.subtract,
  `
  int<0, 9> ; 5 => int<0, 4>|int<6, 9>
  Suit ; Suit::Clubs => Suit::Hearts|Suit::Spades
  string ; ''|'0' => non-falsy-string
  list<int> ; array{} => non-empty-list<int>
  iterable<int, Cat> ; array => Traversable<int, Cat>
  Throwable ; Exception => Error
  mixed ; null => mixed`,
);

table(
  'accepts',
  t.accepts,
  `
  float ; int => yes
  int ; array-key => yes
  int ; int|null => maybe
  int ; string|null => no
  Cat ; Animal => maybe
  Cat ; Missing => yes
  Error|Exception ; Throwable => yes
  array<Cat>|array<Rock> ; list<Cat|Rock> => yes
  Dog ; Purrs => yes
  callable ; Purrs => yes
  list<int> ; array => yes
  list<int> ; array<int, int> => maybe
  list<int> ; list<string> => no
  array{a: int} ; array{a: 1, b: 2} => yes
  array{a: int} ; array{b: 2} => no
  Box<int> ; Box => yes
  Box<int> ; Box<1> => yes
  Box<Animal> ; Box<Cat> => maybe
  Source<Animal> ; Box<Cat> => yes
  callable(Cat): Animal ; Closure(Animal): Dog => yes
  callable(Cat): int ; Closure(Cat, int): int => no`,
);

table(
  'setOffset',
  t.setOffset,
  `
  array{} ; '1' ; true => array{1: true}
  array{1} ; 1 ; 2 => array{1, 2}
  list<int> ; int ; int => non-empty-array<int, int>
  array<string, int> ; 'a' ; null => array{a: null, ...<string, int>}`,
);

table(
  'append',
  (array, value) => t.setOffset(array, null, value),
  `
  array{5: 1} ; 2 => array{5: 1, 6: 2}
  array{0: 1, 1?: 2} ; 3 => array{0: 1, 1: 2|3, 2?: 3}
  list<int> ; null => non-empty-list<int|null>`,
);

table(
  'unsetOffset',
  t.unsetOffset,
  `
  array{a: 1, b: 2} ; 'a' => array{b: 2}
  non-empty-list<int> ; 0 => array<int<0, max>, int>`,
);

table(
  'hasOffset',
  t.hasOffset,
  `
  non-empty-list<int> ; 0 => yes
  list<int> ; 'a' => no
  array<int, int> ; string => maybe
  array{a: 1, b: 2} ; 'a'|'b' => yes`,
);

table(
  'requireOffset',
  (array, key) => t.requireOffset(array, key, t.withoutNull),
  `
  array{a?: int|null}|array{b: 1} ; 'a' => array{a: int}
  list<int> ; 0 => non-empty-list<int>`,
);

table(
  'spreadInto',
  (array, source) => t.spreadInto(array, source, true),
  `
  array{1} ; array{5: 2, a: 3} => array{0: 1, 1: 2, a: 3}
  array{null} ; list<int> => non-empty-list<int|null>`,
);

table(
  'templates',
  (result, ...pairs) => {
    const bindings = new Map<string, t.Type>();
    pairs.forEach(
      (argument, index) => index % 2 === 1 && t.inferTemplates(pairs[index - 1] ?? t.NEVER, argument, bindings),
    );
    return t.substitute(result, bindings);
  },
  `
  T ; T|null ; Cat|null => Cat
  T ; T|list<T> ; list<int> => int
  T ; class-string<T> ; 'Cat' => Cat
  array<K, T> ; iterable<K, T> ; Box<Cat> => array<int, Cat>
  array{T, U} ; callable(T): U ; Closure(Animal): int ; list<T> ; list<Cat> => array{Cat, int}
  T[K] ; T ; array{a: 1, b: 2} ; K ; 'b' => 2
  (T is int ? 'a' : 'b') ; T ; 1 => 'a'
  (T is int ? 'a' : 'b') ; T ; int|null => 'a'|'b'`,
);

describe('memos', () => {
  it('look classes up again after being cleared, even through a nested result', () => {
    const asked: string[] = [];
    const [cats, animals] = [type('list<Cat>'), type('list<Animal>')];
    t.useHierarchy({ ...TEST_HIERARCHY, findClass: (name) => (asked.push(name), TEST_HIERARCHY.findClass(name)) });
    t.isSubtype(type('Cat'), type('Animal'));
    t.isSubtype(cats, animals);
    expect(asked).toEqual(['Cat']);
    t.clearRelationMemos();
    t.isSubtype(cats, animals);
    expect(asked).toEqual(['Cat', 'Cat']);
  });
});

it('turns an oversized shape into a general array', () => {
  expect(t.printType(t.tuple(Array.from({ length: 300 }, (_, index) => t.intLiteral(index))))).toBe(
    'non-empty-list<int<0, 299>>',
  );
});

it('shortens a long union for messages, keeping null', () => {
  expect(t.describeType(type('1|2|3|4|5|6|7|8|9|null'))).toBe('1|2|3|4|5|6|...|9|null');
});

it('keeps the description of a wide, deep shape short', () => {
  const row = 'array{identifier: int, description: string, location: string, categories: list<string>}';
  expect(t.describeType(type(`array{first: ${row}, second: ${row}}|null`))).toBe(
    'array{first: array, second: array}|null',
  );
});
