import { existsSync, realpathSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { isRecord } from '../../src/is-record.js';
import { NeonError, parseNeon } from '../../src/neon.js';
import { UsageError } from '../../src/usage-error.js';
import { readTextFile } from '../../src/text-file.js';
import { countOf, listOf, type PeerEntry } from './peer-entry.js';
import { identifierFor } from './phpstan-messages.js';

const stringsIn = (...values: unknown[]): string[] =>
  values.flatMap(listOf).filter((value) => typeof value === 'string');
const withoutConfigEscapes = (text: string): string => text.replaceAll('%%', '%').replace(/^@@/, '@');

/** The text that a generated pattern matches. Of a hand-written one, it keeps the literal words. */
function messageOfPattern(pattern: string): string {
  const body = pattern.slice(1, Math.max(1, pattern.lastIndexOf(pattern.charAt(0)))).replace(/^\^|(?<!\\)\$$/g, '');
  return body.replace(/\\(\d{3}|[^])|\[(?:\\.|[^\]\\[])*\]/g, (_, escaped?: string) =>
    escaped === undefined || /\w/.test(escaped) ? ' ' : escaped,
  );
}

function entriesOf(item: unknown, locate: (path: string) => string): PeerEntry[] {
  const fields = isRecord(item) ? item : { message: item };
  const texts = [
    ...stringsIn(fields.message, fields.messages).map(withoutConfigEscapes).map(messageOfPattern),
    ...stringsIn(fields.rawMessage, fields.rawMessages).map(withoutConfigEscapes),
  ];
  const identifiers = stringsIn(fields.identifier, fields.identifiers);
  const paths = stringsIn(fields.path, fields.paths).map(locate);
  const count = countOf(fields.count, Infinity);
  return (texts.length > 0 ? texts : ['']).flatMap((text) =>
    (identifiers.length > 0 ? identifiers : [identifierFor(text)]).map((code) => ({
      peer: 'phpstan',
      code,
      paths,
      count,
      text,
    })),
  );
}

async function readDocument(path: string): Promise<unknown> {
  if (path.toLowerCase().endsWith('.php')) return (await import('./php-data.js')).readPhpData(path);
  try {
    return parseNeon(readTextFile(path));
  } catch (error) {
    throw error instanceof NeonError ? new UsageError(`${path}:${error.line}: ${error.message}.`) : error;
  }
}

/** Reads a baseline or a configuration, NEON or PHP, and all that it includes. */
export async function readPhpstan(first: string, root: string, warn: (note: string) => void): Promise<PeerEntry[]> {
  const entries: PeerEntry[] = [];
  const queue = [first];
  const seen = new Set<string>();
  for (const path of queue) {
    const document = await readDocument(path);
    if (seen.has(realpathSync(path))) continue;
    seen.add(realpathSync(path));
    if (document === null || (Array.isArray(document) && document.length === 0)) continue;
    if (!isRecord(document) || (path === first && !('parameters' in document || 'includes' in document))) {
      throw new UsageError(`${path} is not a PHPStan baseline: it has neither "parameters" nor "includes".`);
    }

    const locate = (written: string): string => {
      const expanded = written.replace(/^%currentWorkingDirectory%|^%rootDir%/, (name) =>
        name === '%rootDir%' ? resolve(root, 'vendor/phpstan/phpstan') : root,
      );
      return resolve(dirname(path), withoutConfigEscapes(expanded).replaceAll('\\', '/'));
    };
    for (const include of stringsIn(document.includes)) {
      if (existsSync(locate(include))) queue.push(locate(include));
      else warn(`Skipped ${include}, which ${path} includes: there is no such file.`);
    }
    const parameters = isRecord(document.parameters) ? document.parameters : {};
    for (const item of listOf(parameters.ignoreErrors ?? parameters['ignoreErrors!']))
      entries.push(...entriesOf(item, locate));
  }
  return entries;
}
