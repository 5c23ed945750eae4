import { expect, onTestFinished, test, vi } from 'vitest';
import { watch } from '../../src/run/index.js';
import { messageOf } from '../../src/usage-error.js';
import { type Files, scratchProject, writeFiles } from '../project/scratch-project.js';

test('checks again after each change, and goes on after an error', async () => {
  const root = scratchProject({ 'src/a.php': '<?php feed();' });
  const stop = new AbortController();
  onTestFinished(() => stop.abort());
  let latest: unknown;
  const watching = watch(
    { root, paths: ['src'] },
    {
      onResult: ({ findings }) => void (latest = findings.map(({ rule }) => rule)),
      onError: (error) => (latest = messageOf(error)),
      signal: stop.signal,
    },
  );
  const steps: [Files, unknown][] = [
    [{}, ['function.notFound']],
    [{ 'src/new/b.php': '<?php function feed() {}' }, []],
    [{ 'src/new/b.php': '<?php function feed($what) {}' }, ['argument.count']],
    [{ src: null }, 'The path src does not exist.'],
    [{ 'src/a.php': '<?php' }, []],
    [{ 'src/a.php': '<?php new Cat();' }, ['class.notFound']],
  ];
  for (const [edit, expected] of steps) {
    writeFiles(root, edit);
    await vi.waitFor(() => expect(latest).toEqual(expected), 30_000);
  }
  stop.abort();
  await watching;
});

test('refuses to watch nothing', async () => {
  const listener = { onResult: vi.fn(), onError: vi.fn() };
  await expect(watch({ root: scratchProject({}) }, listener)).rejects.toThrow('No files to analyse');
});
