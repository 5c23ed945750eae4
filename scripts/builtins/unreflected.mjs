// Reads unreflected.txt: the symbols that no build at hand has.
import { readFileSync } from 'node:fs';
import { VERSIONS } from './versions.mjs';

function parseLine(line, section) {
  const [head, rest] = [line.slice(0, line.indexOf(' ')), line.slice(line.indexOf(' ') + 1)];
  if (head === 'constants') {
    const [type, ...constants] = rest.split(' ');
    return constants.map((name) => ({
      ...section,
      kind: 'constant',
      name,
      text: `/** @var ${type} */ const _ = UNKNOWN;`,
    }));
  }
  if (head.endsWith('::')) return [{ ...section, kind: 'class', name: head.slice(0, -2), extension: '', text: rest }];
  const [, keyword, name] = /\b(function|class|interface|enum) ([\w\\]+)/.exec(line);
  const text = line.replace(`${keyword} ${name}`, `${keyword} _`);
  return [
    keyword === 'function'
      ? { ...section, kind: keyword, name, text: `${text} {}` }
      : { ...section, kind: 'class', name, text },
  ];
}

export function unreflectedRows(reflected) {
  const rows = [];
  let section;
  for (const line of readFileSync(new URL('unreflected.txt', import.meta.url), 'utf8').split('\n')) {
    const header = /^\[(\S+)(?: (\S*)-(\S*))?\]$/.exec(line);
    if (header)
      section = { extension: header[1], since: header[2] || VERSIONS[0], until: header[3] || VERSIONS.at(-1) };
    else if (line !== '' && !line.startsWith('# ')) rows.push(...parseLine(line, section));
  }
  // Real PHP has the last word on any symbol that it knows.
  const known = new Set(reflected.map((row) => `${row.kind} ${row.name}`));
  const missing = rows.filter((row) => row.extension === '' || !known.has(`${row.kind} ${row.name}`));
  // In ds 2, Seq takes over from Vector.
  const seq = reflected.filter((row) => row.name === 'Ds\\Vector' && row.extension === '');
  return [
    ...missing,
    ...seq.map((row) => ({
      ...row,
      name: 'Ds\\Seq',
      text: row.text.replace(/Ds\\(Vector|Sequence|Collection)/g, 'Ds\\Seq'),
    })),
  ];
}
