// Times the built command line on a copy of a project: cold, warm, and after editing one body.
import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { availableParallelism, tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { performance } from 'node:perf_hooks';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';

const USAGE = `Usage: node scripts/benchmark.mjs PROJECT [--rounds N] [--copies N] [-- ARGUMENTS OF phpcheck analyse]
       node scripts/benchmark.mjs --branches N

--copies N    analyses N copies of the project's PHP files at once, each with its own names
--branches N  analyses one generated function with N branches`;

const CLI = fileURLToPath(new URL('../dist/cli.js', import.meta.url));
const REPORT_USAGE = `import { isMainThread } from 'node:worker_threads';
import { writeSync } from 'node:fs';
if (isMainThread) process.on('exit', () => writeSync(3, JSON.stringify(process.resourceUsage())));`;
/** The cache reads a file again if it was written just before the run. */
const SETTLE_MILLISECONDS = 3000;

function phpFiles(folder) {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile() && entry.name.endsWith('.php'))
    .map((entry) => join(entry.parentPath ?? entry.path, entry.name))
    .sort();
}

/** Gives each copy's classes, functions and root namespaces a suffix, so that no copy shares declarations. */
function writeCopies(project, folder, count) {
  const sources = phpFiles(project).map((file) => [file.slice(project.length), readFileSync(file, 'latin1')]);
  const declaration = /^(?:namespace|(?:abstract |final )?class|interface|trait|function) (\w+)/gm;
  const namesIn = (source) => [...source.matchAll(declaration)].slice(0, /^namespace /m.test(source) ? 1 : undefined);
  const names = new Set(sources.flatMap(([, source]) => namesIn(source).map(([, name]) => name)));
  for (let copy = 0; copy < count; copy++) {
    for (const [path, source] of sources) {
      const target = join(folder, `copy${copy}`, path);
      mkdirSync(dirname(target), { recursive: true });
      writeFileSync(
        target,
        source.replace(/\w+/g, (word) => (names.has(word) ? word + copy : word)),
        'latin1',
      );
    }
  }
}

function writeBranches(folder, count) {
  const branch = (_, i) =>
    `  if ($input[${i}] > $total) { $total += ${i}; $v${i % 50} = "$total"; $last = $v${i % 50}; }\n`;
  const body = Array.from({ length: count }, branch).join('');
  const head =
    '<?php\n/** @param list<int> $input */\nfunction decide(array $input): ?string {\n  $total = 0; $last = null;\n';
  writeFileSync(join(folder, 'branches.php'), `${head}${body}  return $last;\n}\n`);
}

function measure(folder, args) {
  const preload = `data:text/javascript,${encodeURIComponent(REPORT_USAGE)}`;
  const start = performance.now();
  const run = spawnSync(process.execPath, ['--import', preload, CLI, 'analyse', ...args, '--format', 'json'], {
    cwd: folder,
    stdio: ['ignore', 'ignore', 'inherit', 'pipe'],
  });
  const seconds = (performance.now() - start) / 1000;
  if (run.status !== 0 && run.status !== 1) throw new Error(`phpcheck exited with ${run.status ?? run.signal}`);
  const { userCPUTime, systemCPUTime, maxRSS } = JSON.parse(run.output[3]);
  return { seconds, cpuSeconds: (userCPUTime + systemCPUTime) / 1e6, peakMB: maxRSS / 1024 };
}

/** Adds a statement to a body in the largest analysed file that has a function. */
function editOneBody(folder, args) {
  const firstPath = args[0] && !args[0].startsWith('-') ? args[0] : '.';
  const [[file, source]] = phpFiles(join(folder, firstPath))
    .map((path) => [path, readFileSync(path, 'latin1')])
    .filter(([, text]) => /^\s+return \$/m.test(text))
    .sort(([, a], [, b]) => b.length - a.length);
  writeFileSync(file, source.replace(/^(\s+)return \$/m, '$1echo 1; return $'), 'latin1');
}

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { rounds: { type: 'string', default: '3' }, copies: { type: 'string' }, branches: { type: 'string' } },
});
const [project, ...args] = positionals;
if (!project && !values.branches) {
  console.error(USAGE);
  process.exit(2);
}

const folder = mkdtempSync(join(tmpdir(), 'phpcheck-benchmark-'));
try {
  if (values.branches) writeBranches(folder, Number(values.branches));
  else if (values.copies) writeCopies(join(project, '.'), folder, Number(values.copies));
  else cpSync(project, folder, { recursive: true, dereference: true });
  const lines = phpFiles(folder).reduce((sum, file) => sum + readFileSync(file, 'latin1').split('\n').length - 1, 0);
  console.log(`${lines} lines of PHP, ${availableParallelism()} cores, Node ${process.versions.node}`);

  const samples = { cold: [], warm: [], edit: [] };
  for (let round = 0; round < Number(values.rounds); round++) {
    rmSync(join(folder, '.phpcheck-cache'), { recursive: true, force: true });
    await sleep(SETTLE_MILLISECONDS);
    samples.cold.push(measure(folder, args));
    samples.warm.push(measure(folder, args));
    editOneBody(folder, args);
    samples.edit.push(measure(folder, args));
  }
  const median = (runs, figure) => runs.map((run) => run[figure]).sort((a, b) => a - b)[runs.length >> 1];
  const row = (runs) =>
    Object.fromEntries(Object.keys(runs[0]).map((key) => [key, Number(median(runs, key).toFixed(2))]));
  console.table(Object.fromEntries(Object.entries(samples).map(([kind, runs]) => [kind, row(runs)])));
} finally {
  rmSync(folder, { recursive: true, force: true });
}
