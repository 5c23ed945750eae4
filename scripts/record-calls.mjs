// Records which conversions, formats and regular expressions real PHP refuses, for tests/rules/calls.
// Usage: node scripts/record-calls.mjs (with PHP 8.2 on the PATH)
import { writeFileSync } from 'node:fs';
import { runPhpJson } from './lib/php-runner.mjs';

const PROGRAM = String.raw`<?php
/** 'refused' if the statement throws or warns, 'deprecated' if it is deprecated, and else 'fine'. */
function outcome(string $statement): string {
  $outcome = 'fine';
  set_error_handler(function (int $level) use (&$outcome) { $outcome = $level === E_DEPRECATED ? 'deprecated' : 'refused'; });
  try { eval($statement); } catch (Error) { return 'refused'; }
  return $outcome;
}
$statements = [];
$values = ['null', 'true', '0', '7', '2.0', '2.5', '1e30', "''", "'7'", "' 7'", "'2.5'", "'1e2'", "'7 cats'", "'cat'", '[]', 'new Exception()', 'new stdClass()'];
foreach (['int', '?int', 'float', 'string', 'int|float', 'int|string', 'int|false', 'float|array'] as $type) {
  foreach ($values as $value) $statements[] = "(function ($type \$x) {})($value);";
}
$formats = ['%s', '%d%%', '%', '% d', '%z', '%5.2f', "%'*10s", '%-05d', '%1$s%1$s', '%2$s', '%0$s', '%*d', '%.*f', '%ld', '%s%s', '%.f'];
foreach ($formats as $format) $statements[] = 'sprintf(' . var_export($format, true) . ', 1);';
$patterns = [
  '', 'abc', '/a', '/a/b/', '/a/e', '/a/n', '{a{2}}i', ' /a/ ', '/(a/', '/a)/', '/[a/', '/[]a]/', '/[^]]/', '/[z-a]/', '/[\w-.]/', '/[\w-]/',
  '/[[:alpha:]_]/', '/*a/', '/a**/', '/a*+/', '/(?:|+)/', '/a{2,1}/', '/a{,}/', '/\x{41}{2}/', '/\y/', '/\p{Lu}+/u', '/\Q(\E/', '/(?#(comment)a/',
  "/a # (\n b/x", '/(?<n>a)(?<n>b)/', '/(?<n>a)|(?<n>b)/J', '/(?|(?<n>a)|(?<n>b))/', '/(?<1a>a)/', '/(?<!a)b/', '/(a)?(?(1)b|c)/', '/\((?R)?\)/', '/(*UTF)a/',
];
foreach ($patterns as $pattern) $statements[] = 'preg_match(' . var_export($pattern, true) . ", '');";
echo json_encode(array_combine($statements, array_map('outcome', $statements)));
`;

const outcomes = await runPhpJson('native', PROGRAM);
writeFileSync(
  new URL('../tests/rules/calls/php-outcomes.json', import.meta.url),
  `${JSON.stringify(outcomes, null, 2)}\n`,
);
