import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { analyse } from '../../../src/run/index.js';
import { scratchProject } from '../../project/scratch-project.js';

const FOLDER = fileURLToPath(new URL('../../../examples/subjects', import.meta.url));

test('each example program gets the one finding that its README gives', async () => {
  const files = Object.fromEntries(
    readdirSync(FOLDER)
      .filter((name) => !name.startsWith('.'))
      .map((name) => [name, readFileSync(join(FOLDER, name), 'utf8')]),
  );
  const promised = [...(files['README.md'] ?? '').matchAll(/`([\w.]+)` at `(\S+)`/g)].map(
    ([, rule, place]) => `${place} ${rule}`,
  );
  const { findings } = await analyse({ root: scratchProject(files), cache: false });
  expect(promised).toHaveLength(Object.keys(files).filter((name) => name.endsWith('.php')).length);
  expect(findings.map(({ file, line, rule }) => `${file}:${line} ${rule}`).sort()).toEqual(promised.sort());
});
