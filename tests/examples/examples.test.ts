import { spawnSync } from 'node:child_process';
import {
  appendFileSync,
  cpSync,
  mkdirSync,
  mkdtempSync,
  rmSync,
  readFileSync,
  renameSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import type { Finding } from '../../src/index.js';
import { builtProgram } from '../cli/built-program.js';

const program = builtProgram();

function copyOf(example: string): string {
  const folder = mkdtempSync(join(tmpdir(), 'phpcheck-example-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  cpSync(join('examples', example), folder, { recursive: true, filter: (path) => basename(path) !== 'node_modules' });
  return folder;
}

function findingsIn(folder: string): string[] {
  const { findings } = JSON.parse(program.run(folder, 'analyse --format json').stdout) as { findings: Finding[] };
  return findings.map(({ file, rule }) => `${basename(file)} ${rule}`);
}

test('the shop has its six bugs, and nothing else', () => {
  expect(findingsIn(copyOf('shop'))).toEqual([
    'Product.php bool.zeroOrFalse',
    'Cart.php null.access',
    'Delivery.php match.unhandled',
    'Discount.php argument.type',
    'Receipt.php offset.notFound',
    'Receipt.php method.notFound',
  ]);
});

test('the plugin works, and passes its own tests', () => {
  const folder = copyOf('plugin');
  mkdirSync(join(folder, 'node_modules'));
  symlinkSync(program.home, join(folder, 'node_modules/phpcheck'), 'junction');
  expect(findingsIn(folder)).toEqual(['address.php acme.debugOutput', 'address.php argument.type']);
  const { status, stdout } = spawnSync(process.execPath, ['--test', 'plugin.test.js'], {
    cwd: folder,
    encoding: 'utf8',
  });
  expect(stdout).toMatch(/pass 2/);
  expect(status).toBe(0);
});

test('the legacy project goes as its README says', () => {
  const folder = copyOf('legacy');
  const path = (name: string): string => join(folder, name);
  const read = (name: string): string => readFileSync(path(name), 'utf8');
  expect(program.run(folder, 'analyse').status).toBe(1);
  expect(program.run(folder, 'baseline create').status).toBe(0);
  expect(read('phpcheck-baseline.jsonl')).toContain('nmae');

  renameSync(path('lib/format.php'), path('lib/text.php'));
  writeFileSync(path('lib/text.php'), read('lib/text.php').replaceAll('    ', '\t'));
  expect(program.run(folder, 'analyse').status).toBe(0);

  const index = read('index.php');
  appendFileSync(path('index.php'), 'echo greting(new Member());\n');
  expect(findingsIn(folder)).toEqual(['index.php function.notFound']);
  writeFileSync(path('index.php'), index);

  writeFileSync(path('lib/text.php'), read('lib/text.php').replace('nmae', 'name'));
  const fixed = program.run(folder, 'analyse');
  expect(fixed.status).toBe(0);
  expect(fixed.stdout + fixed.stderr).toContain('baseline update');
  expect(program.run(folder, 'baseline update').status).toBe(0);
  expect(read('phpcheck-baseline.jsonl')).not.toContain('nmae');
  expect(program.run(folder, 'baseline stats').stdout).toContain('variable.undefined');
});
