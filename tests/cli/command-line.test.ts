import { type ChildProcessWithoutNullStreams, execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import type { Finding } from '../../src/finding.js';
import { type Files, scratchProject, writeFiles } from '../project/scratch-project.js';
import { builtProgram } from './built-program.js';

const { run, script, env } = builtProgram();

const CLEAN = '<?php\necho 1;\n';
const WARNING = '<?php\necho 1; // @phpcheck-ignore function.notFound\n';
const calling = (name: string): string => `<?php\n${name}();\n`;

function found(cwd: string, args: string): string[] {
  const { findings } = JSON.parse(run(cwd, `${args} --format json`).stdout) as { findings: Finding[] };
  return findings.map(({ file, rule }) => `${file} ${rule}`);
}

function start(
  cwd: string,
  ...args: string[]
): { child: ChildProcessWithoutNullStreams; output: { stdout: string; stderr: string } } {
  const child = spawn(process.execPath, [script, ...args], { cwd, env });
  onTestFinished(() => void child.kill());
  const output = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr'] as const)
    child[name].setEncoding('utf8').on('data', (text) => (output[name] += text));
  return { child, output };
}

describe('analyse', () => {
  test('exits with 0 on clean code and 1 on findings, which go to stdout', () => {
    const root = scratchProject({ 'a.php': CLEAN, 'b.php': calling('absent') });
    expect(run(root, 'analyze a.php')).toMatchObject({
      status: 0,
      stdout: 'No findings in 1 analysed file.\n',
      stderr: '',
    });
    const { status, stdout } = run(root, 'analyse');
    expect(status).toBe(1);
    expect(stdout).toMatch(/^b\.php:2:1 {2}error {2}function\.notFound\n.*\n {2}2 │ absent\(\);\n {4}│ \^{6}/);
  });

  test('warnings fail unless the flag or the config says otherwise', () => {
    const root = scratchProject({ 'a.php': WARNING, 'lax.json': { failOn: 'error' } });
    const commands = [
      'analyse',
      'analyse --fail-on error',
      'analyse -c lax.json',
      'analyse -c lax.json --fail-on warning',
    ];
    expect(commands.map((args) => run(root, args).status)).toEqual([1, 0, 0, 1]);
  });

  test('from a subfolder, paths start there and the rest of the project is known', () => {
    const root = scratchProject({
      'phpcheck.json': { paths: ['app', 'lib'] },
      'lib/f.php': '<?php function helper(): void { absent(); }',
      'host/g.php': '<?php function host(): void {}',
      'app/1.10': '<?php helper(); host(); absent();',
      'app/-a.php': calling('absent'),
    });
    const cwd = join(root, 'app');
    expect(found(cwd, 'analyse --scan ../host 1.10')).toEqual(['app/1.10 function.notFound']);
    expect(run(cwd, 'analyse -- -a.php').stdout).toMatch(/^-a\.php:2:1.*in 1 analysed file/s);
  });

  test('the config sets severities, excludes and the PHP version, and a flag wins', () => {
    const root = scratchProject({
      'phpcheck.json': {
        phpVersion: '7.4',
        excludes: ['old'],
        overrides: [{ paths: ['tests'], rules: { 'function.*': 'off' } }],
      },
      'a.php': '<?php echo get_debug_type(1);',
      'old/b.php': calling('absent'),
      'tests/c.php': calling('absent'),
    });
    expect(found(root, 'analyse')).toEqual(['a.php function.notFound']);
    expect(found(root, 'analyse --php-version 7.4 --php-version 8.0')).toEqual([]);
  });

  test('colour is for terminals and for those who ask', () => {
    const root = scratchProject({ 'a.php': CLEAN });
    const coloured = (args: string, extra = {}): boolean =>
      run(root, `analyse ${args}`, extra).stdout.includes('\x1b[');
    const forced = { FORCE_COLOR: '1' };
    expect([coloured(''), coloured('--color'), coloured('', forced)]).toEqual([false, true, true]);
    expect([coloured('--no-color', forced), coloured('', { ...forced, NO_COLOR: '1' })]).toEqual([false, false]);
  });

  test('a long report arrives whole through a pipe, and a closed pipe is quiet', async () => {
    const calls = Array.from({ length: 2000 }, (_, index) => `absent${index}();\n`);
    const root = scratchProject({ 'a.php': `<?php\n${calls.join('')}` });
    expect(found(root, 'analyse')).toHaveLength(2000);
    const { child, output } = start(root, 'analyse');
    child.stdout.destroy();
    expect(await once(child, 'close')).toEqual([1, null]);
    expect(output.stderr).toBe('');
  });

  test('--watch follows the code and the config, and outlives a broken config', async () => {
    const root = scratchProject({ 'a.php': CLEAN });
    const { output } = start(root, 'analyse', '--watch');
    const after = async (files: Files, stream: 'stdout' | 'stderr', text: string): Promise<void> => {
      output[stream] = '';
      writeFiles(root, files);
      await vi.waitFor(() => expect(output[stream]).toContain(text), { timeout: 60_000 });
    };
    await after({}, 'stdout', 'No findings');
    await after({ 'a.php': calling('absent') }, 'stdout', '1 error');
    await after({ 'phpcheck.json': { rule: {} } }, 'stderr', 'Did you mean "rules"?');
    await after({ 'phpcheck.json': { rules: { 'function.notFound': 'warning' } } }, 'stdout', '1 warning');
  });
});

test.each([
  ['', 'Usage: phpcheck <command>'],
  ['anlyse', 'Did you mean "analyse"?'],
  ['a.php', 'run phpcheck analyse a.php'],
  ['analyse --no-cach', 'Unknown option --no-cach. Did you mean "--no-cache"?'],
  ['analyse --level strct', 'Did you mean "strict"?'],
  ['analyse --level', 'Not enough arguments'],
  ['analyse --php-version 5.6', '--php-version takes one of 7.2,'],
  ['analyse --jobs 0', '--jobs takes a whole number'],
  ['analyse --shard 3/2', '--shard takes'],
  ['analyse --format xml', '--format takes one of text,'],
  ['analyse --output out.sarif', '--output takes FORMAT=FILE'],
  ['analyse -o json=x -o sarif=./x', 'twice'],
  ['analyse --generate-baseline --shard 1/2', 'mutually exclusive'],
  ['analyse --baseline gone.jsonl', 'There is no baseline at gone.jsonl'],
  ['analyse gone', 'gone'],
  ['analyse -c wrong-rule.json', 'Did you mean "function.notFound"?'],
  ['explain function.notfound', 'Did you mean "function.notFound"?'],
  ['merge a.php', 'a.php is not a whole JSON report'],
  ['merge wrong-rule.json', "is not a shard's report"],
  ['baseline', 'create, update'],
  ['baseline craete', 'Did you mean "create"?'],
  ['init extra', 'Unexpected "extra"'],
])('"phpcheck %s" exits with 2 and says why', (args, message) => {
  const root = scratchProject({ 'a.php': CLEAN, 'wrong-rule.json': { rules: { 'function.notFond': 'off' } } });
  const { status, stdout, stderr } = run(root, args);
  expect(stderr).toContain(message);
  expect(stderr).not.toContain('internal error');
  expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
});

test('a baseline hides old findings, and stale entries fail only on request', () => {
  const root = scratchProject({ 'a.php': calling('first'), 'b.php': calling('second') });
  expect(run(root, 'analyse --generate-baseline').status).toBe(0);
  expect(run(root, 'analyse')).toMatchObject({ status: 0, stdout: expect.stringContaining('hides 2 findings') });
  expect(found(root, 'analyse --no-baseline')).toHaveLength(2);
  writeFiles(root, { 'b.php': CLEAN });
  expect(run(root, 'analyse')).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('1 baseline entry is stale'),
  });
  expect([run(root, 'analyse --fail-on-stale').status, run(root, 'analyse a.php --fail-on-stale').status]).toEqual([
    1, 0,
  ]);
});

