import type { Finding } from '../finding.js';
import type { Project } from '../project/project.js';
import type { CacheEntry, CacheFile, Details } from './cache/cache-file.js';
import { unaffectedFiles } from './cache/invalidation.js';
import { LookupTable } from './cache/lookups.js';
import type { CheckJob, CheckReport, Lookups } from './check/job.js';
import { CheckSession } from './check/session.js';
import type { IndexedFile } from './files/indexed-file.js';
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
  readonly entry: CacheEntry | undefined;
  readonly pool: WorkerPool;
  readonly options: AnalysisOptions;
}

export interface Outcome {
  readonly findings: ReadonlyMap<string, readonly Finding[]>;
  readonly skippedRules: readonly string[];
}

const NO_DETAILS: Details = { lookups: { keys: [], byFile: new Map() }, declarations: new Map() };

/** Encoded declarations are mostly smaller than their source; a table of constants can be several times larger. */
const STORE_BYTES_PER_SOURCE_BYTE = 4;
const STORE_BYTES_PER_FILE = 1024;

/** Checks the wanted files that the cache cannot answer for, and brings the cache up to date. */
export async function recheck(run: Run): Promise<Outcome> {
  const { survey, pool, options } = run;
  const details = run.entry?.readDetails() ?? NO_DETAILS;
  const job = createJob(run, details);
  const session = new CheckSession(job);
  const unaffected = unaffectedFiles(survey, details.lookups, (file) => {
    const before = details.declarations.get(file.path);
    return before && session.loader.keysChangedSince(before, file);
  });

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

  const kept = (run.entry?.snapshot.findings ?? []).filter(([path]) => unaffected.has(path));
  const findings = new Map([...kept, ...reports.flatMap((report) => [...report.findings])]);
  const outcome = { findings, skippedRules: reports[0]?.skippedRules ?? [] };
  if (run.cache && !reports.some(({ sawChange }) => sawChange)) {
    const lookups = new LookupTable();
    lookups.merge(details.lookups, (path) => unaffected.has(path));
    for (const report of reports) lookups.merge(report.lookups, () => true);
    save(run.cache, job, survey, reports, outcome, lookups.toLookups());
  }
  return outcome;
}

function createJob({ project, settings, plugins, survey, cache, options }: Run, details: Details): CheckJob {
  const { files } = survey;
  const capacity = files.reduce((sum, { size }) => sum + size * STORE_BYTES_PER_SOURCE_BYTE + STORE_BYTES_PER_FILE, 0);
  const memory = createStoreMemory(files.length, capacity);
  const store = new DeclarationStore(memory);
  const changed = new Set(survey.changes.map(({ after }) => after));
  files.forEach((file, id) => {
    const encoded = details.declarations.get(file.path);
    if (encoded && !changed.has(file)) store.publish(id, encoded);
  });
  return {
    root: project.root,
    settings,
    plugins,
    vendor: project.vendor,
    files,
    store: memory,
    queue: createQueueMemory(files.length),
    sharesDeclarations: cache !== undefined || threadsForChecking(files, options.jobs) > 1,
    recordsLookups: cache !== undefined,
  };
}

function save(
  cache: CacheFile,
  job: CheckJob,
  survey: Survey,
  reports: readonly CheckReport[],
  { findings, skippedRules }: Outcome,
  lookups: Lookups,
): void {
  const store = new DeclarationStore(job.store);
  const files = new Map<string, IndexedFile>();
  const declarations = new Map<string, Uint8Array>();
  const listed = job.files.map((file, id) => ({ file, declarations: store.read(id) }));
  for (const { file, declarations: encoded } of [...listed, ...reports.flatMap(({ autoloaded }) => autoloaded)]) {
    // Two threads have read different contents of one file.
    if ((files.get(file.path) ?? file).hash !== file.hash) return;
    files.set(file.path, file);
    if (encoded) declarations.set(file.path, encoded);
  }
  const snapshot = {
    files: [...files.values()],
    located: [...new Map([survey, ...reports].flatMap(({ located }) => [...located]))],
    findings: [...findings].filter(([path]) => lookups.byFile.has(path)),
    skippedRules,
  };
  cache.write(snapshot, { lookups, declarations });
}
