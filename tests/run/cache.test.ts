import { cpSync, existsSync, readdirSync, readFileSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, onTestFinished, test, vi } from 'vitest';
import { analyse, type AnalysisOptions } from '../../src/run/index.js';
import { scratchProject, writeFiles } from '../project/scratch-project.js';
import { randomEdit, randomProject } from './random-project.js';

const PROJECT = {
  'cat.php': '<?php final class Cat { function eat(int $grams): void { echo 1; } function sit(): void {} }',
  'eat.php': '<?php (new Cat())->eat(1);',
  'sit.php': '<?php (new Cat())->sit();',
  'shadow.php': '<?php namespace App; echo strlen("a");',
  'wrong.php': '<?php nope();',
};

/** Also asserts that the result is that of a cold run. */
async function countChecked(options: AnalysisOptions): Promise<number> {
  let checked = 0;
  const result = await analyse({
    ...options,
    onProgress: ({ phase, total }) => (checked = phase === 'checking' ? total : checked),
  });
  expect(result).toEqual(await analyse({ ...options, cache: false }));
  expect(result.findings.filter(({ rule }) => rule === 'internal.error')).toEqual([]);
  return checked;
}

async function warmProject(): Promise<string> {
  const root = scratchProject(PROJECT);
  expect(await countChecked({ root })).toBe(5);
  return root;
}

test('warm equals cold after random edits, additions and deletions', async () => {
  const step = fc.tuple(fc.array(randomEdit, { maxLength: 3 }), fc.constantFrom('src', 'src', 'src', 'lib', '.'));
  const property = fc.asyncProperty(randomProject, fc.array(step, { minLength: 8 }), async (files, steps) => {
    const root = scratchProject(files);
    for (const [edits, path] of steps) {
      for (const [name, rewrite] of edits) {
        const file = join(root, name);
        writeFiles(root, { [name]: rewrite(existsSync(file) ? readFileSync(file, 'utf8') : null) });
      }
      await countChecked({ root, paths: [path], scan: ['.'] });
    }
  });
  await fc.assert(property, { seed: 1, numRuns: 12, endOnFailure: true });
});

test.each([
  ['nothing', {}, 0],
  ['a body', { 'cat.php': PROJECT['cat.php'].replace('echo 1', '\necho 2') }, 1],
  ["one method's signature", { 'cat.php': PROJECT['cat.php'].replace('int', 'array') }, 2],
  ['a deleted class', { 'cat.php': null }, 2],
])('a change of %s rechecks only what it must', async (_, edit, count) => {
  const root = await warmProject();
  writeFiles(root, edit);
  expect(await countChecked({ root })).toBe(count);
});

test('a new function is seen by a file whose look-up of it had failed', async () => {
  const root = await warmProject();
  writeFiles(root, { 'new.php': '<?php namespace App; function strlen(array $a): int { return 1; }' });
  expect(await countChecked({ root })).toBeLessThan(4);
});

test('a run on some paths keeps the results of the others', async () => {
  const root = await warmProject();
  expect(await countChecked({ root, paths: ['eat.php'], scan: ['.'] })).toBe(0);
  writeFiles(root, { 'eat.php': '<?php (new Cat())->eat([]);' });
  expect(await countChecked({ root, paths: ['eat.php'], scan: ['.'] })).toBe(1);
  expect(await countChecked({ root })).toBe(0);
});

test('other settings do not reuse the results', async () => {
  const root = await warmProject();
  expect(await countChecked({ root, phpVersion: 80100 })).toBe(5);
  expect(await countChecked({ root })).toBe(0);
});

test('the cache works at another path, and hides itself from git', async () => {
  const root = scratchProject({});
  cpSync(await warmProject(), root, { recursive: true });
  expect(await countChecked({ root })).toBe(0);
  expect(readFileSync(join(root, '.phpcheck-cache/.gitignore'), 'utf8')).toBe('*\n');
});

test("a folder with the user's files is not hidden from git", async () => {
  const root = scratchProject(PROJECT);
  await analyse({ root, cacheDirectory: '.' });
  expect(existsSync(join(root, '.gitignore'))).toBe(false);
});

test('an edit that keeps the size and the modification time is noticed', async () => {
  const root = scratchProject(PROJECT);
  const file = join(root, 'sit.php');
  utimesSync(file, 1000, 1000);
  // The files must look old enough for their times to be trusted.
  const clock = vi.spyOn(Date, 'now').mockReturnValue(Date.now() + 60_000);
  onTestFinished(() => clock.mockRestore());
  await countChecked({ root });
  const { ctimeMs } = statSync(file);
  while (statSync(file).ctimeMs === ctimeMs) {
    writeFileSync(file, PROJECT['sit.php'].replace('sit', 'sat'));
    utimesSync(file, 1000, 1000);
  }
  expect(await countChecked({ root })).toBe(1);
});

