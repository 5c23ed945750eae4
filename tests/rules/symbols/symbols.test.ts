import { expect, test } from 'vitest';
import { symbolsRules } from '../../../rules/symbols/index.js';
import { checkCode, PHP_7_4, PHP_8_0, type TestOptions } from '../../../src/plugin/index.js';
import { testMarkedFiles, withRules } from '../../support/marked-files.js';

const options = withRules(symbolsRules);
const check = (code: string, more: Partial<TestOptions> = {}): ReturnType<typeof checkCode> =>
  checkCode(`<?php ${code}`, { ...options, ...more });

testMarkedFiles(import.meta.url, options);

test.each([
  ['function f(): noreturn { exit; }', 'did you mean never?'],
  ['namespace App; function f(integer $n) {}', 'did you mean int?'],
  ['namespace App; new Exception();', 'did you mean \\Exception?'],
  ['namespace App; strlne("");', 'did you mean strlen()?'],
  ['class A { function a() { b(); } function b() {} }', 'did you mean $this->b()?'],
  ['$a = [size => 1];', "did you mean the string 'size'?"],
  ['(new DateTime())->fromat("Y");', 'did you mean format()?'],
  ['class A { public $colour; } echo (new A())->color;', 'did you mean $colour?'],
])('%s gets a suggestion', (code, help) => {
  expect(check(code)[0]?.help).toContain(help);
});

test('a built-in of another version says which', () => {
  expect(check('str_contains("a", "b");', { phpVersion: PHP_7_4 })[0]?.help).toContain('added in PHP 8.0');
  expect(check('create_function("", "");', { phpVersion: PHP_8_0 })[0]?.help).toContain('removed in PHP 8.0');
});

test('a class that PHP does not load is a warning', () => {
  const severities = check('echo Gone::class; $a instanceof Gone; new Gone();').map(({ severity }) => severity);
  expect(severities).toEqual(['warning', 'warning', 'error']);
});

test('what may be null is reported from the standard level', () => {
  const code = 'function f(?DateTime $d) { $d->format("Y"); }';
  expect([check(code, { level: 'basic' }).length, check(code).length]).toEqual([0, 1]);
});

test('@internal holds between packages only', () => {
  const declaration = '<?php /** @internal */ class Pool { /** @internal */ static function drain() {} }';
  const rulesWith = (path: string): string[] =>
    check('Pool::drain();', { otherFiles: { [path]: declaration } }).map(({ rule }) => rule);
  expect(rulesWith('vendor/acme/pool/Pool.php')).toEqual(['internal.access']);
  expect(rulesWith('src/Pool.php')).toEqual([]);
});
