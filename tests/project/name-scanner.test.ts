import fc from 'fast-check';
import { expect, test } from 'vitest';
import { scanNames } from '../../src/project/name-scanner.js';

const scan = (code: string): string[] => scanNames(`<?php ${code}`).map(({ kind, name }) => `${kind} ${name}`);

test.each<[string, string[]]>([
  ['namespace A\\B; final class C {} interface I extends J {}', ['class A\\B\\C', 'class A\\B\\I']],
  ['namespace A { trait T {} } namespace { enum E: int {} }', ['class A\\T', 'class E']],
  ['CLASS /* why */ Loud {} FUNCTION &shout() {}', ['class Loud', 'function shout']],
  ['class C { const K = 1; function m() { function inner() {} } }', ['class C', 'function inner']],
  ['$o = new class(function () { return 1; }) extends B { function m() {} }; function f() {}', ['function f']],
  ['$o = new class extends B implements I { function m() {} };', []],
  ['class Enum extends Base { function m() {} }', ['class Enum']],
  ['const A = [1, 2], B = 2; echo A, C;', ['constant A', 'constant B']],
  ['use function a; use const B; use C\\{function d, const E}; f(class: A::class, namespace: B);', []],
  ['namespace A; namespace\\f(); $o->namespace; function g() {}', ['function A\\g']],
  ["namespace A; \\define('X', 1); define(\"N\\\\Y\", 2); $o->define('Z', 3);", ['constant X', 'constant N\\Y']],
  ["define(__NAMESPACE__ . '\\\\X', $v);", ['computed __NAMESPACE__', 'computed X', 'computed v']],
  ["class_alias('A\\\\Fresh', 'A_Old');", ['computed Fresh', 'computed A_Old']],
  ['// class A {}\n# class B {}\n/* class C {} */ #[Attr] class D {}', ['class D']],
  ['echo "{$a["class X {"]} \\" class Y {}", \'it\\\'s class Z {}\'; class Real {}', ['class Real']],
  ["echo <<<'T'\n class A {} TT '\n T; class B {}", ['class B']],
  ["// note ?> it's class A {} <?php function f() {}", ['function f']],
  ['function f() {} __halt_compiler(); class A {}', ['function f']],
])('%s', (code, expected) => {
  expect(scan(code)).toEqual(expected);
});

test('whatever comes later, an earlier declaration is found', () => {
  const piece = fc.constantFrom(
    'class ',
    '"',
    "'",
    '{$',
    '}',
    '<<<A\n',
    '/*',
    '?>',
    '<?php ',
    'const ',
    'define(',
    '\\',
  );
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 30 }), (pieces) => scan(`class A {} ${pieces.join('')}`)[0] === 'class A'),
    { seed: 1, numRuns: 500 },
  );
});
