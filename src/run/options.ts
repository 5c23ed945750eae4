import type { Level, Severity } from '../finding.js';
import type { PhpVersion } from '../php-version.js';

/**
 * Keys are rule ids, groups such as `deadCode.*`, or `*`; the most specific key wins.
 * A severity under a rule's own id also switches that rule on below its level.
 */
export type RuleSeverities = Readonly<Record<string, Severity | 'off'>>;

export interface PathOverride {
  /** Files, folders or globs. */
  readonly paths: readonly string[];
  readonly rules: RuleSeverities;
}

export interface Shard {
  /** From 1 to `count`. */
  readonly index: number;
  readonly count: number;
}

export interface Progress {
  readonly phase: 'reading' | 'checking';
  /** Counts of files. */
  readonly done: number;
  readonly total: number;
}

/** Every path is absolute, or relative to `root`. */
export interface AnalysisOptions {
  /** Findings name their files relative to this folder. Default: the current one. */
  readonly root?: string;
  /** Files and folders to report on. Default: composer.json's autoload folders, else `root`. */
  readonly paths?: readonly string[];
  /** Files, folders or globs not to report on. Their declarations stay visible. */
  readonly excludes?: readonly string[];
  /** Files and folders that are read for their declarations only. */
  readonly scan?: readonly string[];
  /** Without the dot. Default: `php`. A file that is named in `paths` is analysed whatever its extension. */
  readonly extensions?: readonly string[];
  /** Default: `standard`. */
  readonly level?: Level;
  /** Runs the missing-type rules below `strict` too. */
  readonly missingTypes?: boolean;
  /** Default: composer.json's platform or lowest allowed version, else the newest. */
  readonly phpVersion?: PhpVersion;
  /** The oldest PHP that the code must run on. Default: the lowest that composer.json allows, else `phpVersion`. */
  readonly lowestPhpVersion?: PhpVersion;
  readonly rules?: RuleSeverities;
  /** Applied after `rules`, in order. */
  readonly overrides?: readonly PathOverride[];
  /** PHP files or folders whose declarations take the place of any others with the same names. */
  readonly stubs?: readonly string[];
  /** Local modules or npm packages whose default export is a plugin, or a list of plugins. */
  readonly plugins?: readonly string[];
  /** Handed to plugins. It must survive JSON. */
  readonly settings?: Readonly<Record<string, unknown>>;
  /** Default: true. */
  readonly cache?: boolean;
  /** Default: `.phpcheck-cache`. */
  readonly cacheDirectory?: string;
  /** The most threads to use, the main one included. Default: one a core, and one for a small project. */
  readonly jobs?: number;
  /** Reports on one part of the files. The others are still read for their declarations. */
  readonly shard?: Shard;
  readonly onProgress?: (progress: Progress) => void;
}
