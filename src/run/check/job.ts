import type { Finding } from '../../finding.js';
import type { Vendor } from '../../project/vendor.js';
import type { RecordPlace } from '../cache/records.js';
import type { IndexedFile } from '../files/indexed-file.js';
import type { PluginModule } from '../plugin-modules.js';
import type { Settings } from '../settings.js';
import type { StoreMemory } from '../threads/declaration-store.js';
import type { QueueMemory } from '../threads/work-queue.js';

/** All that a thread needs to check files. */
export interface CheckJob {
  readonly root: string;
  readonly settings: Settings;
  readonly plugins: readonly PluginModule[];
  readonly vendor: Vendor;
  /** Sorted by path. A file's position here is its id. */
  readonly files: readonly IndexedFile[];
  /** Where the cache has the declarations of the files that have not changed, by id. */
  readonly saved: { readonly path: string; readonly places: readonly (RecordPlace | undefined)[] } | undefined;
  readonly store: StoreMemory;
  readonly queue: QueueMemory;
  /** False if there is no cache and no other thread, so that encoding declarations would be wasted. */
  readonly sharesDeclarations: boolean;
  readonly recordsLookups: boolean;
}

/** What each file's findings depend on. The keys are numbered, as most of them are shared by many files. */
export interface Lookups {
  readonly keys: readonly string[];
  readonly byFile: ReadonlyMap<string, Uint32Array>;
}

export interface AutoloadedFile {
  readonly file: IndexedFile;
  readonly declarations: Uint8Array | undefined;
}

/** What one thread has found. */
export interface CheckReport {
  readonly findings: ReadonlyMap<string, readonly Finding[]>;
  readonly skippedRules: readonly string[];
  /** It lacks the files whose check failed. */
  readonly lookups: Lookups;
  /** Where Composer led, for each class that it was asked about. */
  readonly located: ReadonlyMap<string, string | null>;
  /** The files that Composer led to and the job did not list. */
  readonly autoloaded: readonly AutoloadedFile[];
  /** A file changed while it was being analysed, so the findings belong to no one state of the project. */
  readonly sawChange: boolean;
}
