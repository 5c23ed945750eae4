import { posix, relative, resolve, sep } from 'node:path';
import type { Finding, Level } from '../src/finding.js';
import { analysedFileOf, isFailure } from './entry.js';
import { Workspace } from './workspace.js';

/** An analysis, as a baseline sees it. */
export interface Run {
  readonly root: string;
  readonly level: Level;
  /** Everything that was found in `files`. */
  readonly findings: readonly Finding[];
  readonly files: readonly string[];
  /** Rules that exist but did not run. */
  readonly skippedRules: readonly string[];
  /**
   * Left out for a run on the whole project. Otherwise the paths that were asked for, absolute or relative to `root`;
   * for a shard or for changed files, none. A deleted file's entries are judged only if it was under one of them.
   */
  readonly paths?: readonly string[] | undefined;
}

export function projectPath(root: string, path: string): string {
  return relative(root, resolve(root, path)).replaceAll(sep, '/');
}

/** Which files a run can speak for. */
export class Scope {
  readonly workspace: Workspace;
  private readonly files: ReadonlySet<string>;
  private readonly failed: ReadonlySet<string>;
  private readonly failedNames: ReadonlySet<string>;
  private readonly paths: readonly string[];

  constructor(run: Run) {
    this.workspace = new Workspace(run.root);
    this.files = new Set(run.files);
    this.failed = new Set(run.findings.filter(isFailure).map(analysedFileOf));
    this.failedNames = new Set([...this.failed].map((file) => posix.basename(file)));
    this.paths = run.paths?.map((path) => projectPath(run.root, path)) ?? [''];
  }

  wasAnalysed(file: string): boolean {
    return this.files.has(file) && !this.failed.has(file);
  }

  isGone(file: string): boolean {
    return !this.files.has(file) && !this.failed.has(file) && !this.workspace.exists(file);
  }

  /** It did not parse or crashed the analyser, here or where it seems to have moved. */
  hasFailed(file: string): boolean {
    return this.failed.has(file) || (this.failedNames.has(posix.basename(file)) && this.isGone(file));
  }

  /** Whether an entry of this file that matches nothing has been fixed. */
  judges(file: string): boolean {
    if (this.wasAnalysed(file)) return true;
    const wasAskedFor = this.paths.some((path) => path === '' || `${file}/`.startsWith(`${path}/`));
    return wasAskedFor && this.isGone(file) && !this.hasFailed(file);
  }
}
