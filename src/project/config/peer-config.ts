import type { Config } from './config.js';

/** What could be taken over from another analyser's configuration. */
export interface PeerConfig {
  /** Its name in the project root. */
  readonly file: string;
  readonly config: Config;
  /** Relative to the project root. */
  readonly baselines: readonly string[];
  /** What was left behind. */
  readonly notes: readonly string[];
}
