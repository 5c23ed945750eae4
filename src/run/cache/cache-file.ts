import { mkdirSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { writeAtomically } from '../../atomic-write.js';
import type { Finding } from '../../finding.js';
import type { IndexedFile } from '../files/indexed-file.js';
import { hashOf } from '../hash.js';
import { readRecord, type RecordPlace, RecordWriter, type Storable } from './records.js';

/** The results of the files that one run checked. */
export interface Batch<Record = RecordPlace> {
  /** The files whose results still hold. No file is in two batches. */
  readonly paths: readonly string[];
  readonly findings: Record;
  readonly lookups: Record;
}

/** One state of the project. The results and declarations hold for exactly these files. */
export interface Snapshot<Record = RecordPlace> {
  /** Sorted by path. */
  readonly files: readonly IndexedFile[];
  readonly located: readonly (readonly [name: string, path: string | null])[];
  readonly skippedRules: readonly string[];
  readonly batches: readonly Batch<Record>[];
  readonly declarations: readonly (readonly [path: string, encoded: Record])[];
}

/** The list of files is in records too, a page in each, so that an edit does not write all of it again. */
interface StoredSnapshot extends Omit<Snapshot, 'files'> {
  readonly pages: readonly RecordPlace[];
}

export type FindingsByFile = ReadonlyMap<string, readonly Finding[]>;

/** About 100 kB. */
const FILES_PER_PAGE = 500;
const OWN_FILE = /^(?:snapshot|records)-([\w-]+)\.bin(\..*\.tmp)?$/;
/** Enough to switch between a few levels or PHP versions without starting cold. */
const MAX_KEYS = 4;
/** A temporary file this old was left by a run that was killed. */
const ABANDONED_MILLISECONDS = 60 * 60 * 1000;

/**
 * Two files for each key. The snapshot is small, and replaced in one step: a line with the key and a hash, then JSON.
 * It names the records by place and hash, and those are read only when needed. Everything is verified when read, so
 * whatever happens to either file, the worst outcome is a cold run.
 */
export class CacheFile {
  readonly recordsPath: string;
  private readonly snapshotPath: string;
  private readonly pagesRead: { readonly files: readonly IndexedFile[]; readonly place: RecordPlace }[] = [];

  constructor(
    private readonly folder: string,
    private readonly key: string,
  ) {
    this.snapshotPath = join(folder, `snapshot-${key}.bin`);
    this.recordsPath = join(folder, `records-${key}.bin`);
  }

  read(): Snapshot | undefined {
    let bytes: Buffer;
    try {
      bytes = readFileSync(this.snapshotPath);
    } catch {
      return undefined;
    }
    const start = bytes.indexOf('\n') + 1;
    const json = bytes.subarray(start);
    if (bytes.toString('latin1', 0, start) !== this.headerOf(json)) return undefined;
    const { pages, ...rest } = JSON.parse(json.toString()) as StoredSnapshot;
    const files: IndexedFile[] = [];
    for (const [number, place] of pages.entries()) {
      const record = readRecord(this.recordsPath, place);
      if (!record) return undefined;
      const page = JSON.parse(record.toString()) as IndexedFile[];
      this.pagesRead[number] = { files: page, place };
      files.push(...page);
    }
    return { ...rest, files };
  }

  /** It lacks the files of a batch that is damaged. */
  readFindings(batches: readonly Batch[]): FindingsByFile {
    const findings = new Map<string, readonly Finding[]>();
    for (const batch of batches) {
      const bytes = readRecord(this.recordsPath, batch.findings);
      if (!bytes) continue;
      const all = new Map(JSON.parse(bytes.toString()) as [string, Finding[]][]);
      for (const path of batch.paths) findings.set(path, all.get(path) ?? []);
    }
    return findings;
  }

  /** A cache that cannot be written only costs time, so failure is no error. */
  write(snapshot: Snapshot<Storable>): void {
    try {
      this.prepareFolder();
      const json = Buffer.from(JSON.stringify(this.writeRecords(snapshot)));
      writeAtomically(this.snapshotPath, Buffer.concat([Buffer.from(this.headerOf(json)), json]));
      this.removeOldFiles();
    } catch {
      // The next run starts from whatever is there.
    }
  }

  private headerOf(json: Uint8Array): string {
    return `${this.key} ${hashOf(json)}\n`;
  }

  private paginate(files: readonly IndexedFile[]): Storable[] {
    return Array.from({ length: Math.ceil(files.length / FILES_PER_PAGE) }, (_, number) => {
      const page = files.slice(number * FILES_PER_PAGE, (number + 1) * FILES_PER_PAGE);
      const old = this.pagesRead[number];
      const isSame = old?.files.length === page.length && page.every((file, at) => file === old.files[at]);
      return isSame ? old.place : Buffer.from(JSON.stringify(page));
    });
  }

  private writeRecords({ files, ...snapshot }: Snapshot<Storable>): StoredSnapshot {
    const listing = this.paginate(files);
    const writer = new RecordWriter(this.recordsPath, [
      ...listing,
      ...snapshot.batches.flatMap(({ findings, lookups }) => [findings, lookups]),
      ...snapshot.declarations.map(([, encoded]) => encoded),
    ]);
    const batches = snapshot.batches.map(({ paths, findings, lookups }) => ({
      paths,
      findings: writer.place(findings),
      lookups: writer.place(lookups),
    }));
    const declarations = snapshot.declarations.map(([path, encoded]) => [path, writer.place(encoded)] as const);
    const pages = listing.map((page) => writer.place(page));
    writer.flush();
    return { ...snapshot, pages, batches, declarations };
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
      .flatMap((name) => {
        const [, key, temporarySuffix] = OWN_FILE.exec(name) ?? [];
        if (key === undefined) return [];
        const path = join(this.folder, name);
        return { path, key, age: Date.now() - statSync(path).mtimeMs, isTemporary: temporarySuffix !== undefined };
      })
      .sort((a, b) => a.age - b.age);
    const recentKeys = [...new Set(files.map(({ key }) => key))].slice(0, MAX_KEYS);
    for (const { path, key, age, isTemporary } of files) {
      if (isTemporary ? age > ABANDONED_MILLISECONDS : !recentKeys.includes(key)) rmSync(path, { force: true });
    }
  }
}

export function encodeFindings(findings: FindingsByFile, paths: readonly string[]): Uint8Array {
  const entries = paths.map((path) => [path, findings.get(path) ?? []] as const);
  return Buffer.from(JSON.stringify(entries.filter(([, found]) => found.length > 0)));
}
