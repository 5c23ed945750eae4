import { Worker } from 'node:worker_threads';
import { UsageError } from '../../usage-error.js';
import type { CheckJob, CheckReport } from '../check/job.js';
import type { IndexJob } from '../files/index-job.js';
import type { IndexedFile } from '../files/indexed-file.js';

export type Request =
  | { readonly kind: 'index'; readonly job: IndexJob; readonly willCheck: boolean }
  | { readonly kind: 'check'; readonly job: CheckJob };

export type Reply = { readonly value: unknown } | { readonly error: unknown; readonly isUsageError: boolean };

/** Most trees die within one file. A young generation that holds a few of them spares copying them to the old one. */
const YOUNG_GENERATION_MEGABYTES = 96;

/** The threads that work beside the main one. */
export class WorkerPool {
  private readonly workers: Worker[] = [];
  private failure: Error | undefined;

  get size(): number {
    return this.workers.length;
  }

  resize(size: number): void {
    while (this.workers.length < size) {
      const worker = new Worker(new URL('./worker.js', import.meta.url), {
        resourceLimits: { maxYoungGenerationSizeMb: YOUNG_GENERATION_MEGABYTES },
        // Flags of the host program, such as --input-type, may not suit a worker.
        execArgv: [],
      });
      worker.on('error', (error: Error) => (this.failure ??= error));
      this.workers.push(worker);
    }
    for (const worker of this.workers.splice(size)) void worker.terminate();
  }

  /** `willCheck` lets the workers load the analyser as soon as they are done. */
  async index(job: IndexJob, willCheck: boolean, ownShare: () => IndexedFile[]): Promise<IndexedFile[]> {
    return (await this.share({ kind: 'index', job, willCheck }, ownShare)).flat();
  }

  check(job: CheckJob, ownShare: () => Promise<CheckReport>): Promise<CheckReport[]> {
    return this.share({ kind: 'check', job }, ownShare);
  }

  private share<T>(request: Request, ownShare: () => T | Promise<T>): Promise<T[]> {
    if (this.failure) return Promise.reject(this.failure);
    const replies = this.workers.map((worker) => this.ask<T>(worker, request));
    return Promise.all([Promise.resolve().then(ownShare), ...replies]);
  }

  private ask<T>(worker: Worker, request: Request): Promise<T> {
    return new Promise((resolve, reject) => {
      const onExit = (code: number): void => {
        reject(this.failure ?? new Error(`A worker thread ended early, with code ${code}.`));
      };
      worker.once('exit', onExit).once('message', (reply: Reply) => {
        worker.off('exit', onExit);
        if ('value' in reply) resolve(reply.value as T);
        // An error loses its class on the way between threads.
        else reject(reply.isUsageError ? new UsageError((reply.error as Error).message) : reply.error);
      });
      worker.postMessage(request);
    });
  }
}
