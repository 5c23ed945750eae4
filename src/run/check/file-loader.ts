import { deserialize, serialize } from 'node:v8';
import type { FileDeclarations } from '../../codebase/declarations.js';
import { changedKeys } from '../../codebase/index.js';
import { isFirstParty } from '../../project/project.js';
import type { SourceFile } from '../../syntax/ast/index.js';
import { readRecord } from '../cache/records.js';
import { type IndexedFile, indexFile } from '../files/indexed-file.js';
import { DeclarationStore } from '../threads/declaration-store.js';
import type { WorkQueue } from '../threads/work-queue.js';
import type { AutoloadedFile, CheckJob } from './job.js';
import { type ParsedFile, parseFile, summarise, type Summary } from './parsed-file.js';

/** A tree takes about twelve times its source. Beyond this much source, a thread parses again rather than hold more. */
const MAX_HELD_SOURCE_BYTES = 12_000_000;
/** Rules that read another file's bodies tend to come back to the same few parents and traits. */
const MAX_BORROWED_TREES = 32;

/** One thread's access to the trees and declarations of files. */
export class FileLoader {
  readonly autoloaded: AutoloadedFile[] = [];
  sawChange = false;
  private readonly store: DeclarationStore;
  private readonly ids: ReadonlyMap<IndexedFile, number>;
  private readonly byPath: Map<string, IndexedFile>;
  private readonly summaries = new Map<IndexedFile, Summary>();
  private readonly held = new Map<IndexedFile, ParsedFile>();
  private heldBytes = 0;
  private readonly borrowed = new Map<string, SourceFile | undefined>();
  private current: { readonly path: string; readonly parsed: ParsedFile } | undefined;

  constructor(
    private readonly job: CheckJob,
    private readonly queue: WorkQueue,
  ) {
    this.store = new DeclarationStore(job.store);
    this.ids = new Map(job.files.map((file, id) => [file, id]));
    this.byPath = new Map(job.files.map((file) => [file.path, file]));
  }

  /** The file at a path that Composer has led to. */
  autoload(path: string): IndexedFile {
    let file = this.byPath.get(path);
    if (!file) this.byPath.set(path, (file = indexFile(this.job.root, path, 'autoloaded')));
    return file;
  }

  declarationsOf(file: IndexedFile): FileDeclarations {
    return this.summaryOf(file).declarations;
  }

  summaryOf(file: IndexedFile, holdsTree = false): Summary {
    let summary = this.summaries.get(file);
    if (!summary) this.summaries.set(file, (summary = this.load(file, holdsTree)));
    return summary;
  }

  /** The tree of the file that is about to be checked. */
  open(file: IndexedFile): ParsedFile {
    const id = this.ids.get(file);
    const isClaimed = id !== undefined && !this.job.saved?.places[id] && this.store.claim(id);
    const parsed = this.release(file) ?? this.parse(file);
    if (isClaimed) this.summaries.set(file, this.publish(id, file, parsed));
    this.current = { path: file.path, parsed };
    return parsed;
  }

  treeOf(path: string): SourceFile | undefined {
    if (this.current?.path === path) return this.current.parsed.tree;
    const file = this.byPath.get(path);
    if (!file) return undefined;
    const tree = this.borrowed.has(path)
      ? this.borrowed.get(path)
      : (this.held.get(file) ?? this.parse(file, false)).tree;
    this.borrowed.delete(path);
    this.borrowed.set(path, tree);
    const [leastRecent = path] = this.borrowed.keys();
    if (this.borrowed.size > MAX_BORROWED_TREES) this.borrowed.delete(leastRecent);
    return tree;
  }

  /** Compares a file with the encoded summary of its former self. Undefined if either does not parse. */
  keysChangedSince(encoded: Uint8Array, file: IndexedFile): string[] | undefined {
    const before = deserialize(encoded) as Summary;
    // An edited file is nearly always checked next, but the queue is only filled once all are compared.
    const after = this.summaryOf(file, true);
    return before.problem === null && after.problem === null
      ? changedKeys(before.declarations, after.declarations)
      : undefined;
  }

  private load(file: IndexedFile, holdsTree: boolean): Summary {
    const id = this.ids.get(file);
    if (id === undefined) {
      const summary = summarise(this.parse(file), file.path);
      if (this.job.recordsLookups) this.autoloaded.push({ file, declarations: encode(summary) });
      return summary;
    }
    const saved = this.readSaved(id);
    if (saved) return deserialize(saved) as Summary;
    if (!this.store.claim(id)) {
      const encoded = this.store.read(id);
      return encoded ? (deserialize(encoded) as Summary) : summarise(this.parse(file), file.path);
    }
    const isHeld = this.queue.hold(id) || holdsTree;
    const parsed = this.parse(file);
    if (isHeld && this.heldBytes + file.size <= MAX_HELD_SOURCE_BYTES) {
      this.held.set(file, parsed);
      this.heldBytes += file.size;
    }
    return this.publish(id, file, parsed);
  }

  private readSaved(id: number): Uint8Array | undefined {
    const { saved } = this.job;
    const place = saved?.places[id];
    return saved && place && readRecord(saved.path, place);
  }

  private publish(id: number, file: IndexedFile, parsed: ParsedFile): Summary {
    const summary = summarise(parsed, file.path);
    this.store.publish(id, this.job.sharesDeclarations ? encode(summary) : undefined);
    return summary;
  }

  private release(file: IndexedFile): ParsedFile | undefined {
    const parsed = this.held.get(file);
    if (this.held.delete(file)) this.heldBytes -= file.size;
    return parsed;
  }

  private parse(file: IndexedFile, skipBodies = !isFirstParty(file.role)): ParsedFile {
    const parsed = parseFile(this.job.root, file.path, this.job.settings.phpVersion, skipBodies);
    if (parsed.hash !== file.hash) this.sawChange = true;
    return parsed;
  }
}

/** Undefined for a constant expression that is nested too deeply for the serializer. */
function encode(summary: Summary): Uint8Array | undefined {
  try {
    return serialize(summary);
  } catch {
    return undefined;
  }
}
