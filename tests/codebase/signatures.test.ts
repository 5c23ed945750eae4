import { describe, expect, it } from 'vitest';
import { NEVER } from '../../src/types/index.js';
import { classIn, codebaseOf, found, show, showSignature } from './support.js';

describe('PHPDoc with a native type', () => {
  it.each([
    ['Cat[] $x', '?array $x', 'array<Cat>|null'],
    ['Cat[] $x', 'array|false $x', 'array<Cat>|false'],
    ['Cat[] $x', 'iterable $x', 'iterable<Cat>'],
    ['string $x', 'int $x', 'int'],
    ['Pet $x', 'Cat $x', 'Cat'],
    ['Cat $x', 'Pet $x', 'Cat'],
    ['Countable $x', 'Pet $x', 'Pet'],
    ['Missing $x', 'array $x', 'array'],
    ['Missing $x', 'Pet $x', 'Pet'],
    ['int|string $x', 'int $x', 'int'],
    ['true $x', 'bool $x', 'true'],
    ['mixed $x', 'string $x', 'string'],
    ['callable(int): void $x', 'Closure $x', 'Closure(int): void'],
    ['__benevolent<string|false> $x', 'string|false $x', '(string|false)'],
    ['int $x', '$x = null', 'int|null'],
    ['string $x', '$x = false', '(string|false)'],
    ['int[] $x', '...$x', 'int'],
    ['int[] ...$x', '...$x', 'array<int>'],
    ['int[] $x', 'array ...$x', 'array<int>'],
    ['int $y', '$x', 'mixed'],
    ['array|array[] $x', '$x', 'array'],
  ])('%s on %s is %s', (doc, native, expected) => {
    const codebase = codebaseOf(
      `interface Pet {} class Cat implements Pet {} /** @param ${doc} */ function f(${native}) {}`,
    );
    expect(show(codebase.findFunction('f')?.parameters[0]?.type)).toBe(expected);
  });

  it('prefers a prefixed tag, unless it cannot be read', () => {
    const codebase = codebaseOf(`/**
      * @phpstan-param 1 $a
      * @param int $a
      * @param string $b
      * @psalm-param odd-string $b */ function f($a, $b) {}`);
    expect(showSignature(codebase.findFunction('f'))).toBe('(1, string): mixed');
    expect(codebase.findFunction('f')?.returns).toMatchObject({ nativeType: null, docType: null });
  });

  it('takes a parameter before a required one as required', () => {
    const { parameters } = found(codebaseOf('function f($a = 1, $b, $c = 2, ...$d) {}').findFunction('f'));
    expect(parameters.map(({ optional }) => optional)).toEqual([false, false, true, true]);
  });
});

describe('inherited PHPDoc', () => {
  const code = `
    /** @template T */
    interface Store {
      /** @template U
       * @param T $item
       * @param U $other
       * @return ($item is null ? U : static)
       * @psalm-assert !null $item
       * @pure */
      function put($item, $other);
    }
    /** @template V
     * @implements Store<list<V>> */
    abstract class Base implements Store { /** @var V */ protected $last; /** @param int $size */ function __construct($size) {} }
    /** @extends Base<int> */
    class Shelf extends Base { protected $last; function __construct($name) {} function put($a, $b) {} }`;

  it('goes by position, in terms of the heir', () => {
    const shelf = classIn(code, 'Shelf');
    const put = found(shelf.findMethod('put'));
    expect(showSignature(put)).toBe('(list<int>, U): ($a is null ? U : static(Shelf))');
    expect(put).toMatchObject({ purity: 'pure', assertions: [{ parameter: 'a', negated: true }] });
    expect(put.templates).toHaveLength(1);
    expect(shelf.ancestorArguments('store')?.map(show)).toEqual(['list<int>']);
    expect(show(shelf.findProperty('last')?.type)).toBe('int');
  });

  it('leaves out the unrelated parameters of a constructor', () => {
    expect(showSignature(classIn(code, 'Shelf').findMethod('__construct'))).toBe('(mixed): mixed');
  });
});

