import { attempt, Cursor, DocProblem } from './cursor.js';
import { readerOf } from './tag-readers.js';
import type { DocTag, ParsedDoc } from './tags.js';

/** A tool's own tag says what the plain one cannot, so it wins. Later ones beat earlier ones. */
const PREFIXES = ['phan-', 'psalm-', 'phpstan-'];
const TAG_NAME = /[\w\\-]*/y;

/** The offset of the next `@` that starts a line, or -1. Any other is prose. */
export function findTag(comment: string, from = 0): number {
  for (let at = comment.indexOf('@', from); at >= 0; at = comment.indexOf('@', at + 1)) {
    let before = at - 1;
    while (before >= 0 && ' \t*'.includes(comment.charAt(before))) before--;
    if (before <= 0 || comment[before] === '\n' || comment[before] === '\r') return at;
  }
  return -1;
}

/** Enough for the comments of a large project, while bounding what a long-lived process keeps. */
const MAX_REMEMBERED_DOCS = 30_000;
const remembered = new Map<string, ParsedDoc>();

/** Reads the tags of a doc comment, or of its tail. It never throws. Signatures and rules share one parse. */
export function parseDoc(comment: string): ParsedDoc {
  let parsed = remembered.get(comment);
  if (parsed === undefined) {
    if (remembered.size >= MAX_REMEMBERED_DOCS) remembered.clear();
    remembered.set(comment, (parsed = readTags(comment)));
  }
  return parsed;
}

function readTags(comment: string): ParsedDoc {
  const tags: DocTag[] = [];
  const malformed: ParsedDoc['malformed'][number][] = [];
  const end = comment.endsWith('*/') ? comment.length - 2 : comment.length;
  for (let next = findTag(comment); next >= 0;) {
    const offset = next;
    next = findTag(comment, offset + 1);
    TAG_NAME.lastIndex = offset + 1;
    TAG_NAME.test(comment);
    const bodyStart = TAG_NAME.lastIndex;
    const written = comment.slice(offset + 1, bodyStart);
    const priority = PREFIXES.findIndex((prefix) => written.startsWith(prefix)) + 1;
    const read = readerOf(priority > 0 ? written.slice(written.indexOf('-') + 1) : written);
    if (!read) continue;
    const cursor = new Cursor(comment.slice(bodyStart, next < 0 ? end : next), bodyStart);
    const content = attempt(() => read(cursor, priority > 0));
    if (content instanceof DocProblem) malformed.push({ written, offset, end: bodyStart, priority, problem: content });
    else if (content) tags.push(Object.assign(content, { written, offset, end: cursor.offset, priority }));
  }
  return { tags: tags.sort((a, b) => b.priority - a.priority), malformed };
}
