// Records what real PHP gives for sample calls of built-ins. tests/builtins checks that each lies in its inferred type.
// Usage: node scripts/record-builtins.mjs [samples per call]
import { writeFileSync } from 'node:fs';
import { CALLS, CONDITIONS, pickSample } from './builtins/sample-calls.mjs';
import { runPhpJson } from './lib/php-runner.mjs';

const samplesPerCall = Number(process.argv[2] ?? 8);
let seed = 1;
const random = (limit) => (seed = (seed * 48271) % 2147483647) % limit;

const cases = [...CALLS, ...CONDITIONS].flatMap(([code, kinds], index) =>
  Array.from({ length: samplesPerCall }, () => ({
    code,
    isCondition: index >= CALLS.length,
    args: kinds.split(' ').map((kind) => pickSample(kind, random)),
  })),
);

const attempts = cases.map(({ code, args }) => {
  const setUp = args.map(([, value], index) => `$${'abc'[index]} = ${value};`).join(' ');
  return `attempt(function () { ${setUp} $r = ${code}; return get_defined_vars(); });`;
});

// A call that warns or throws is the business of a rule, and has no result to check.
const { version, outcomes } = await runPhpJson(
  'native',
  String.raw`<?php
set_error_handler(fn ($level) => $level === E_DEPRECATED ?: throw new Exception());
function literal($value): string {
    if (is_array($value)) return '[' . implode(', ', array_map(fn ($key, $item) => literal($key) . ' => ' . literal($item), array_keys($value), $value)) . ']';
    if (is_float($value) && !is_finite($value)) throw new Exception();
    if (!is_string($value)) return var_export($value, true);
    return '"' . preg_replace_callback('/[^ -~]|["$\\\\]/', fn ($byte) => sprintf('\x%02x', ord($byte[0])), $value) . '"';
}
function attempt(Closure $run): void {
    try { $variables = $run(); $GLOBALS['outcomes'][] = [(bool) $variables['r'], array_map('literal', $variables)]; }
    catch (Throwable) { $GLOBALS['outcomes'][] = null; }
}
${attempts.join('\n')}
echo json_encode(['version' => PHP_VERSION, 'outcomes' => $outcomes]);`,
);

const lines = cases.flatMap(({ code, isCondition, args }, index) => {
  if (outcomes[index] === null) return [];
  const [truth, variables] = outcomes[index];
  const { r, a, m } = variables;
  return JSON.stringify(
    isCondition ? { code, args, truth, after: { ...variables, r: undefined } } : { code, args, after: { r, a, m } },
  );
});
const target = new URL('../tests/builtins/recorded.jsonl', import.meta.url);
writeFileSync(target, `${[JSON.stringify({ version }), ...new Set(lines)].join('\n')}\n`);
