import type { RuleInfo } from '../finding.js';
import type { AnalysisOptions } from './options.js';
import type { AnalysisResult } from './result.js';

export type * from './options.js';
export type { AnalysisResult } from './result.js';

export interface WatchListener {
  /** Called after the first run, and again after each change. */
  readonly onResult: (result: AnalysisResult) => void | Promise<void>;
  /** Called when a run fails. Watching goes on. */
  readonly onError: (error: unknown) => void;
  /** Ends the watch. */
  readonly signal?: AbortSignal;
}

/** Rejects with a `UsageError` for a missing path, no files to analyse or a plugin that cannot be loaded. */
export declare function analyse(options?: AnalysisOptions): Promise<AnalysisResult>;

/** Analyses now and after every change. It resolves once `signal` aborts. */
export declare function watch(options: AnalysisOptions, listener: WatchListener): Promise<void>;

/** The built-in rules and those of `options.plugins`, sorted by id. It loads the whole analyser. */
export declare function listRules(options?: Pick<AnalysisOptions, 'root' | 'plugins'>): Promise<RuleInfo[]>;
