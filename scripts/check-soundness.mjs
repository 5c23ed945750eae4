// Generates programs, runs them on real PHP, and checks that each run-time value lies in the inferred type.
// Usage: node scripts/check-soundness.mjs [--seed 1] [--seeds 10] [--programs 100] [--seconds 60] [--php native|8.2|...]
// --programs and --seconds are limits for each seed. It needs PHP 8.1 or newer.
import { rmSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { build } from 'esbuild';
import fc from 'fast-check';
import { closePhp, runPhpJson } from './lib/php-runner.mjs';
import { anyBody, programOf } from './soundness/programs.mjs';

const option = (value) => ({ type: 'string', default: value });
const { values: options } = parseArgs({
  options: {
    seed: option('1'),
    seeds: option('10'),
    programs: option('100'),
    seconds: option('60'),
    php: option('native'),
  },
});

// A run counts up to its first warning or Error: the analyser reports those, and does not follow what PHP does next.
const HARNESS = String.raw`
function encode($value) {
  if (is_array($value)) return array_map(fn ($key) => [encode($key), encode($value[$key])], array_keys($value));
  if (is_float($value)) return 'f' . ($value + 0.0 == 0 ? 0 : json_encode($value));
  return is_int($value) ? "i$value" : (is_string($value) ? "s$value" : $value);
}
function probe(int $id, mixed $value): void {
  if (is_array($value) && count($value, COUNT_RECURSIVE) > 200) throw new Error();
  $GLOBALS['run'][] = [$id, encode($value)];
}
set_error_handler(fn () => throw new Error(), E_WARNING | E_NOTICE);
error_reporting(E_ALL & ~E_DEPRECATED);
$seen = [];
mt_srand(1);
$pick = fn (...$choices) => $choices[mt_rand(0, count($choices) - 1)];
for ($round = 0; $round < 40; $round++) {
  [$run, $ticks, $failed] = [[], 0, false];
  try {
    subject($pick(0, 1, 2, -1, 5), $pick(null, '', '0', 'a', '12', 'Bc'), $pick(true, false), $pick([], [0], [3, 1], [1, 1, -2]),
      $pick([], ['a' => 1], ['b' => null, 'a' => 0], ['k1' => 2]), $pick(0, 1, '', '1', 'a', false));
  } catch (Exception) {
  } catch (Error) {
    $failed = true;
  }
  foreach ($run as $record) if (!$failed || $record[0] > 0) $seen[json_encode($record)] = $record;
}
echo json_encode(array_values($seen));
`;

/** The package does not export PHP's own extensions, so the sources are bundled with them. */
async function loadAnalyser() {
  const root = new URL('..', import.meta.url);
  const bundle = new URL('dist/soundness.js', root);
  const contents = "export * from './src/plugin/index.ts'; export { builtinPlugins } from './src/extensions/index.ts';";
  await build({
    stdin: { contents, resolveDir: fileURLToPath(root) },
    outfile: fileURLToPath(bundle),
    bundle: true,
    format: 'esm',
    platform: 'node',
    packages: 'external',
  });
  return import(bundle).finally(() => rmSync(bundle));
}

const api = await loadAnalyser();
const phpVersion = api.parsePhpVersion(
  await runPhpJson(options.php, '<?php echo json_encode(PHP_MAJOR_VERSION . "." . PHP_MINOR_VERSION);'),
);

function typeOfValue(value) {
  if (Array.isArray(value))
    return api.shape(
      value.map(([key, item]) => ({
        key: api.constantKey(typeOfValue(key)),
        type: typeOfValue(item),
        optional: false,
      })),
    );
  if (typeof value !== 'string') return api.typeOfScalar(value);
  const text = value.slice(1);
  return api.typeOfScalar(value[0] === 'i' ? BigInt(text) : value[0] === 'f' ? Number(text) : text);
}

/** The two zeros are recorded alike. */
function withOneZero(type) {
  return type === api.floatLiteral(-0) ? api.floatLiteral(0) : api.mapType(type, withOneZero);
}

function inferredTypes(program) {
  const types = new Map();
  const visit = {
    FunctionCall(node, context) {
      if (node.callee.name !== 'probe') return;
      const [id, type] = node.args.map(({ value }) => context.typeOf(value));
      types.set(Number(api.intValue(id)), withOneZero(type));
    },
  };
  const rule = { id: 'soundness.probe', level: 'basic', severity: 'error', summary: '', explanation: '', visit };
  const otherFiles = { 'probe.php': '<?php /** @pure */ function probe(int $id, mixed $value): void {}' };
  api.checkCode(program, {
    plugins: [...api.builtinPlugins, { name: 'soundness', rules: [rule] }],
    phpVersion,
    otherFiles,
  });
  return types;
}

let programs = 0;
let checked = 0;

async function checkProgram(body) {
  const program = programOf(body);
  const types = inferredTypes(program);
  programs++;
  for (const [id, encoded] of await runPhpJson(options.php, program + HARNESS)) {
    const value = typeOfValue(encoded);
    const inferred = types.get(id) ?? api.NEVER;
    checked++;
    if (api.isSubtype(value, inferred)) continue;
    const isOther = (call, other) => (Number(other) === id ? call : '');
    const shown = program
      .slice(program.indexOf('$a = 0;'), -2)
      .replace(/probe\((-?\d+), \$\w+\); ?/g, isOther)
      .replace(/\n+/g, '\n');
    throw new Error(`Probe ${id} saw ${api.printType(value)}, outside ${api.printType(inferred)}:\n${shown}`);
  }
}

let failures = 0;
for (let seed = Number(options.seed); seed < Number(options.seed) + Number(options.seeds); seed++) {
  const result = await fc.check(fc.asyncProperty(anyBody, checkProgram), {
    seed,
    numRuns: Number(options.programs),
    interruptAfterTimeLimit: Number(options.seconds) * 1000,
  });
  if (result.counterexample === null) continue;
  failures++;
  console.log(`Seed ${seed}: ${result.errorInstance.message}`);
}
closePhp();
console.log(`${programs} programs, ${checked} values, ${failures} of ${options.seeds} seeds failed.`);
process.exitCode = failures > 0 ? 1 : 0;
