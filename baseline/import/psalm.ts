import { XMLParser, XMLValidator } from 'fast-xml-parser';
import { isRecord } from '../../src/is-record.js';
import { messageOf, UsageError } from '../../src/usage-error.js';
import { countOf, listOf, type Locate, type PeerEntry } from './peer-entry.js';

const ENTITIES: Readonly<Record<string, string>> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

function decodeEntities(text: string): string {
  return text.replace(/&(?:(amp|lt|gt|quot|apos)|#(x[\da-fA-F]{1,5}|\d{1,6}));/g, (_, name?: string, code?: string) =>
    name ? (ENTITIES[name] ?? '') : String.fromCodePoint(Number(`0${code}`)),
  );
}

function parseXml(text: string, name: string): unknown {
  const verdict = XMLValidator.validate(text);
  if (verdict !== true) throw new UsageError(`${name}:${verdict.err.line}: ${verdict.err.msg}`);
  try {
    // The parser limits how many entities it expands, and a large baseline has more.
    return new XMLParser({ ignoreAttributes: false, parseTagValue: false, processEntities: false }).parse(text);
  } catch (error) {
    throw new UsageError(`${name}: ${messageOf(error)}`);
  }
}

function issueEntries(code: string, issue: unknown, paths: readonly string[]): PeerEntry[] {
  const fields = isRecord(issue) ? issue : {};
  const texts = listOf(fields.code).map((snippet) => (typeof snippet === 'string' ? decodeEntities(snippet) : ''));
  const entries: PeerEntry[] = texts.map((text) => ({ peer: 'psalm', code, paths, count: 1, text }));
  // Before Psalm 5.5, an occurrence that spanned lines was counted but not quoted.
  const unquoted = countOf(fields['@_occurrences'], 0) - texts.length;
  if (unquoted > 0) entries.push({ peer: 'psalm', code, paths, count: unquoted, text: '' });
  return entries;
}

export function readPsalm(text: string, name: string, locate: Locate): PeerEntry[] {
  const document = parseXml(text, name);
  if (!isRecord(document) || !('files' in document)) {
    throw new UsageError(`${name} is not a Psalm baseline: its root element is not <files>.`);
  }
  return listOf(isRecord(document.files) ? document.files.file : undefined).flatMap((file) => {
    if (!isRecord(file) || typeof file['@_src'] !== 'string') throw new UsageError(`${name}: a <file> has no "src".`);
    const paths = [locate(decodeEntities(file['@_src']))];
    return Object.entries(file)
      .filter(([key]) => /^\w/.test(key))
      .flatMap(([code, issues]) => listOf(issues).flatMap((issue) => issueEntries(code, issue, paths)));
  });
}
