import { resolve } from 'node:path';
import type { Finding } from '../finding.js';
import { loadProject, type Project } from '../project/project.js';
import { CacheFile, type FindingsByFile } from './cache/cache-file.js';
import { cacheKey } from './cache/key.js';
import { locateOriginal } from './line-directives.js';
import { notesOn } from './notes.js';
import type { AnalysisOptions } from './options.js';
import { internalError } from './own-rules.js';
import { findPluginModule } from './plugin-modules.js';
import type { Outcome } from './recheck.js';
import type { AnalysisResult } from './result.js';
import { resolveSettings, type Settings } from './settings.js';
import { filesOfShard } from './shard.js';
import { surveyFiles } from './survey.js';
import { WorkerPool } from './threads/pool.js';

const DEFAULT_CACHE_DIRECTORY = '.phpcheck-cache';

/** Rejects with a `UsageError` for a missing path, no files to analyse or a plugin that cannot be loaded. */
export async function analyse(options: AnalysisOptions = {}): Promise<AnalysisResult> {
  return analyseProject(loadProject(resolve(options.root ?? '.'), options), options);
}

export async function analyseProject(project: Project, options: AnalysisOptions): Promise<AnalysisResult> {
  const files = filesOfShard(project.analysed, options.shard);
  const pool = new WorkerPool();
  try {
    const settings = resolveSettings(options, project);
    const { findings: byFile, skippedRules } = await outcomeFor(project, files, settings, pool, options);
    const findings = [
      ...files.flatMap((path) => byFile.get(path) ?? []).map((finding) => locateOriginal(finding, project.root)),
      ...[...project.unreadable].map(([folder, code]) => internalError(folder, `Cannot read this folder (${code}).`)),
    ].sort(compareFindings);
    return { findings, files, level: settings.level, skippedRules, notes: notesOn(project, findings) };
  } finally {
    pool.resize(0);
  }
}

async function outcomeFor(
  project: Project,
  wanted: readonly string[],
  settings: Settings,
  pool: WorkerPool,
  options: AnalysisOptions,
): Promise<Outcome> {
  const plugins = (options.plugins ?? []).map((specifier) => findPluginModule(project.root, specifier));
  const folder = resolve(project.root, options.cacheDirectory ?? DEFAULT_CACHE_DIRECTORY);
  const cache =
    options.cache === false ? undefined : new CacheFile(folder, cacheKey(settings, plugins, project.vendor));
  const snapshot = cache?.read();
  const survey = await surveyFiles(project, snapshot, pool, options);

  const cached: FindingsByFile = cache?.readFindings(snapshot?.batches ?? []) ?? new Map();
  const isUnchanged = survey.changes.length === 0 && survey.relocated.length === 0;
  if (snapshot && isUnchanged && wanted.every((path) => cached.has(path))) {
    if (survey.hasNewStamps) cache?.write({ ...snapshot, files: survey.files });
    return { findings: cached, skippedRules: snapshot.skippedRules };
  }

  // Only now is the analyser loaded.
  const { recheck } = await import('./recheck.js');
  return recheck({ project, wanted, settings, plugins, survey, cache, snapshot, cached, pool, options });
}

export function compareFindings(a: Finding, b: Finding): number {
  const compare = (x: string, y: string): number => (x < y ? -1 : Number(x > y));
  return (
    compare(a.file, b.file) ||
    a.line - b.line ||
    a.column - b.column ||
    compare(a.rule, b.rule) ||
    compare(a.message, b.message)
  );
}
