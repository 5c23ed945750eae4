import { expect, it } from 'vitest';
import { decodeForDisplay, LineMap } from '../../src/source-text.js';
import { normaliseCode } from '../../src/syntax/index.js';

it.each([
  ['feed( $cat , 2 )', 'feed(\r\n\t$cat, // hungry\r\n\t2,\r\n)', 'feed($cat, 2)'],
  ['array("a" => ARRAY(f(1)))', "['a' => [f(1),],]", "['a'=>[f(1)]]"],
  ['new  Cat /* a */ instanceof Pet', 'new Cat\ninstanceof Pet', 'new Cat instanceof Pet'],
  ["'a  // b\n   c'", "'a  // b\r\n\tc'", "'a  // b c'"],
  ["<<<A\n  it's # b\n  A . 1", "<<<A\r\n    it's # b\r\n    A\n. 1", "<<<A it's # b A.1"],
  ['$a->array( "$b" )', '$a\n->array("$b")', '$a->array("$b")'],
])('normalises %j and %j alike', (one, other, expected) => {
  for (const code of [one, other]) expect(normaliseCode(`xx${code}yy`, 2, code.length + 2)).toBe(expected);
});

it('counts lines of every ending, and columns in characters', () => {
  const source = '\xef\xbb\xbfa\nb\r\nc\r\xc3\xa9\xf0\x9f\x90\x88d';
  const lines = new LineMap(source);
  expect([...'abcd'].map((letter) => Object.values(lines.position(source.indexOf(letter))))).toEqual([
    [1, 1],
    [2, 1],
    [3, 1],
    [4, 3],
  ]);
  expect(lines.lineStart(3)).toBe(source.indexOf('c'));
});

it('decodes UTF-8 and keeps Latin-1', () => {
  expect(decodeForDisplay('caf\xc3\xa9 caf\xe9')).toBe('café café');
});
