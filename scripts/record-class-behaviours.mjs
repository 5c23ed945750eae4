// Writes stubs/generated/behaviours.tsv from real PHP. Run it after generate-stubs.mjs. See docs/built-ins.md.
import { readFileSync, writeFileSync } from 'node:fs';
import { NATIVE_VERSION, VERSIONS } from './builtins/versions.mjs';
import { closePhp, runPhp, runPhpJson, WASM_VERSIONS } from './lib/php-runner.mjs';

const fileUrl = (path) => new URL(path, import.meta.url);
const code = readFileSync(fileUrl('builtins/behaviours.php'), 'utf8');

async function observe(version) {
  const options = { extensions: version === 'native' ? [] : ['intl'] };
  const ask = (call) => `${code}echo json_encode(${call});`;
  const found = await runPhpJson(version, ask('cloningAndComparison()'), options);
  for (const name of await runPhpJson(version, ask('constructorCandidates()'), options)) {
    // Each class gets a request of its own, because PHP 7 answers for some with a fatal error.
    const { stdout } = await runPhp(version, ask(`needsConstructor('${name}')`), options);
    if (stdout === 'true' || stdout.includes('initialized')) found[name].push('needsConstructor');
    else if (stdout !== 'false') console.error(`PHP ${version} gave no answer for ${name}: ${stdout.trim()}`);
  }
  closePhp();
  return found;
}

const seen = {};
for (const version of ['native', ...WASM_VERSIONS]) seen[version] = await observe(version);

/** Versions older than any build follow the oldest, and a class that only the native build has follows that one. */
function behavioursOf(name, version) {
  const nativeOnly = name in seen[NATIVE_VERSION] ? undefined : seen.native[name];
  return (seen[version] ?? seen[WASM_VERSIONS[0]])[name] ?? nativeOnly ?? [];
}

const heads = readFileSync(fileUrl('../stubs/generated/classes.tsv'), 'latin1')
  .split('\n')
  .map((line) => line.split('\t'))
  .filter(([, , , extension]) => extension);
const rows = [];
for (const [name, since, until, extension] of heads) {
  for (const version of VERSIONS.filter((known) => since <= known && known <= until)) {
    const previous = VERSIONS[VERSIONS.indexOf(version) - 1];
    for (const behaviour of behavioursOf(name, version)) {
      const row = rows.findLast((row) => row.name === name && row.behaviour === behaviour && row.until === previous);
      if (row) row.until = version;
      else rows.push({ name, since: version, until: version, extension, behaviour });
    }
  }
}
writeFileSync(
  fileUrl('../stubs/generated/behaviours.tsv'),
  rows.map((row) => `${Object.values(row).join('\t')}\n`).join(''),
);
console.log(`behaviours.tsv: ${rows.length} rows`);