describe('in CI', () => {
  test('GitHub Actions gets annotations from the repository root and a summary, beside the files asked for', () => {
    const root = scratchProject({
      '.git/HEAD': '',
      'shop/composer.json': {},
      'shop/a.php': calling('absent'),
      'summary.md': 'Earlier.\n',
    });
    const cwd = join(root, 'shop');
    const actions = { GITHUB_ACTIONS: 'true', GITHUB_STEP_SUMMARY: join(root, 'summary.md') };
    const { stdout } = run(cwd, 'analyse -o sarif=out/a.sarif -o checkstyle=out/a.xml', actions);
    const read = (name: string): string => readFileSync(join(root, name), 'utf8');
    expect(stdout).toMatch(/^::error file=shop\/a\.php,line=2,/);
    expect(read('summary.md')).toMatch(/^Earlier\.\n+### phpcheck.*shop\/a\.php:2:1/s);
    expect(JSON.parse(read('shop/out/a.sarif')).runs[0].tool.driver.rules[0].help.markdown).toContain('```php');
    expect(read('shop/out/a.xml')).toContain('<file name="shop/a.php">');
    expect(run(cwd, 'analyse --repository-root .', actions).stdout).toMatch(/^::error file=a\.php,/);
    expect(run(cwd, 'analyse --format text', actions).stdout).not.toContain('::error');
  });

  test("--changed-since reports on the branch's files, committed or not", () => {
    const root = scratchProject({ 'shop/old.php': calling('one'), 'shop/edited.php': CLEAN });
    const git = (args: string): unknown =>
      execFileSync('git', `-c user.name=t -c user.email=t@example.test -c commit.gpgsign=false ${args}`.split(' '), {
        cwd: root,
        env,
        stdio: 'pipe',
      });
    ['init -b main', 'add .', 'commit -m first', 'branch topic'].forEach(git);
    writeFiles(root, { 'shop/old.php': calling('two') });
    ['commit -am later', 'checkout topic'].forEach(git);
    writeFiles(root, { 'shop/edited.php': calling('three') });
    git('commit -am edit');
    writeFiles(root, { 'shop/né w.php': calling('four') });
    const cwd = join(root, 'shop');
    expect(found(cwd, 'analyse --changed-since main')).toEqual([
      'edited.php function.notFound',
      'né w.php function.notFound',
    ]);
    expect(run(cwd, 'analyse --changed-since gone')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('no commit "gone"'),
    });
  });

  test('merged shards equal one run, and nothing less than all of them is accepted', () => {
    const files = Object.fromEntries(
      Array.from({ length: 9 }, (_, index) => [`f${index}.php`, calling(`absent${index}`)]),
    );
    const root = scratchProject(files);
    run(root, 'baseline create');
    const changes = { 'f0.php': null, 'f1.php': calling('fresh'), 'g.php': calling('newer') };
    writeFiles(root, changes);
    // Each machine has its checkout in a place of its own.
    const elsewhere = scratchProject({ ...files, ...changes });
    run(root, 'analyse . --shard 1/2 -o json=1.json');
    writeFiles(root, { '2.json': run(elsewhere, 'analyse . --shard 2/2 --jobs 1 -f json').stdout });
    const { stdout } = run(root, 'analyse . -f json');
    expect(JSON.parse(stdout).summary).toMatchObject({ files: 9, errors: 2, baselined: 7, stale: 2 });
    expect(run(root, 'merge 2.json 1.json -f json')).toMatchObject({ status: 1, stdout });

    run(root, 'analyse . --shard 2/2 --level basic -o json=basic.json');
    const refusal = (reports: string): string => run(root, `merge ${reports}`).stderr;
    expect(refusal('1.json')).toContain('Missing shard 2/2.');
    expect(refusal('1.json 2.json 2.json')).toContain('both shard 2/2');
    expect(refusal('1.json basic.json')).toContain('different paths or settings');
  });

  test('an internal error means exit code 2, beside the other findings', () => {
    const root = scratchProject({ 'a.php': calling('absent') });
    const report = JSON.parse(run(root, 'analyse --shard 1/1 -f json').stdout);
    report.shard.run.findings.push({ ...report.shard.run.findings[0], rule: 'internal.error' });
    writeFiles(root, { '1.json': report });
    expect(run(root, 'merge 1.json')).toMatchObject({
      status: 2,
      stdout: expect.stringContaining('function.notFound'),
    });
  });
});

