import { expect, it } from 'vitest';
import { NeonError, parseNeon } from '../../src/neon.js';
import { mutationsOf } from './mutations.js';

const CASES: [string, unknown][] = [
  ['# nothing\n', null],
  ['a: 1\r\nb: yes # why\r\nc:\r\nd = two words', { a: 1, b: true, c: null, d: 'two words' }],
  ['a: http://x/y#z\nb: %dir%/a-b\nc: A\\B::c', { a: 'http://x/y#z', b: '%dir%/a-b', c: 'A\\B::c' }],
  ['a:\n\t- x\n\t-\n\t\tb: 1\n\t\tc: 2\nd: 3', { a: ['x', { b: 1, c: 2 }], d: 3 }],
  ['a:\n- x\n- y\nb: 1', { a: ['x', 'y'], b: 1 }],
  ['- a: 1\n  b:\n    - 2\n- c: 3\n\td: 4\n- 5', [{ a: 1, b: [2] }, { c: 3, d: 4 }, 5]],
  ['a: [1, x,\n\t{b: 2, c:}\n\ty,\n]\nd: []', { a: [1, 'x', { b: 2, c: null }, 'y'], d: [] }],
  ['{"a":1,"b":"c"}', { a: 1, b: 'c' }],
  [String.raw`['it''s \d', "a\\d\n\"\u00e9"]`, ["it's \\d", 'a\\d\n"é']],
  ['a: \'\'\'\n\t\tone \\d\n\t\t  two\n\t\'\'\'\nb: """\n\tx\\\\d\n\t"""', { a: 'one \\d\n  two', b: 'x\\d' }],
  ['a: Foo(1, b: 2)', { a: { entity: 'Foo', arguments: { 0: 1, b: 2 } } }],
];

it.each(CASES)('reads %j', (source, value) => {
  expect(parseNeon(source)).toEqual(value);
});

it.each([
  ["a: 1\nb: 'open", 2],
  ['a: 1\n\tb: 2', 2],
  ["a: '''\n\tx\n\t'''\nb: [1,", 4],
  ['['.repeat(100_000), 1],
  ['- '.repeat(100_000), 1],
])('gives the line of fault %#', (source, line) => {
  expect(() => parseNeon(source)).toThrow(expect.objectContaining({ line }));
});

it('reads or clearly refuses any damaged text', () => {
  for (const text of CASES.flatMap(([source]) => mutationsOf(source))) {
    try {
      parseNeon(text);
    } catch (error) {
      expect(error, text).toBeInstanceOf(NeonError);
    }
  }
});
