import { describe, expect, it } from 'vitest';
import { changedKeys, type Codebase, contentKey } from '../../src/codebase/index.js';
import { codebaseOf, declarationsOf, found } from './support.js';

describe('recorded look-ups', () => {
  const code = `interface Store { /** @return Missing|Limits::MAX */ function get(); }
    class Limits { const MAX = SIZE; } const SIZE = 3;
    class Shelf implements Store { function get() {} function other(Unrelated $a) {} }`;

  function keysOfTwoFiles(use: (codebase: Codebase) => unknown, codebase = codebaseOf(code)): string[][] {
    return ['first.php', 'second.php'].map((path) => {
      codebase.beginFile(path);
      use(codebase);
      return codebase.endFile().sort();
    });
  }

  it('counts those behind a memoised signature again, misses too', () => {
    const [first, second] = keysOfTwoFiles((codebase) => codebase.findClass('Shelf')?.findMethod('get')?.returns);
    expect(second).toEqual(first);
    expect(second).toEqual(
      expect.arrayContaining(['c:missing', 'c:limits::MAX', 'k:SIZE', 'c:store::get()', 'c:shelf']),
    );
    expect(second).not.toContain('c:unrelated');
  });

  it('forgets those of the previous file', () => {
    const codebase = codebaseOf(code);
    keysOfTwoFiles(() => codebase.findClass('Shelf')?.methods(), codebase);
    expect(keysOfTwoFiles(() => codebase.findFunction('Nope'), codebase)[0]).toEqual(['f:nope']);
  });

  it("counts those behind a caller's memo, and the whole file behind a body", () => {
    const codebase = codebaseOf(code);
    let runs = 0;
    const body = codebase.memoize(() => {
      runs++;
      return codebase.syntaxOf(found(codebase.findClass('Shelf')?.findMethod('other')));
    }, undefined);
    expect(keysOfTwoFiles(() => body(codebase), codebase)[1]).toContain(contentKey('a.php'));
    expect(body(codebase)).toMatchObject({ name: { name: 'other' } });
    expect(runs).toBe(1);
  });
});

describe('changed keys', () => {
  const code = `use Lib\\Cat; class A { const N = 1;
    /** Feeds it.
     * @param Cat $cat the cat */
    function feed($cat) { return 1; } }`;
  const changes = (from: string, to: string): string[] =>
    changedKeys(declarationsOf(code), declarationsOf(code.replace(from, to))).filter(
      (key) => key !== contentKey('a.php'),
    );

  it.each([
    ['class A', '\n\nclass A'],
    ['the cat', 'a hungry cat'],
    ['Feeds it.', 'Other prose.'],
    ['return 1;', 'echo 2; return 3;'],
    ['use Lib\\Cat;', 'use Lib\\Cat; use Lib\\Dog;'],
  ])('ignores %j becoming %j', (from, to) => {
    expect(changes(from, to)).toEqual([]);
  });

  it.each([
    ['Lib\\Cat', 'Zoo\\Cat', ['c:a::feed()']],
    ['@param Cat', '@param ?Cat', ['c:a::feed()']],
    ['return 1;', 'exit;', ['c:a::feed()']],
    ['N = 1', 'N = 2', ['c:a::N']],
    ['class A', 'final class A', ['c:a']],
    ['const N', 'public $p; const N', ['c:a', 'c:a::$p']],
    ['class A', 'function g() {} class A', ['f:g', 'n:function']],
  ])('notices %j becoming %j', (from, to, keys) => {
    expect(changes(from, to)).toEqual(keys);
  });
});