test('init writes a config that analyse reads, and replaces none unasked', () => {
  const root = scratchProject({
    'phpstan.neon': 'parameters:\n\tlevel: 5\n\tpaths: [src]',
    'src/a.php': CLEAN,
    'b.php': calling('absent'),
  });
  expect(run(root, 'init').stderr).toContain('Wrote phpcheck.json from phpstan.neon: level 5, paths src');
  expect(['analyse', 'init', 'init --force'].map((args) => run(root, args).status)).toEqual([0, 2, 0]);
});

test('rules, explain, --help and --version answer on stdout', () => {
  const root = scratchProject({});
  expect(run(root, 'rules').stdout).toMatch(/^function\.notFound +basic +error +\w/m);
  expect(JSON.parse(run(root, 'rules -f json').stdout)).toContainEqual(expect.objectContaining({ id: 'syntax.error' }));
  expect(run(root, 'explain function.notFound').stdout).toMatch(/Wrong.*Right/s);
  expect(run(root, '--version').stdout).toMatch(/^\d+\.\d+\.\d+\n$/);
  expect(run(root, 'baseline update --help').stdout).toContain('--add-new');
  const { status, stdout } = run(root, 'analyse --help');
  expect({ status, hasExamples: stdout.includes('Examples:') }).toEqual({ status: 0, hasExamples: true });
  const manual = readFileSync('docs/command-line.md', 'utf8');
  expect(stdout.match(/--(?!version)[a-z-]+/g)?.filter((flag) => !manual.includes(flag))).toEqual([]);
});
