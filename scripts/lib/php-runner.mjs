// Runs PHP code on real PHP, for the scripts that record its answers. The product and its tests never need this.
import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';

/** The versions that @php-wasm/node has. `runPhp` also takes 'native', the `php` on the PATH. */
export const WASM_VERSIONS = ['7.4', '8.0', '8.1', '8.2', '8.3', '8.4', '8.5'];

const WASM_PACKAGE = '@php-wasm/node@3.1.54';
const WASM_FOLDER = resolve(process.env.PHP_WASM_DIR ?? join(tmpdir(), 'php-wasm'));
const runtimes = new Map();

/**
 * Runs a whole PHP file, given with its opening tag, in a fresh request. Text is UTF-8.
 * Gives `{ stdout, stderr, exitCode }`; a fatal error in PHP is a result, not an exception.
 * `extensions` are loaded as well: for WebAssembly only 'intl' exists.
 */
export async function runPhp(version, code, { extensions = [] } = {}) {
  return version === 'native' ? runNative(code, extensions) : runWasm(version, code, extensions);
}

/** Runs code that prints one JSON value, and gives that value. */
export async function runPhpJson(version, code, options) {
  const { stdout, stderr } = await runPhp(version, code, options);
  try {
    return JSON.parse(stdout);
  } catch {
    throw new Error(`PHP ${version} did not print JSON:\n${stdout.slice(0, 1000)}\n${stderr.slice(-1000)}`);
  }
}

/** Call it last: a live WebAssembly runtime keeps Node from exiting. */
export function closePhp() {
  for (const php of runtimes.values()) php.exit();
  runtimes.clear();
}

function runNative(code, extensions) {
  const flags = extensions.flatMap((name) => ['-d', `${name === 'xdebug' ? 'zend_extension' : 'extension'}=${name}`]);
  const result = spawnSync('php', flags, { input: code, encoding: 'utf8', maxBuffer: Infinity });
  if (result.error) throw new Error(`Cannot run \`php\`: ${result.error.message}. Install PHP's command line first.`);
  return { stdout: result.stdout, stderr: result.stderr, exitCode: result.status ?? 255 };
}

async function runWasm(version, code, extensions) {
  if (!WASM_VERSIONS.includes(version)) {
    throw new Error(`No PHP ${version}: use 'native' or one of ${WASM_VERSIONS.join(', ')}.`);
  }
  const key = [version, ...extensions].join(' ');
  if (!runtimes.has(key)) runtimes.set(key, await startWasm(version, extensions));
  try {
    const response = await runtimes.get(key).run({ code });
    return { stdout: response.text, stderr: response.errors, exitCode: response.exitCode };
  } catch (error) {
    if (!error.response) {
      runtimes.delete(key);
      throw error;
    }
    return { stdout: error.response.text, stderr: error.response.errors, exitCode: error.response.exitCode };
  }
}

async function startWasm(version, extensions) {
  const require = createRequire(join(WASM_FOLDER, 'package.json'));
  try {
    require.resolve('@php-wasm/node');
  } catch {
    throw new Error(
      `${WASM_PACKAGE} is not in ${WASM_FOLDER}. It is large, so it is kept outside the project. Run\n` +
        `  npm install --prefix ${WASM_FOLDER} ${WASM_PACKAGE}\nor set PHP_WASM_DIR to a folder that has it.`,
    );
  }
  const { loadNodeRuntime } = require('@php-wasm/node');
  const { PHP, setPhpIniEntries } = require('@php-wasm/universal');
  const php = new PHP(await loadNodeRuntime(version, { extensions, emscriptenOptions: { processId: 1 } }));
  await setPhpIniEntries(php, { html_errors: 0, memory_limit: '1G' });
  return php;
}
