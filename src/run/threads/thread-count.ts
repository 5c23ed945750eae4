import { availableParallelism } from 'node:os';
import type { IndexedFile } from '../files/indexed-file.js';

/** With fewer, a thread takes longer to start than to do its share. */
const FILES_PER_INDEXING_THREAD = 400;
/** Each thread loads the analyser and warms it up anew, which takes about as long as checking this much. */
const BYTES_PER_CHECKING_THREAD = 1_000_000;

export function threadsForIndexing(fileCount: number, jobs: number | undefined): number {
  return clamp(fileCount / FILES_PER_INDEXING_THREAD, jobs ?? availableParallelism());
}

/** A number of jobs that the user asks for is taken at its word. */
export function threadsForChecking(files: readonly IndexedFile[], jobs: number | undefined): number {
  if (jobs !== undefined) return clamp(files.length, jobs);
  const bytes = files.reduce((sum, { size }) => sum + size, 0);
  return clamp(Math.min(bytes / BYTES_PER_CHECKING_THREAD, files.length), availableParallelism());
}

function clamp(wanted: number, most: number): number {
  return Math.max(1, Math.floor(Math.min(wanted, most)));
}
