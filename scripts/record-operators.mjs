// Records what real PHP gives for every operator on a table of awkward values, for tests/operators.
// Usage: node scripts/record-operators.mjs
import { writeFileSync } from 'node:fs';
import { closePhp, runPhpJson } from './lib/php-runner.mjs';

const VERSIONS = ['7.4', '8.0', '8.2', '8.5'];

const PROGRAM = String.raw`<?php
error_reporting(0);
function encode($value) {
  if (is_array($value)) return array_map(fn ($key) => [encode($key), encode($value[$key])], array_keys($value));
  if (is_float($value)) return 'f' . var_export($value, true);
  if (is_int($value)) return "i$value";
  if (is_string($value)) return 's' . rawurlencode($value);
  return is_object($value) ? "e$value->name" : $value;
}
function attempt($code, ...$operands) {
  try { return encode($code(...$operands)); } catch (Error $error) { return 'throws'; }
}
$operands = [null, true, false, 0, 1, -1, 7, 64, PHP_INT_MAX, PHP_INT_MIN, 0.0, -2.5, 1e20, '', '3', '1.5', '5 cats', 'abc', [], [1], ['a' => 2]];
$values = array_merge($operands, [
  -0.0, 1.0, 0.1 + 0.2, 1e14, 1e-5, 123456789012345.678, INF, -INF, NAN, 9007199254740993, 9007199254740992.0,
  '0', '1', '01', '1.0', '1e3', '1000', ' 1', '1 ', '-0', '.5', '1e1000', '0x1A', 'Az', 'zz', 'a9', 'a-z', 'INF', ' ',
  '9223372036854775807', '9223372036854775808', '9223372036854775809',
  [0], ['1'], [null], [1, 2], [1 => 2, 0 => 1], ['b' => 2], [[]],
]);
if (PHP_VERSION_ID >= 80100) {
  eval('enum Suit: int { case Hearts = 1; case Spades = 2; }');
  array_push($values, Suit::Hearts, Suit::Spades);
}
$table = ['values' => array_map('encode', $values), 'operandCount' => count($operands)];
foreach (['==', '===', '<', '<=', '>', '<=>'] as $operator) {
  $code = eval("return fn (\$a, \$b) => \$a $operator \$b;");
  $mark = fn ($result) => is_bool($result) ? ($result ? 'T' : 'F') : '<=>'[$result + 1];
  foreach ($values as $a) $table['comparisons'][$operator][] = implode(array_map(fn ($b) => $mark($code($a, $b)), $values));
}
foreach ($values as $a) {
  $table['inArray'][] = implode(array_map(fn ($b) => in_array($a, [$b]) ? 'T' : 'F', $values));
  $table['switch'][] = implode(array_map(function ($b) use ($a) { switch ($a) { case $b: return 'T'; } return 'F'; }, $values));
}
foreach (['+', '-', '*', '/', '%', '**', '&', '|', '^', '<<', '>>'] as $operator) {
  $code = eval("return fn (\$a, \$b) => \$a $operator \$b;");
  foreach ($operands as $a) $table['arithmetic'][$operator][] = array_map(fn ($b) => attempt($code, $a, $b), $operands);
}
foreach (['(int)', '(float)', '(string)', '(bool)', '(array)', '-', '+', '~', '++', '--'] as $operator) {
  $code = eval("return fn (\$a) => $operator\$a;");
  $table['unary'][$operator] = array_map(fn ($a) => attempt($code, $a), $values);
}
echo json_encode($table);
`;

for (const version of VERSIONS) {
  const table = await runPhpJson(version, PROGRAM);
  writeFileSync(
    new URL(`../tests/operators/fixtures/php-${version}.json`, import.meta.url),
    `${JSON.stringify(table)}\n`,
  );
}
closePhp();
