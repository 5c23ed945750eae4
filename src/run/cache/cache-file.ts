import { closeSync, fstatSync, mkdirSync, openSync, readdirSync, readSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { deserialize, serialize } from 'node:v8';
import { writeAtomically } from '../../atomic-write.js';
import type { Finding } from '../../finding.js';
import type { Lookups } from '../check/job.js';
import type { IndexedFile } from '../files/indexed-file.js';
import { hashOf } from '../hash.js';

/** All that a run needs when nothing has changed. The findings hold for exactly these files. */
export interface Snapshot {
  readonly files: readonly IndexedFile[];
  readonly located: readonly (readonly [name: string, path: string | null])[];
  readonly findings: readonly (readonly [path: string, findings: readonly Finding[]])[];
  readonly skippedRules: readonly string[];
}

/** What it takes to bring a snapshot up to date. It is many times larger, and only read after a change. */
export interface Details {
  readonly lookups: Lookups;
  readonly declarations: ReadonlyMap<string, Uint8Array>;
}

export interface CacheEntry {
  readonly snapshot: Snapshot;
  /** Undefined if they are damaged, or another run has replaced the file meanwhile. */
  readDetails(): Details | undefined;
}

const HEADER_BYTES = 128;
const OWN_FILE = /^results-[\w-]+\.bin(\..*\.tmp)?$/;
/** Enough to switch between a few levels or PHP versions without starting cold. */
const MAX_FILES = 4;
/** A temporary file this old was left by a run that was killed. */
const ABANDONED_MILLISECONDS = 60 * 60 * 1000;

/**
 * One file for each key: a line with the length and hash of both sections, the snapshot as JSON, then the details.
 * It is replaced in one step and verified when read, so whatever happens to it, the worst outcome is a cold run.
 */
export class CacheFile {
  private readonly path: string;

  constructor(
    private readonly folder: string,
    private readonly key: string,
  ) {
    this.path = join(folder, `results-${key}.bin`);
  }

  read(): CacheEntry | undefined {
    const header = this.readBytes(0, HEADER_BYTES)?.toString('latin1') ?? '';
    const [key, snapshotLength, snapshotHash, detailsLength, detailsHash] = header.trim().split(' ');
    const readSection = (start: number, length: number, hash: string | undefined): Buffer | undefined => {
      const bytes = this.readBytes(HEADER_BYTES + start, length);
      return bytes && hashOf(bytes) === hash ? bytes : undefined;
    };
    const snapshot = key === this.key ? readSection(0, Number(snapshotLength), snapshotHash) : undefined;
    if (!snapshot) return undefined;
    return {
      snapshot: JSON.parse(snapshot.toString()) as Snapshot,
      readDetails: (): Details | undefined => {
        const details = readSection(snapshot.length, Number(detailsLength), detailsHash);
        return details && (deserialize(details) as Details);
      },
    };
  }

  /** A cache that cannot be written only costs time, so failure is no error. */
  write(snapshot: Snapshot, details: Details): void {
    try {
      this.prepareFolder();
      const sections = [Buffer.from(JSON.stringify(snapshot)), serialize(details)];
      const header = [this.key, ...sections.flatMap((bytes) => [bytes.length, hashOf(bytes)])].join(' ');
      writeAtomically(this.path, Buffer.concat([Buffer.from(`${header.padEnd(HEADER_BYTES - 1)}\n`), ...sections]));
      this.removeOldFiles();
    } catch {
      // The next run starts from whatever is there.
    }
  }

  private readBytes(start: number, length: number): Buffer | undefined {
    let descriptor: number | undefined;
    try {
      descriptor = openSync(this.path, 'r');
      if (!(start + length <= fstatSync(descriptor).size)) return undefined;
      const bytes = Buffer.allocUnsafeSlow(length);
      return readSync(descriptor, bytes, 0, length, start) === length ? bytes : undefined;
    } catch {
      return undefined;
    } finally {
      if (descriptor !== undefined) closeSync(descriptor);
    }
  }

  /** A folder that also holds the user's files is not hidden from git. */
  private prepareFolder(): void {
    mkdirSync(this.folder, { recursive: true });
    if (readdirSync(this.folder).every((name) => OWN_FILE.test(name))) {
      writeAtomically(join(this.folder, '.gitignore'), '*\n');
    }
  }

  private removeOldFiles(): void {
    const files = readdirSync(this.folder)
      .filter((name) => OWN_FILE.test(name))
      .map((name) => join(this.folder, name))
      .map((path) => ({ path, age: Date.now() - statSync(path).mtimeMs, isTemporary: path.endsWith('.tmp') }))
      .sort((a, b) => a.age - b.age);
    const superseded = files.filter(({ isTemporary }) => !isTemporary).slice(MAX_FILES);
    const abandoned = files.filter(({ isTemporary, age }) => isTemporary && age > ABANDONED_MILLISECONDS);
    for (const { path } of [...superseded, ...abandoned]) rmSync(path, { force: true });
  }
}
