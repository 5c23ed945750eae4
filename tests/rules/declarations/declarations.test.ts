import { expect, test } from 'vitest';
import { declarationsRules } from '../../../rules/declarations/index.js';
import { checkCode } from '../../../src/plugin/index.js';
import { testMarkedFiles, withRules } from '../../support/marked-files.js';

const options = withRules(declarationsRules);

testMarkedFiles(import.meta.url, options);

test.each([
  [
    'class A { function f(int $a) {} function f(string $a) {} }',
    'A::f() is declared twice, and PHP has no overloading.',
  ],
  [
    'final class A {} function f(A&Countable $a) {}',
    'No object can be A&Countable: A is final and does not implement Countable.',
  ],
  [
    'interface A { function count(): string; } interface B { function count(): int; } function f(A&B $a) {}',
    'No object can be A&B: A::count() returns string, but B::count() returns int.',
  ],
  [
    'class A { function f(?int $a) {} } class B extends A { function f(int $a) {} }',
    'B::f() cannot override A::f(): $a takes int, but must take int|null.',
  ],
])('%s', (code, message) => {
  expect(checkCode(`<?php ${code}`, options).map((finding) => finding.message)).toEqual([message]);
});
