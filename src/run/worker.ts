import { parentPort } from 'node:worker_threads';
import { UsageError } from '../usage-error.js';
import { runIndexJob } from './files/index-job.js';
import type { Reply, Request } from './threads/pool.js';

async function perform(request: Request): Promise<unknown> {
  if (request.kind === 'index') return runIndexJob(request.job);
  const { CheckSession } = await import('./check/session.js');
  return new CheckSession(request.job).run();
}

async function answer(request: Request): Promise<void> {
  const reply = await perform(request).then(
    (value): Reply => ({ value }),
    (error: unknown): Reply => ({ error, isUsageError: error instanceof UsageError }),
  );
  parentPort?.postMessage(reply);
  if (request.kind === 'index' && request.willCheck) await import('./check/session.js');
}

parentPort?.on('message', (request: Request) => void answer(request));
