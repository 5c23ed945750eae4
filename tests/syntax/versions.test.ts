import { expect, it } from 'vitest';
import {
  PHP_7_2,
  PHP_7_3,
  PHP_7_4,
  PHP_8_0,
  PHP_8_1,
  PHP_8_2,
  PHP_8_3,
  PHP_8_4,
  PHP_8_5,
  PHP_VERSIONS,
} from '../../src/php-version.js';
import { outline, parseFile } from './support.js';

it.each([
  ['a(1,);', PHP_7_3],
  ['a(<<<B\n c\n B);', PHP_7_3],
  ['$a = fn($b) => 1;', PHP_7_4],
  ['$a ??= 1;', PHP_7_4],
  ['class A { public int $b; }', PHP_7_4],
  ['$a = match ($b) { 1 => 2 };', PHP_8_0],
  ['$a?->b;', PHP_8_0],
  ['a(b: 1);', PHP_8_0],
  ['$a ?? throw $b;', PHP_8_0],
  ['function a(#[B] $c) {}', PHP_8_0],
  ['function a(mixed $b) {}', PHP_8_0],
  ['enum A {}', PHP_8_1],
  ['class A { public readonly int $b; }', PHP_8_1],
  ['function a(): never {}', PHP_8_1],
  ['function a((B&C)|null $d) {}', PHP_8_2],
  ['readonly class A {}', PHP_8_2],
  ['class A { const int B = 1; }', PHP_8_3],
  ['class A { public $b { get => 1; } }', PHP_8_4],
  ['new A()->b();', PHP_8_4],
  ['$a |> $b;', PHP_8_5],
  ['(void) a();', PHP_8_5],
])('%s needs PHP %i', (code, since) => {
  expect(parseFile(`<?php ${code}`, since).newerSyntax).toEqual([]);
  expect(parseFile(`<?php ${code}`, PHP_VERSIONS[PHP_VERSIONS.indexOf(since) - 1]).newerSyntax).toMatchObject([
    { since },
  ]);
});

it.each([
  [
    'class Match extends Readonly {} fn(match(enum));',
    '(ClassLike Match Readonly) (FunctionCall fn (FunctionCall match enum))',
  ],
  ['(real) $a{0};', '(Cast (OffsetAccess $a 0))'],
  ['#[ not an attribute\nA;', 'A'],
  ['$a . $b + $c;', '(+ (Concat $a $b) $c)'],
  ['A ? B : C ? D : E;', '(Ternary (Ternary A B C) D E)'],
  [
    'use A\\Never; function b(Mixed $c): never {}',
    '(Use (Import)) (FunctionDeclaration b (Parameter Mixed c) A\\Never)',
  ],
  ['throw $a;', '(Throw $a)'],
])('reads %s as PHP 7.2 does', (code, expected) => {
  const file = parseFile(`<?php ${code}`, PHP_7_2);
  expect([outline(file), file.newerSyntax]).toEqual([expected, []]);
});