describe('a body that cannot return', () => {
  const helpers = 'function stop() { exit; } function go() { echo 1; }';
  const isNever = (code: string): boolean =>
    codebaseOf({ 'a.php': `namespace App; ${code}`, 'b.php': helpers }).findFunction('App\\f')?.returns.type === NEVER;

  it.each([
    'function f() { throw new \\Exception(); }',
    'function f(): void { go(); stop(); }',
    'function f() { stop(); return; }',
    'function f() { return stop(); }',
    'function f() { $a = go(stop()); }',
    'function f($a) { return $a ? stop() : throw new \\Error(); }',
    'function f($a) { if ($a) { stop(); } elseif (!$a) { die(); } else { g(); } } function g() { stop(); }',
    'function f() { try { stop(); } catch (\\Error) { exit; } }',
    'function f() { while (true) { foreach ([] as $a) { break; } } }',
    'function f($a) { switch ($a) { case 1: case 2: stop(); default: exit; } }',
    'function f() { $g = function () { return 1; }; exit; }',
    'function f() { A::fail(); } class A { static function fail() { exit; } }',
    '#[\\JetBrains\\PhpStorm\\NoReturn] function f() {}',
  ])('is never: %s', (code) => {
    expect(isNever(code)).toBe(true);
  });

  it.each([
    'function f() { go(); }',
    'function f() { stop(); } function stop() { return go(go()); }',
    'function f($a) { return $a ? stop() : 1; }',
    'function f($a) { $a?->run(stop()); }',
    'function f($a) { if ($a) { return; } exit; }',
    'function f($a) { if ($a) { exit; } }',
    'function f() { try { throw new \\Error(); } catch (\\Error) {} }',
    'function f() { for (;;) { foreach ([] as $a) { break 2; } } }',
    'function f($a) { switch ($a) { case 1: if ($a) break; exit; default: exit; } }',
    'function f() { goto end; exit; end: }',
    'function f(): int { exit; }',
    'function f() { yield 1; exit; }',
    'function f() { g(); } function g() { f(); }',
    'function f() { stop(); } function stop() {}',
  ])('is not: %s', (code) => {
    expect(isNever(code)).toBe(false);
  });

  it('counts only for a method that cannot be overridden', () => {
    const symbol = classIn(
      'class A { function a() { exit; } private function b() { exit; } final function c() { $this->b(); } final function d() { $this->a(); } }',
      'A',
    );
    expect(
      symbol
        .methods()
        .filter(({ returns }) => returns.type === NEVER)
        .map(({ name }) => name),
    ).toEqual(['b', 'c']);
  });
});

describe('tags that meet', () => {
  it('lets @phpstan- win over @psalm-', () => {
    const codebase = codebaseOf('/** @psalm-return 1\n@phpstan-return 2\n@return int */ function f() {}');
    expect(showSignature(codebase.findFunction('f'))).toBe('(): 2');
  });

  it('inherits a seal', () => {
    const symbol = classIn('/** @psalm-seal-methods */ class A {} class B extends A {}', 'B');
    expect([symbol.seals('methods'), symbol.seals('properties')]).toEqual([true, false]);
  });

  it('inherits @no-named-arguments', () => {
    const symbol = classIn(
      'interface I { /** @no-named-arguments */ function f($a); } class A implements I { function f($b) {} }',
      'A',
    );
    expect(symbol.findMethod('f')?.acceptsNamedArguments).toBe(false);
  });

  it('widens a static:: constant, which a subclass may change', () => {
    const symbol = classIn(
      'class A { const N = 1; /** @param self::N $a\n@return static::N */ function f($a) {} }',
      'A',
    );
    expect(showSignature(symbol.findMethod('f'))).toBe('(1): int');
  });

  it('reads a method as the scope of @psalm-internal', () => {
    expect(codebaseOf('/** @psalm-internal A::run */ function f() {}').findFunction('f')?.internalTo).toEqual([
      'A::run',
    ]);
  });
});

describe('stubs', () => {
  it('replace the PHPDoc and keep the real signature', () => {
    const codebase = codebaseOf(
      'class A { /** @return string */ function f($real, int $n = 0) {} }',
      'class A { /** @param list<int> $x\n * @return ($x is array{} ? 0 : 1) */ function f($x) {} } function only(): int {}',
    );
    expect(showSignature(codebase.findClass('A')?.findMethod('f'))).toBe(
      '(list<int>, int): ($real is array{} ? 0 : 1)',
    );
    expect(codebase.findClass('A')?.origin.file).toBe('a.php');
    expect(showSignature(codebase.findFunction('only'))).toBe('(): int');
  });
});
