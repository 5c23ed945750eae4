// Records whether each version of PHP accepts (.), warns of (w) or refuses (E) each declaration snippet.
// Snippets that are recorded already are kept; delete the file to ask again.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { readSnippets } from '../tests/rules/declarations/snippets.mjs';
import { closePhp, runPhp, WASM_VERSIONS } from './lib/php-runner.mjs';

const TARGET = new URL('../tests/rules/declarations/php-verdicts.json', import.meta.url);

async function verdictOf(version, code) {
  const { stdout, stderr } = await runPhp(version, code);
  if (/(Fatal|Parse) error/.test(stdout + stderr)) return 'E';
  return /Warning|Notice|Deprecated/.test(stdout + stderr) ? 'w' : '.';
}

const known = existsSync(TARGET) ? JSON.parse(readFileSync(TARGET, 'utf8')).verdicts : {};
const verdicts = {};
for (const { line, code } of readSnippets()) {
  verdicts[line] = known[line] ?? '';
  if (!known[line]) for (const version of WASM_VERSIONS) verdicts[line] += await verdictOf(version, code);
}
writeFileSync(TARGET, `${JSON.stringify({ versions: WASM_VERSIONS, verdicts }, null, 2)}\n`);
closePhp();