test('a file that is edited during a run leaves no wrong result behind', async () => {
  const root = scratchProject(PROJECT);
  await analyse({
    root,
    onProgress: ({ phase }) => phase === 'checking' && writeFiles(root, { 'wrong.php': '<?php' }),
  });
  writeFiles(root, PROJECT);
  expect(await countChecked({ root })).toBeGreaterThan(0);
});

function cacheFile(root: string, prefix: string): string {
  const folder = join(root, '.phpcheck-cache');
  return join(folder, readdirSync(folder).find((name) => name.startsWith(prefix)) ?? 'missing');
}

test.each(['snapshot', 'records'])('damage to the %s gives the right result, and heals', async (prefix) => {
  const root = await warmProject();
  const intact = new Map(['snapshot', 'records'].map((name) => cacheFile(root, name)).map((f) => [f, readFileSync(f)]));
  const file = cacheFile(root, prefix);
  const bytes = readFileSync(file);
  const property = fc.asyncProperty(fc.nat(bytes.length - 1), fc.boolean(), fc.boolean(), async (at, cuts, edits) => {
    for (const [path, content] of intact) writeFileSync(path, content);
    writeFileSync(file, cuts ? bytes.subarray(0, at) : bytes.map((byte, i) => (i === at ? byte ^ 1 : byte)));
    writeFiles(root, { 'cat.php': PROJECT['cat.php'].replace('int', edits ? 'array' : 'int') });
    await countChecked({ root });
    expect(await countChecked({ root })).toBe(0);
  });
  await fc.assert(property, { seed: 1, numRuns: 25 });
});

test('a run that is killed between its two files leaves no wrong result behind', async () => {
  const root = await warmProject();
  const snapshot = readFileSync(cacheFile(root, 'snapshot'));
  for (const type of ['array', 'string', 'bool', 'Cat']) {
    writeFiles(root, { 'cat.php': PROJECT['cat.php'].replace('int', type) });
    await countChecked({ root });
    writeFileSync(cacheFile(root, 'snapshot'), snapshot);
    writeFiles(root, PROJECT);
    await countChecked({ root });
  }
});

test('an edit only adds to the records, and many edits neither lose results nor pile up', async () => {
  const source = (index: number, round: number): string => `<?php function f${index}() { nope(${round}); }`;
  const indexes = Array.from({ length: 12 }, (_, index) => index);
  const root = scratchProject(Object.fromEntries(indexes.map((index) => [`${index}.php`, source(index, 0)])));
  await countChecked({ root });
  const first = readFileSync(cacheFile(root, 'records'));
  const sizes = [];
  for (let round = 1; round <= 60; round++) {
    writeFiles(root, { [`${round % 12}.php`]: source(round % 12, round) });
    expect(await countChecked({ root })).toBe(1);
    const records = readFileSync(cacheFile(root, 'records'));
    if (round === 1) expect(records.subarray(0, first.length)).toEqual(first);
    sizes.push(records.length);
  }
  expect(Math.max(...sizes)).toBeLessThan(5 * first.length);
});

test('a long list of files stays right through an edit, an addition and a deletion', async () => {
  const root = scratchProject(PROJECT);
  const others = Array.from(
    { length: 1100 },
    (_, index) => [`lib/${index}.php`, `<?php function f${index}() {}`] as const,
  );
  writeFiles(root, { ...Object.fromEntries(others), 'use.php': '<?php f0(); f500(); f999();' });
  const clock = vi.spyOn(Date, 'now').mockReturnValue(Date.now() + 60_000);
  onTestFinished(() => clock.mockRestore());
  const options = { root, paths: ['use.php'], scan: ['.'], jobs: 1 };
  await countChecked(options);
  for (const edit of [
    { 'lib/500.php': '<?php' },
    { 'a.php': '<?php function f500(int $a) {}' },
    { 'lib/999.php': null },
  ]) {
    writeFiles(root, edit);
    expect(await countChecked(options)).toBe(1);
    expect(await countChecked(options)).toBe(0);
  }
});

test('only the last few settings keep their results', async () => {
  const root = await warmProject();
  for (const phpVersion of [70400, 80000, 80100, 80200]) await analyse({ root, phpVersion });
  expect(readdirSync(join(root, '.phpcheck-cache')).filter((name) => name.endsWith('.bin'))).toHaveLength(8);
  expect(await countChecked({ root, phpVersion: 80200 })).toBe(0);
});

test('a cache that cannot be written is no error', async () => {
  expect(await countChecked({ root: scratchProject(PROJECT), cacheDirectory: 'cat.php/cache' })).toBe(5);
});

test('runs at the same time agree', async () => {
  const root = scratchProject(PROJECT);
  const [first, second] = await Promise.all([analyse({ root }), analyse({ root })]);
  expect(second).toEqual(first);
  expect(await countChecked({ root })).toBe(0);
});
