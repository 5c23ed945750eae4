import type { Finding, Level } from '../finding.js';

export interface AnalysisResult {
  /** Sorted by file, line, column and rule. Inline suppressions are applied; the baseline is not. */
  readonly findings: readonly Finding[];
  /** Every file that was judged, relative to the project root and sorted. */
  readonly files: readonly string[];
  readonly level: Level;
  /** Ids of the rules that ran nowhere, being off or above the level. */
  readonly skippedRules: readonly string[];
  /** Advice about the run as a whole, such as to run `composer install`. */
  readonly notes: readonly string[];
}
