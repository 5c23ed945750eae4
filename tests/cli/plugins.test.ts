import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { builtProgram } from './built-program.js';

const program = builtProgram();

test.each([
  ['throws', 'throw new Error("boom")', 'the plugin bad threw in its rule bad.rule: boom'],
  ['ends the process', 'process.exit(0)', 'process.exit()'],
])('a plugin that %s gives exit 2', (_, statement, message) => {
  const folder = mkdtempSync(join(tmpdir(), 'phpcheck-plugin-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  const rule = `{ id: 'bad.rule', level: 'basic', severity: 'error', visit: { Echo() { ${statement}; } } }`;
  writeFileSync(join(folder, 'bad.mjs'), `export default { name: 'bad', rules: [${rule}] };`);
  writeFileSync(join(folder, 'phpcheck.json'), '{ "plugins": ["./bad.mjs"] }');
  writeFileSync(join(folder, 'a.php'), '<?php echo 1;');
  const { status, stdout, stderr } = program.run(folder, 'analyse');
  expect(stdout + stderr).toContain(message);
  expect(status).toBe(2);
});
