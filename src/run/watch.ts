import { type FSWatcher, statSync, watch as watchFolder } from 'node:fs';
import { posix, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { childPath } from '../paths.js';
import { loadProject, type Project } from '../project/project.js';
import { analyseProject } from './analyse.js';
import type { AnalysisOptions } from './options.js';
import type { AnalysisResult } from './result.js';

export interface WatchListener {
  /** Called after the first run, and again after each change. */
  readonly onResult: (result: AnalysisResult) => void | Promise<void>;
  /** Called when a later run fails. Watching goes on. */
  readonly onError: (error: unknown) => void;
  /** Ends the watch. */
  readonly signal?: AbortSignal;
}

/** Editors save in several steps, and git touches many files: one run should see them all. */
const SETTLE_MILLISECONDS = 60;
const COMPOSER_FILES = ['composer.json', 'installed.json'];

/** Analyses now and after every change. It resolves once `signal` aborts, and rejects if there is nothing to watch. */
export async function watch(options: AnalysisOptions, { onResult, onError, signal }: WatchListener): Promise<void> {
  const root = resolve(options.root ?? '.');
  let wake = (): void => undefined;
  const onAbort = (): void => wake();
  const watcher = new ProjectWatcher(root, () => wake());
  signal?.addEventListener('abort', onAbort);
  try {
    watcher.follow(loadProject(root, options));
    while (!signal?.aborted) {
      const change = new Promise<void>((resolve) => (wake = resolve));
      try {
        let project = loadProject(root, options);
        // A file may appear in a new folder between listing the folder and watching it.
        while (watcher.follow(project)) project = loadProject(root, options);
        await onResult(await analyseProject(project, options));
      } catch (error) {
        onError(error);
      }
      await change;
      await sleep(SETTLE_MILLISECONDS);
    }
  } finally {
    signal?.removeEventListener('abort', onAbort);
    watcher.close();
  }
}

/** Watches each folder by itself, since a recursive watch would take in node_modules and .git. */
class ProjectWatcher {
  private readonly watchers = new Map<string, { readonly watcher: FSWatcher; readonly identity: string }>();
  private project: Project | undefined;

  constructor(
    private readonly root: string,
    private readonly onChange: () => void,
  ) {}

  /** True if it has begun to watch a folder. */
  follow(project: Project): boolean {
    this.project = project;
    const folders = new Set(['.', `${project.vendor.folder}/composer`]);
    for (const path of [...project.finder.folders, ...[...project.roles.keys()].map((file) => posix.dirname(file))]) {
      // The parent tells when a folder is deleted and made again.
      if (!project.finder.unreadable.has(path)) folders.add(path).add(posix.dirname(path));
    }
    for (const [folder, { watcher, identity }] of this.watchers) {
      if (folders.has(folder) && this.identify(folder) === identity) continue;
      watcher.close();
      this.watchers.delete(folder);
    }
    const count = this.watchers.size;
    for (const folder of folders) if (!this.watchers.has(folder)) this.add(folder);
    return this.watchers.size > count;
  }

  close(): void {
    for (const { watcher } of this.watchers.values()) watcher.close();
  }

  private add(folder: string): void {
    const identity = this.identify(folder);
    if (identity === undefined) return;
    const watcher = watchFolder(resolve(this.root, folder), (_, name) => {
      if (name === null || this.matters(childPath(folder, name), name)) this.onChange();
    });
    watcher.on('error', this.onChange);
    this.watchers.set(folder, { watcher, identity });
  }

  /** Writing the cache or a report must not start another run. */
  private matters(path: string, name: string): boolean {
    if (this.project?.roles.has(path) || this.watchers.has(path) || COMPOSER_FILES.includes(name)) return true;
    return this.project?.finder.isSourceName(name) || (!name.startsWith('.') && this.identify(path) !== undefined);
  }

  /** Tells a folder from a later one of the same name. Undefined for what is not a folder. */
  private identify(path: string): string | undefined {
    try {
      const stats = statSync(resolve(this.root, path));
      return stats.isDirectory() ? `${stats.ino}:${stats.birthtimeMs}` : undefined;
    } catch {
      return undefined;
    }
  }
}
