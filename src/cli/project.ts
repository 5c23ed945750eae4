import { resolve } from 'node:path';
import { parsePhpVersion } from '../php-version.js';
import { type Config, loadConfig } from '../project/config/index.js';
import { parseLevel } from '../project/config/level.js';
import { analyse, type AnalysisOptions, type AnalysisResult } from '../run/index.js';
import { UsageError } from '../usage-error.js';
import type { AnalysisFlags } from './analysis-flags.js';
import { ProgressBar } from './progress.js';
import { tuneEngineFor } from './tune-engine.js';

const BASELINE_FILE = 'phpcheck-baseline.jsonl';

/** The config with the flags laid over it. */
export interface Project {
  /** Absolute. */
  readonly root: string;
  readonly config: Config;
  readonly options: AnalysisOptions;
  /** Absolute. The file need not exist. */
  readonly baselinePath: string;
  /** The command line named paths, so the run may cover only a part of the project. */
  readonly partial: boolean;
}

export function loadProject(flags: AnalysisFlags): Project {
  const { root, config } = loadConfig(process.cwd(), flags.config);
  const named = [...(flags.paths ?? []), ...(flags['--'] ?? [])].map(fromCurrentFolder);
  const partial = named.length > 0;
  const level = flags.level ?? (config.level === undefined ? undefined : parseLevel(config.level));
  const options: AnalysisOptions = {
    root,
    paths: partial ? named : config.paths,
    excludes: config.excludes,
    scan: [
      ...(config.scan ?? []),
      ...(partial ? (config.paths ?? []) : []),
      ...(flags.scan ?? []).map(fromCurrentFolder),
    ],
    extensions: config.extensions?.map((extension) => extension.replace(/^\*?\./, '')),
    level: level?.level,
    missingTypes: config.missingTypes ?? level?.missingTypes,
    phpVersion: flags['php-version'] ?? parsePhpVersion(config.phpVersion ?? ''),
    lowestPhpVersion: parsePhpVersion(config.lowestPhpVersion ?? ''),
    rules: config.rules,
    overrides: config.overrides,
    stubs: config.stubs,
    plugins: config.plugins,
    settings: config.settings,
    cache: !flags['no-cache'],
    cacheDirectory: config.cacheDirectory,
    jobs: flags.jobs,
  };
  const baselinePath =
    flags.baseline === undefined ? resolve(root, config.baseline ?? BASELINE_FILE) : resolve(flags.baseline);
  return { root, config, options, baselinePath, partial };
}

export async function analyseWithProgress(options: AnalysisOptions): Promise<AnalysisResult> {
  const bar = new ProgressBar();
  try {
    return await analyse({
      ...options,
      onProgress(progress): void {
        tuneEngineFor(progress);
        bar.update(progress);
      },
    });
  } finally {
    bar.clear();
  }
}

function fromCurrentFolder(path: string): string {
  // Most likely an unset variable in a script, and not a wish for the current folder.
  if (path === '') throw new UsageError('A path is empty.');
  return resolve(path);
}
