import type { Role } from '../../project/project.js';
import { type IndexedFile, indexFile } from './indexed-file.js';

export interface IndexRequest {
  readonly path: string;
  readonly role: Role;
  readonly previous: IndexedFile | undefined;
}

export interface IndexJob {
  readonly root: string;
  readonly requests: readonly IndexRequest[];
  /** One number in shared memory: how many requests the threads have taken. */
  readonly taken: Int32Array;
}

/** Does this thread's share of the job. */
export function runIndexJob({ root, requests, taken }: IndexJob, onProgress?: (done: number) => void): IndexedFile[] {
  const files: IndexedFile[] = [];
  for (;;) {
    const position = Atomics.add(taken, 0, 1);
    const request = requests[position];
    if (!request) return files;
    onProgress?.(position);
    files.push(indexFile(root, request.path, request.role, request.previous));
  }
}
