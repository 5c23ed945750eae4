import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { analyse } from '../../src/index.js';

test('deep indentation does not change the code that identifies a finding', async () => {
  const root = mkdtempSync(join(tmpdir(), 'phpcheck-layout-'));
  onTestFinished(() => rmSync(root, { recursive: true, force: true }));
  const codesWith = async (indent: string): Promise<string[]> => {
    const array = `[\n${indent}'a' => 1,\n${indent}'b' => 2,\n${indent}]`;
    writeFileSync(join(root, 'a.php'), `<?php function f(): int { strlen(${array}); return ${array}; }`);
    return (await analyse({ root, cache: false })).findings.map(({ rule, code }) => `${rule} ${code}`);
  };
  const narrow = await codesWith('\t');
  expect(narrow).toContain("return.type ['a'=>1, 'b'=>2]");
  expect(await codesWith(' '.repeat(40))).toEqual(narrow);
});
