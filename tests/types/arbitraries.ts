import fc from 'fast-check';
import * as t from '../../src/types/index.js';
import { type } from './fixture.js';

const ATOMS = `null true false int 0 1 2 -1 int<0,max> int<1,3> int<min,-1> int<4,9> float 0.0 1.5 string '' '0' '1' 'a' 'B' 'Cat'
  non-empty-string non-falsy-string numeric-string lowercase-string literal-string class-string class-string<Animal>
  Animal Cat Dog Rock Named Cat&Named Suit Suit::Clubs Suit::Hearts Suit::Spades object Closure callable resource array{} array list<mixed>`;

const atom = fc.constantFrom(...ATOMS.split(/\s+/).map(type));
const keyType = fc.constantFrom(t.INT, t.STRING, t.ARRAY_KEY, t.NON_NEGATIVE_INT);

function typesOfDepth(depth: number): fc.Arbitrary<t.Type> {
  if (depth === 0) return atom;
  const inner = typesOfDepth(depth - 1);
  const entry = fc.record({ key: fc.constantFrom<t.ArrayKey>(0n, 1n, 'a', 'b'), type: inner, optional: fc.boolean() });
  const entries = fc.uniqueArray(entry, { maxLength: 3, selector: ({ key }) => key });
  const callable = ([isClosure, taken, returns]: [boolean, t.Type, t.Type]): t.Type =>
    t.callableType({
      isClosure,
      isPure: false,
      signature: {
        parameters: [{ name: '', type: taken, optional: false, variadic: false, byRef: false }],
        returns,
        templates: [],
      },
    });
  return fc.oneof(
    { weight: 4, arbitrary: atom },
    { weight: 4, arbitrary: fc.array(inner, { minLength: 2, maxLength: 4 }).map(t.unionOf) },
    fc.tuple(keyType, inner, fc.boolean()).map((parts) => t.arrayOf(...parts)),
    fc.tuple(inner, fc.boolean()).map((parts) => t.listOf(...parts)),
    fc.array(inner, { maxLength: 3 }).map(t.tuple),
    entries.map(t.shape),
    fc
      .tuple(entries, keyType, inner)
      .map(([known, restKey, restValue]) =>
        t.arrayType({ entries: known, restKey, restValue, isList: false, nonEmpty: false }),
      ),
    fc.tuple(fc.constantFrom('Box', 'Source'), inner).map(([name, arg]) => t.objectType(name, [arg])),
    fc.oneof(
      fc.tuple(fc.boolean(), inner, inner).map(callable),
      inner.map((value) => t.iterableOf(t.MIXED, value)),
    ),
  );
}

export const anyType = typesOfDepth(2);

/** Types with one value each, to test what other types hold. */
export const anyValue = fc.constantFrom(
  ...`null true false 0 1 2 -1 5 0.0 1.5 '' '0' '1' 'a' 'B' 'Cat' Suit::Clubs Suit::Hearts Dog
    array{} array{1} array{0,1} array{'a'} array{a:1} array{a:null} array{b:'a'} array{1:0} array{array{}}`
    .split(/\s+/)
    .map(type),
);
