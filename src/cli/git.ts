import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { UsageError } from '../usage-error.js';

/** Room for the baseline, or the file list, of a very large project. */
const MAX_OUTPUT_BYTES = 2 ** 30;

/** The nearest folder upwards with a `.git`. It does not run git, which a CI container may lack or distrust. */
export function repositoryRoot(folder: string): string | undefined {
  if (existsSync(join(folder, '.git'))) return folder;
  return dirname(folder) === folder ? undefined : repositoryRoot(dirname(folder));
}

/**
 * The files under `folder`, and relative to it, that differ from where the current branch left `ref`: committed,
 * uncommitted or untracked.
 */
export function changedFiles(folder: string, ref: string): Set<string> {
  const commit = resolveCommit(folder, ref);
  // A shallow clone may hold both commits but not their common ancestor.
  const base = tryGit(folder, ['merge-base', commit, 'HEAD'])?.trim() ?? commit;
  const changed = git(folder, ['diff', '--name-only', '--no-renames', '--relative', '-z', base, '--']);
  const untracked = git(folder, ['ls-files', '--others', '--exclude-standard', '-z']);
  return new Set((changed + untracked).split('\0').filter((file) => file !== ''));
}

/** The text that the file at an absolute path had at `ref`, or undefined if it did not exist then. */
export function fileAtRef(path: string, ref: string): string | undefined {
  const folder = dirname(path);
  return tryGit(folder, ['cat-file', 'blob', `${resolveCommit(folder, ref)}:./${basename(path)}`]);
}

function resolveCommit(folder: string, ref: string): string {
  git(folder, ['rev-parse', '--git-dir']);
  const commit = tryGit(folder, ['rev-parse', '--verify', '--quiet', '--end-of-options', `${ref}^{commit}`]);
  if (commit !== undefined) return commit.trim();
  throw new UsageError(`git knows no commit "${ref}". In a shallow clone, fetch it first (fetch-depth: 0 on GitHub).`);
}

function git(folder: string, args: readonly string[]): string {
  const { ok, stdout, stderr } = runGit(folder, args);
  if (!ok) throw new UsageError(`git ${args[0]} failed: ${stderr.trim()}`);
  return stdout;
}

function tryGit(folder: string, args: readonly string[]): string | undefined {
  const { ok, stdout } = runGit(folder, args);
  return ok ? stdout : undefined;
}

function runGit(cwd: string, args: readonly string[]): { ok: boolean; stdout: string; stderr: string } {
  const run = spawnSync('git', args, { cwd, encoding: 'utf8', maxBuffer: MAX_OUTPUT_BYTES });
  if (run.error) throw new UsageError(`Could not run git: ${run.error.message}`);
  return { ok: run.status === 0, stdout: run.stdout, stderr: run.stderr };
}
