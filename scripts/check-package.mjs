// Packs phpcheck, installs the tarball outside the checkout, and uses it as a user would. Needs `npm ci` first.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const checkout = fileURLToPath(new URL('..', import.meta.url));
const project = mkdtempSync(join(tmpdir(), 'phpcheck-package-'));

function run(command, args, { cwd = project, status = 0 } = {}) {
  // On Windows, npm is a batch file.
  const shell = process.platform === 'win32' && command === 'npm';
  const result = spawnSync(command, shell ? args.map((arg) => `"${arg}"`) : args, { cwd, shell, encoding: 'utf8' });
  assert.equal(result.status, status, `${command} ${args.join(' ')}\n${result.error ?? result.stdout + result.stderr}`);
  return result.stdout;
}

function findings(...args) {
  const command = ['exec', '--no', '--', 'phpcheck', 'analyse', '--no-cache', '--format', 'json', ...args];
  return JSON.parse(run('npm', command, { status: 1 })).findings.map(({ file, rule }) => `${file} ${rule}`);
}

try {
  run('npm', ['pack', '--pack-destination', project], { cwd: checkout });
  const [tarball] = readdirSync(project);
  cpSync(join(checkout, 'examples/shop'), project, { recursive: true });
  cpSync(join(checkout, 'tests/package'), project, { recursive: true });
  writeFileSync(join(project, 'package.json'), '{ "private": true, "type": "module" }');
  run('npm', ['install', '--no-audit', '--no-fund', '--prefer-offline', `./${tarball}`]);

  const alone = findings('--jobs', '1');
  assert.ok(alone.includes('src/Checkout/Cart.php null.access'), 'the main job');
  assert.ok(alone.includes('src/Checkout/Discount.php argument.type'), 'the stubs say what round() returns');
  assert.deepEqual(findings('--jobs', '3'), alone, 'worker threads');
  JSON.parse(readFileSync(join(project, 'node_modules/phpcheck/phpcheck.schema.json'), 'utf8'));

  run(process.execPath, [join(checkout, 'node_modules/typescript/bin/tsc')]);
  writeFileSync(join(project, 'phpcheck.json'), '{ "plugins": ["./out/plugin.js"] }');
  const added = findings('--jobs', '3').filter((finding) => !alone.includes(finding));
  assert.deepEqual(added, ['src/Checkout/Discount.php outside.floatMoney'], 'a plugin, in worker threads');
  run(process.execPath, ['out/api.js']);
  console.log(`${tarball} works when installed.`);
} finally {
  rmSync(project, { recursive: true, force: true });
}
