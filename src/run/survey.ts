import { ClassLocator } from '../project/class-locator.js';
import type { Project } from '../project/project.js';
import type { Snapshot } from './cache/cache-file.js';
import { type IndexRequest, runIndexJob } from './files/index-job.js';
import { compareByPath, type IndexedFile, isUntouched } from './files/indexed-file.js';
import type { AnalysisOptions } from './options.js';
import type { WorkerPool } from './threads/pool.js';
import { sharedIntegers } from './threads/shared-memory.js';
import { threadsForIndexing } from './threads/thread-count.js';

/** A file that was added, removed, edited or given another role. */
export interface FileChange {
  readonly before: IndexedFile | undefined;
  readonly after: IndexedFile | undefined;
}

/** The project's files as they are now, and how they differ from the cache's. */
export interface Survey {
  /** Sorted by path. */
  readonly files: readonly IndexedFile[];
  readonly changes: readonly FileChange[];
  /** Where Composer leads now, for each class that earlier runs asked it about. */
  readonly located: ReadonlyMap<string, string | null>;
  /** The classes for which that has changed. */
  readonly relocated: readonly string[];
  /** Saving the survey would spare the next run reading some files. */
  readonly hasNewStamps: boolean;
}

export async function surveyFiles(
  project: Project,
  snapshot: Snapshot | undefined,
  pool: WorkerPool,
  options: AnalysisOptions,
): Promise<Survey> {
  const locator = new ClassLocator(project.root, project.vendor);
  const located = new Map(snapshot?.located.map(([name]) => [name, locator.locate(name)]));
  const relocated = (snapshot?.located ?? []).filter(([name, path]) => located.get(name) !== path);
  const roles = new Map(project.roles);
  for (const path of located.values()) if (path !== null && !roles.has(path)) roles.set(path, 'autoloaded');

  const known = new Map(snapshot?.files.map((file) => [file.path, file]));
  const untouched: IndexedFile[] = [];
  const requests: IndexRequest[] = [];
  for (const [path, role] of roles) {
    const previous = known.get(path);
    if (previous?.role === role && isUntouched(project.root, previous)) untouched.push(previous);
    else requests.push({ path, role, previous });
  }

  const job = { root: project.root, requests, taken: sharedIntegers(1) };
  pool.resize(threadsForIndexing(requests.length, options.jobs) - 1);
  const read = await pool.index(job, snapshot === undefined, () =>
    runIndexJob(job, (done) => options.onProgress?.({ phase: 'reading', done, total: requests.length })),
  );

  const readAgain = read.map((after) => ({ before: known.get(after.path), after }));
  const removed = [...known.values()].filter(({ path }) => !roles.has(path));
  return {
    files: [...untouched, ...read].sort(compareByPath),
    changes: [
      ...readAgain.filter(({ before, after }) => before?.hash !== after.hash || before.role !== after.role),
      ...removed.map((before) => ({ before, after: undefined })),
    ],
    located,
    relocated: relocated.map(([name]) => name),
    hasNewStamps: readAgain.some(({ before, after }) => after.stamp !== '' && after.stamp !== before?.stamp),
  };
}
