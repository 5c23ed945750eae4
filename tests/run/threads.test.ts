import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import type { Finding } from '../../src/finding.js';
import { createStoreMemory, DeclarationStore } from '../../src/run/threads/declaration-store.js';
import { createQueueMemory, WorkQueue } from '../../src/run/threads/work-queue.js';
import { builtProgram } from '../cli/built-program.js';
import { type Files, scratchProject, writeFiles } from '../project/scratch-project.js';
import { randomProject } from './random-project.js';

test('a held file goes to its holder, unless another thread has nothing else to do', () => {
  const memory = createQueueMemory(5);
  const [one, other] = [new WorkQueue(memory), new WorkQueue(memory)];
  one.fill([3, 2, 1, 0]);
  expect([one.hold(3), one.hold(1), other.hold(1), one.hold(4)]).toEqual([true, true, false, false]);
  expect([other.take(), one.take(), other.take(), other.take(), one.take()]).toEqual([2, 1, 0, 3, undefined]);
});

test('the store gives each file to one thread, and declines what does not fit', () => {
  const store = new DeclarationStore(createStoreMemory(2, 3));
  expect([store.claim(0), store.claim(0)]).toEqual([true, false]);
  store.publish(0, Uint8Array.of(1, 2));
  store.publish(1, Uint8Array.of(3, 4));
  expect([store.read(0), store.read(1)]).toEqual([Uint8Array.of(1, 2), undefined]);
});

// Workers and plugins need the bundle.
describe('the built program', () => {
  const program = builtProgram();

  function run(cwd: string, ...args: string[]): { status: number | null; stderr: string; findings: Finding[] } {
    const { status, stdout, stderr } = program.run(cwd, `analyse --format json ${args.join(' ')}`);
    return { status, stderr, findings: stdout ? (JSON.parse(stdout) as { findings: Finding[] }).findings : [] };
  }

  /** It holds each thread at its first file until all have one, or the main thread would do a small project alone. */
  const rendezvous = (threads: number): string => `
    import { mkdirSync, readdirSync } from 'node:fs';
    import { threadId } from 'node:worker_threads';
    export default { name: 'rendezvous', rules: [{
      id: 'test.wait', level: 'basic', severity: 'error', summary: '', explanation: '', examples: { wrong: '', right: '' },
      visit: { SourceFile() {
        const folder = '.threads/' + process.pid;
        mkdirSync(folder + '/' + threadId, { recursive: true });
        while (readdirSync(folder).length < ${threads}) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5);
      } },
    }] };`;

  test('one thread finds what three find, and the cache that three leave is sound', () => {
    const filler = Object.fromEntries(['p', 'q', 'r'].map((name) => [`src/${name}.php`, '<?php new Ant(feed());']));
    for (const files of fc.sample(randomProject, { seed: 2, numRuns: 4 })) {
      const root = scratchProject({ ...files, ...filler, 'rendezvous.mjs': rendezvous(3) });
      const expected = run(root, 'src', '--scan', 'lib', '--jobs', '1', '--no-cache');
      expect(expected.findings.length).toBeGreaterThan(0);
      writeFiles(root, { 'phpcheck.json': { plugins: ['./rendezvous.mjs'] } });
      expect(run(root, 'src', '--scan', 'lib', '--jobs', '3')).toEqual(expected);
      expect(run(root, 'src', '--scan', 'lib', '--jobs', '3')).toEqual(expected);
    }
  });

  const plugin = (body: string): string => `
    export default { name: 'acme', rules: [{
      id: 'acme.echo', level: 'basic', severity: 'error', summary: '', explanation: '', examples: { wrong: '', right: '' },
      visit: { Echo(node, context) { ${body} } },
    }] };`;
  const withPlugin = (specifier: string, files: Files): string =>
    scratchProject({
      'a.php': '<?php echo 1;',
      'b.php': '<?php nope();',
      'phpcheck.json': { plugins: [specifier] },
      ...files,
    });

  test('an edit of what a plugin imports empties the cache', () => {
    const root = withPlugin('./acme.mjs', {
      'acme.mjs': `import { text } from './text.mjs'; ${plugin('context.report(node, text);')}`,
      'text.mjs': "export const text = 'Old.';",
    });
    expect(run(root).findings[0]?.message).toBe('Old.');
    writeFiles(root, { 'text.mjs': "export const text = 'New.';" });
    expect(run(root).findings[0]?.message).toBe('New.');
  });

  test('a plugin may be a package that only exports a module', () => {
    const root = withPlugin('@acme/rules', {
      'node_modules/@acme/rules/package.json': { type: 'module', exports: { '.': { import: './main.js' } } },
      'node_modules/@acme/rules/main.js': plugin("context.report(node, 'No echo.');"),
    });
    expect(run(root).findings[0]?.rule).toBe('acme.echo');
  });

  test('a plugin that throws is named, on every run, and other files are still checked', () => {
    const root = withPlugin('./acme.mjs', { 'acme.mjs': plugin("throw new Error('oops');") });
    const first = run(root);
    expect(first).toMatchObject({
      status: 2,
      findings: [
        { file: 'a.php', rule: 'internal.error', message: expect.stringContaining('acme') },
        { file: 'b.php' },
      ],
    });
    expect(run(root)).toEqual(first);
  });

  test.each([
    [null, 'Cannot find the plugin ./acme.mjs'],
    ["throw new Error('oops');", 'The plugin ./acme.mjs failed to load: oops'],
    ['export const name = 1;', 'The plugin ./acme.mjs must have a default export'],
    [
      "export default { name: 'acme', rules: [{ id: 'acme.a' }] };",
      'The rule acme.a of the plugin ./acme.mjs needs a "visit" object',
    ],
    ["export default { name: 'acme', rules: [{ id: 'acme.a', visit: { Ecko() {} } }] };", 'Did you mean "Echo"?'],
    ["export default { name: 'acme', rules: [{ id: 'acme.a', visit: { Echo: 1 } }] };", 'is not a function'],
  ])('a plugin that cannot be loaded is named: %s', (source, message) => {
    const result = run(withPlugin('./acme.mjs', { 'acme.mjs': source }), '--jobs', '2');
    expect(result).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
  });
});
