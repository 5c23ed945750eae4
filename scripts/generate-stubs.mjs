// Writes stubs/generated/{functions,classes,constants}.tsv from real PHP. See docs/built-ins.md.
import { readFileSync, writeFileSync } from 'node:fs';
import { printMember, printSymbol } from './builtins/print.mjs';
import { unreflectedRows } from './builtins/unreflected.mjs';
import { NATIVE_VERSION, symbolsByVersion, VERSIONS } from './builtins/versions.mjs';
import { closePhp, runPhp, runPhpJson, WASM_VERSIONS } from './lib/php-runner.mjs';

const FILES = { function: 'functions.tsv', class: 'classes.tsv', constant: 'constants.tsv' };
/** They slow or disturb every run of PHP, so they are usually installed but switched off. */
const SWITCHED_OFF = ['xdebug', 'pcov', 'snmp', 'tideways_xhprof'];
const fileUrl = (path) => new URL(path, import.meta.url);

async function reflectAll() {
  const { stdout } = await runPhp('native', '<?php echo PHP_VERSION;');
  if (!stdout.startsWith(`${NATIVE_VERSION}.`))
    throw new Error(`\`php\` must be PHP ${NATIVE_VERSION}, not ${stdout}.`);
  const code = readFileSync(fileUrl('builtins/reflect.php'), 'utf8');
  const reflected = { native: await runPhpJson('native', code, { extensions: SWITCHED_OFF }) };
  for (const version of WASM_VERSIONS) {
    reflected[version] = await runPhpJson(version, code, { extensions: ['intl'] });
    closePhp();
  }
  return reflected;
}

/** One row per text and unbroken run of versions. A member's row has the name of its class and no extension. */
function reflectedRows(byVersion) {
  const rows = [];
  const latest = new Map();
  VERSIONS.forEach((version, index) => {
    const add = ({ kind, name }, extension, text) => {
      const key = [kind, name, extension, text].join('\t');
      const row = latest.get(key);
      if (row && row.until === VERSIONS[index - 1]) row.until = version;
      else rows.push(latest.set(key, { kind, name, extension, text, since: version, until: version }).get(key));
    };
    for (const symbol of byVersion.get(version).values()) {
      if (symbol.kind === 'alias') continue;
      add(symbol, symbol.extension, printSymbol(symbol));
      for (const member of symbol.members?.values() ?? []) add(symbol, '', printMember(member, symbol));
    }
  });
  return rows;
}

/** An extension that is not installed here would otherwise drop out of the data unnoticed. */
function checkNothingLost(rows) {
  const present = new Set(rows.map((row) => row.extension));
  const lines = Object.values(FILES).flatMap((file) =>
    readFileSync(fileUrl(`../stubs/generated/${file}`), 'latin1').split('\n'),
  );
  const lost = new Set(lines.map((line) => line.split('\t')[3]).filter((name) => name && !present.has(name)));
  if (lost.size > 0) throw new Error(`Install these PHP extensions first: ${[...lost].join(', ')}.`);
}

/** The reader finds rows by binary search on this key. */
function sortKey({ kind, name }) {
  return kind === 'constant' ? name.replace(/^.*\\/, (namespace) => namespace.toLowerCase()) : name.toLowerCase();
}

const reflected = reflectedRows(symbolsByVersion(await reflectAll()));
const rows = [...reflected, ...unreflectedRows(reflected)];
checkNothingLost(rows);
rows.sort((a, b) => (sortKey(a) < sortKey(b) ? -1 : sortKey(a) > sortKey(b) ? 1 : 0));
for (const [kind, file] of Object.entries(FILES)) {
  const lines = rows
    .filter((row) => row.kind === kind)
    .map((row) => `${[row.name, row.since, row.until, row.extension, row.text].join('\t')}\n`);
  writeFileSync(fileUrl(`../stubs/generated/${file}`), lines.join(''));
  console.log(`${file}: ${lines.length} rows`);
}
