import { closeSync, fstatSync, openSync, readSync, type Stats, statSync } from 'node:fs';
import { isAbsolute, sep } from 'node:path';
import { type NameKind, type ScannedName, scanNames } from '../../project/name-scanner.js';
import type { Role } from '../../project/project.js';
import { hashOf } from '../hash.js';

/** What is known of a file without parsing it. */
export interface IndexedFile {
  readonly path: string;
  readonly role: Role;
  readonly size: number;
  /** Empty if the file cannot be read. */
  readonly hash: string;
  /** While a file keeps its stamp it keeps its content. Empty if that cannot be relied on. */
  readonly stamp: string;
  /** The names that it declares, packed into one string, which is cheap to store and to send. */
  readonly names: string;
}

export interface FileContent {
  /** Valid until the next file is read. */
  readonly bytes: Buffer;
  readonly hash: string;
  readonly stamp: string;
}

/** A file this young could be written again without its times changing: some file systems count in steps of 2 s. */
const UNSETTLED_MILLISECONDS = 2500;

const KIND_LETTERS: Record<NameKind, string> = { class: 'c', function: 'f', constant: 'k', computed: '?' };
const KINDS = new Map(Object.entries(KIND_LETTERS).map(([kind, letter]) => [letter, kind as NameKind]));

/** Reused, because a buffer for each of many thousand files keeps the garbage collector busy. */
let scratch = Buffer.alloc(0);

export function readContent(root: string, path: string): FileContent {
  const descriptor = openSync(absolutePath(root, path), 'r');
  try {
    // The stamp is taken first, so that a write during the read cannot hide behind it.
    const stats = fstatSync(descriptor);
    const isSettled = Date.now() - Math.max(stats.mtimeMs, stats.ctimeMs) > UNSETTLED_MILLISECONDS;
    if (scratch.length < stats.size) scratch = Buffer.allocUnsafeSlow(2 * stats.size);
    let length = 0;
    while (length < stats.size) {
      const count = readSync(descriptor, scratch, length, stats.size - length, length);
      if (count === 0) break;
      length += count;
    }
    const bytes = scratch.subarray(0, length);
    return { bytes, hash: hashOf(bytes), stamp: isSettled ? stampOf(stats) : '' };
  } finally {
    closeSync(descriptor);
  }
}

/** `previous` spares the scan if the content is still the same. */
export function indexFile(root: string, path: string, role: Role, previous?: IndexedFile): IndexedFile {
  let content: FileContent;
  try {
    content = readContent(root, path);
  } catch {
    return { path, role, size: 0, hash: '', stamp: '', names: '' };
  }
  const { bytes, hash, stamp } = content;
  const names = previous?.hash === hash ? previous.names : packNames(scanNames(bytes.toString('latin1')));
  return { path, role, size: bytes.length, hash, stamp, names };
}

export function isUntouched(root: string, file: IndexedFile): boolean {
  try {
    return file.stamp !== '' && file.stamp === stampOf(statSync(absolutePath(root, file.path)));
  } catch {
    return false;
  }
}

export function compareByPath(a: IndexedFile, b: IndexedFile): number {
  return a.path < b.path ? -1 : 1;
}

export function namesOf(file: IndexedFile): ScannedName[] {
  if (file.names === '') return [];
  return file.names
    .split(' ')
    .map((entry) => ({ kind: KINDS.get(entry.charAt(0)) ?? 'computed', name: entry.slice(1) }));
}

function packNames(names: readonly ScannedName[]): string {
  const packed = names.map(({ kind, name }) => KIND_LETTERS[kind] + name).join(' ');
  // A copy: a slice of the source would keep the whole of it in memory.
  return Buffer.from(packed, 'latin1').toString('latin1');
}

/** No program can set the change time or the inode, so a restored modification time does not fool it. */
function stampOf(stats: Stats): string {
  return `${stats.size}:${stats.mtimeMs}:${stats.ctimeMs}:${stats.ino}`;
}

/** Several times faster than `resolve`, which shows on a warm run. */
function absolutePath(root: string, path: string): string {
  return isAbsolute(path) ? path : root + sep + path;
}
