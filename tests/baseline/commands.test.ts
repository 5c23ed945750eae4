import { execFileSync } from 'node:child_process';
import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it, vi } from 'vitest';
import { runCommandLine } from '../../src/cli/parser.js';
import { type Files, Project } from './project.js';

const faulty = (name: string): string => `function ${name}(): void { echo $bad; }`;
const TWO = { 'src/a.php': faulty('a'), 'lib/b.php': faulty('b') };

function projectWith(files: Files): Project {
  const project = new Project(files);
  project.write('phpcheck.json', '{}');
  return project;
}

/** Runs the real command line, and gives its exit code and all that it printed. */
async function phpcheck({ root }: Project, command: string, folder = '.'): Promise<[code: number, output: string]> {
  let output = '';
  const spies = [process.stdout, process.stderr].map((stream) =>
    vi.spyOn(stream, 'write').mockImplementation((text) => Boolean((output += String(text)))),
  );
  const before = process.cwd();
  process.chdir(join(root, folder));
  vi.stubEnv('GITHUB_ACTIONS', undefined);
  try {
    await runCommandLine([...command.split(' '), '--no-color']);
    return [Number(process.exitCode ?? 0), output];
  } finally {
    process.exitCode = undefined;
    process.chdir(before);
    vi.unstubAllEnvs();
    for (const spy of spies) spy.mockRestore();
  }
}

const saying = (pattern: RegExp): unknown => expect.stringMatching(pattern);

it('takes a project from its first baseline through a move, a fix and a new bug', async () => {
  const project = projectWith(TWO);
  expect(await phpcheck(project, 'baseline update', 'src')).toEqual([0, saying(/Recorded 2 findings/)]);
  expect(await phpcheck(project, 'analyse')).toEqual([0, saying(/No new findings/)]);

  project.become({
    'app/a.php': `\n\n${faulty('renamed')}`,
    'lib/b.php': '',
    'lib/c.php': 'function c(): void { print $bad2; }',
  });
  expect(await phpcheck(project, 'analyse')).toEqual([1, saying(/^lib\/c\.php:1[^]*1 error in/m)]);
  expect(await phpcheck(project, 'baseline update --check')).toEqual([1, saying(/out of date/)]);
  expect(await phpcheck(project, 'baseline update')).toEqual([
    0,
    saying(/1 fixed, 1 moved, 0 added[^]*Left out 1 new/),
  ]);
  expect(await phpcheck(project, 'baseline update --add-new')).toEqual([0, saying(/added {2}lib\/c\.php/)]);

  const { ino } = statSync(project.path);
  expect(await phpcheck(project, 'baseline update')).toEqual([0, saying(/up to date, with 2 entries/)]);
  expect(statSync(project.path).ino).toBe(ino);
});

it('rewrites only the paths that it is given', async () => {
  const project = projectWith(TWO);
  await phpcheck(project, 'analyse --generate-baseline');
  project.become({ 'src/a.php': '', 'lib/b.php': '' });
  await phpcheck(project, 'baseline update .', 'src');
  expect(project.baseline.entries).toMatchObject([{ file: 'lib/b.php' }]);
});

it('updates at the level of the baseline', async () => {
  const project = projectWith(TWO);
  await phpcheck(project, 'baseline create');
  project.become({ 'src/a.php': faulty('a') });
  expect(await phpcheck(project, 'baseline update --level basic')).toEqual([0, saying(/1 fixed/)]);
  expect(project.baseline.level).toBe('standard');
});

it('names a file that does not parse, and fails', async () => {
  const project = projectWith({ ...TWO, 'broken.php': '???' });
  expect(await phpcheck(project, 'baseline create')).toEqual([1, saying(/Recorded 2[^]*broken\.php:1/)]);
});

it('resolves a merge conflict', async () => {
  const project = projectWith(TWO);
  await phpcheck(project, 'baseline create');
  const clean = readFileSync(project.path, 'utf8');
  const [header, first, second] = clean.split('\n');
  project.write(
    'phpcheck-baseline.jsonl',
    [header, '<<<<<<< ours', first, '=======', second, '>>>>>>> theirs'].join('\n'),
  );
  await expect(phpcheck(project, 'analyse')).rejects.toThrow(/:2: unresolved merge conflict/);
  expect(await phpcheck(project, 'baseline update')).toEqual([0, saying(/conflict resolved/)]);
  expect(readFileSync(project.path, 'utf8')).toBe(clean);
});

it('shows the debt, and fails when it has grown since a commit', async () => {
  const project = projectWith(TWO);
  await phpcheck(project, 'baseline create');
  const identity = ['-c', 'user.name=test', '-c', 'user.email=test@example.com', '-c', 'commit.gpgsign=false'];
  for (const args of [['init'], ['add', '.'], [...identity, 'commit', '-m', 'Start']]) {
    execFileSync('git', args, { cwd: project.root, stdio: 'ignore' });
  }
  const guard = 'baseline stats --since HEAD --fail-on-growth';
  expect(await phpcheck(project, guard)).toEqual([0, saying(/2 entries \(no change[^]*variable\.undefined +2 +█/)]);

  await phpcheck(project.become({ ...TWO, 'lib/c.php': faulty('c') }), 'baseline update --add-new');
  expect(await phpcheck(project, guard)).toEqual([1, saying(/lib +2 +█+ +\+1[^]*grew by 1 entry/)]);
  const [, json] = await phpcheck(project, 'baseline stats --since HEAD --format json');
  expect(JSON.parse(json)).toMatchObject({ total: { count: 3, change: 1 } });
});

it('imports the baseline that it finds, once', async () => {
  const project = projectWith(TWO);
  const issues = '<UndefinedVariable><code>$bad</code></UndefinedVariable><TaintedSql><code>$q</code></TaintedSql>';
  project.write('psalm-baseline.xml', `<files><file src="src/a.php">${issues}</file></files>`);
  expect(await phpcheck(project, 'baseline import')).toEqual([
    0,
    saying(/1 {2}TaintedSql[^]*Added 1 entry[^]*Left out 1/),
  ]);
  expect(await phpcheck(project, 'baseline import psalm-baseline.xml')).toEqual([0, saying(/Added 0 entries/)]);
  expect(project.baseline.entries).toMatchObject([{ file: 'src/a.php' }]);
});
