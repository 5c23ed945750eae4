import { parse, TomlError } from 'smol-toml';
import { isRecord } from '../../src/is-record.js';
import { messageOf, UsageError } from '../../src/usage-error.js';
import { countOf, listOf, type Locate, type PeerEntry } from './peer-entry.js';

function parseToml(text: string, name: string): Record<string, unknown> {
  try {
    return parse(text);
  } catch (error) {
    const place = error instanceof TomlError ? `${name}:${error.line}` : name;
    throw new UsageError(`${place}: ${messageOf(error).split('\n')[0]}`);
  }
}

/** Reads both variants: a loose baseline has `issues`, and a strict one has `entries` by file. */
export function readMago(text: string, name: string, locate: Locate): PeerEntry[] {
  const { variant, issues, entries } = parseToml(text, name);
  if (variant === undefined && issues === undefined && entries === undefined) {
    throw new UsageError(`${name} is not a Mago baseline: it has neither "issues" nor "entries".`);
  }
  const toEntry = (issue: unknown, knownFile?: string): PeerEntry => {
    const { file = knownFile, code, message, count, start_line: start } = isRecord(issue) ? issue : {};
    if (typeof file !== 'string' || typeof code !== 'string') {
      throw new UsageError(`${name}: an issue has no "file" or no "code".`);
    }
    const text = typeof message === 'string' ? message : '';
    // Mago counts lines from 0.
    const line = typeof start === 'number' ? start + 1 : undefined;
    return { peer: 'mago', code, paths: [locate(file)], count: countOf(count, 1), text, line };
  };
  const strict = Object.entries(isRecord(entries) ? entries : {}).flatMap(([file, entry]) =>
    listOf(isRecord(entry) ? entry.issues : undefined).map((issue) => toEntry(issue, file)),
  );
  return strict.concat(listOf(issues).map((issue) => toEntry(issue)));
}
