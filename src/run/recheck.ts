import type { Project } from '../project/project.js';
import { loadBatches, updateBatches } from './cache/batches.js';
import type { CacheFile, FindingsByFile, Snapshot } from './cache/cache-file.js';
import { unaffectedFiles } from './cache/invalidation.js';
import { readRecord, type RecordPlace, type Storable } from './cache/records.js';
import type { CheckJob, CheckReport } from './check/job.js';
import { CheckSession } from './check/session.js';
import { compareByPath, type IndexedFile } from './files/indexed-file.js';
import type { AnalysisOptions } from './options.js';
import type { PluginModule } from './plugin-modules.js';
import type { Settings } from './settings.js';
import type { Survey } from './survey.js';
import { createStoreMemory, DeclarationStore } from './threads/declaration-store.js';
import type { WorkerPool } from './threads/pool.js';
import { threadsForChecking } from './threads/thread-count.js';
import { createQueueMemory, WorkQueue } from './threads/work-queue.js';

export interface Run {
  readonly project: Project;
  readonly wanted: readonly string[];
  readonly settings: Settings;
  readonly plugins: readonly PluginModule[];
  readonly survey: Survey;
  readonly cache: CacheFile | undefined;
  readonly snapshot: Snapshot | undefined;
  readonly cached: FindingsByFile;
  readonly pool: WorkerPool;
  readonly options: AnalysisOptions;
}

export interface Outcome {
  readonly findings: FindingsByFile;
  readonly skippedRules: readonly string[];
}

/** Encoded declarations are mostly smaller than their source; a table of constants can be several times larger. */
const STORE_BYTES_PER_SOURCE_BYTE = 4;
const STORE_BYTES_PER_FILE = 1024;

/** Checks the wanted files that the cache cannot answer for, and brings the cache up to date. */
export async function recheck(run: Run): Promise<Outcome> {
  const { survey, cache, snapshot, cached, pool, options } = run;
  const batches = cache && snapshot ? loadBatches(cache, snapshot.batches, cached) : [];
  const declarations = new Map(snapshot?.declarations);
  const job = createJob(run, declarations);
  const session = new CheckSession(job);
  const unaffected = unaffectedFiles(
    survey,
    batches.map(({ lookups }) => lookups),
    (file) => {
      const place = declarations.get(file.path);
      const before = cache && place && readRecord(cache.recordsPath, place);
      return before && session.loader.keysChangedSince(before, file);
    },
  );

  const wanted = new Set(run.wanted);
  const isStale = ({ path }: IndexedFile): boolean => wanted.has(path) && !unaffected.has(path);
  // The largest go first, so that no thread is left alone with one at the end.
  const stale = [...job.files.entries()].filter(([, file]) => isStale(file)).sort(([, a], [, b]) => b.size - a.size);
  new WorkQueue(job.queue).fill(stale.map(([id]) => id));
  pool.resize(threadsForChecking(job.files.filter(isStale), options.jobs) - 1);
  const reports = await pool.check(job, () =>
    session.run((done) => options.onProgress?.({ phase: 'checking', done, total: stale.length })),
  );
  pool.resize(0);

  const kept = [...cached].filter(([path]) => unaffected.has(path));
  const findings = new Map([...kept, ...reports.flatMap((report) => [...report.findings])]);
  const skippedRules = reports[0]?.skippedRules ?? [];
  const state = cache && stateAfter(job, survey, reports);
  if (state) {
    const checked = reports.map(({ lookups }) => lookups);
    cache.write({ ...state, skippedRules, batches: updateBatches(batches, unaffected, checked, findings) });
  }
  return { findings, skippedRules };
}

function createJob(
  { project, settings, plugins, survey, cache, options }: Run,
  declarations: ReadonlyMap<string, RecordPlace>,
): CheckJob {
  const { files } = survey;
  const capacity = files.reduce((sum, { size }) => sum + size * STORE_BYTES_PER_SOURCE_BYTE + STORE_BYTES_PER_FILE, 0);
  const changed = new Set(survey.changes.map(({ after }) => after));
  const places = files.map((file) => (changed.has(file) ? undefined : declarations.get(file.path)));
  return {
    root: project.root,
    settings,
    plugins,
    vendor: project.vendor,
    files,
    saved: cache && { path: cache.recordsPath, places },
    store: createStoreMemory(files.length, capacity),
    queue: createQueueMemory(files.length),
    sharesDeclarations: cache !== undefined || threadsForChecking(files, options.jobs) > 1,
    recordsLookups: cache !== undefined,
  };
}

/** Undefined if a file changed during the run, so that the findings belong to no one state of the project. */
function stateAfter(
  job: CheckJob,
  survey: Survey,
  reports: readonly CheckReport[],
): Pick<Snapshot<Storable>, 'files' | 'located' | 'declarations'> | undefined {
  if (reports.some(({ sawChange }) => sawChange)) return undefined;
  const store = new DeclarationStore(job.store);
  const files = new Map<string, IndexedFile>();
  const declarations = new Map<string, Storable>();
  const listed = job.files.map((file, id) => ({ file, declarations: store.read(id) ?? job.saved?.places[id] }));
  for (const { file, declarations: encoded } of [...listed, ...reports.flatMap(({ autoloaded }) => autoloaded)]) {
    // Two threads have read different contents of one file.
    if ((files.get(file.path) ?? file).hash !== file.hash) return undefined;
    files.set(file.path, file);
    if (encoded) declarations.set(file.path, encoded);
  }
  return {
    files: [...files.values()].sort(compareByPath),
    located: [...new Map([survey, ...reports].flatMap(({ located }) => [...located]))],
    declarations: [...declarations],
  };
}
