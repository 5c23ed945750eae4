import fc from 'fast-check';

const TROUBLE = [...'\'"\\<>[]{}():,=#-&%\n\t\0é', "'''\n", '<<<<<<< ', '__proto__', 'null', ''];

/** Damaged forms of a text: every fifth cut, and seeded edits. */
export function mutationsOf(text: string): string[] {
  const edit = fc.tuple(fc.nat(text.length), fc.nat(8), fc.constantFrom(...TROUBLE));
  const edited = fc
    .sample(fc.array(edit, { minLength: 1, maxLength: 4 }), { seed: 6, numRuns: 300 })
    .map((edits) =>
      edits.reduce((result, [at, length, insert]) => result.slice(0, at) + insert + result.slice(at + length), text),
    );
  return edited.concat(Array.from({ length: Math.floor(text.length / 5) }, (_, index) => text.slice(0, index * 5)));
}
