import type { Finding } from '../finding.js';

export interface AnalysisResult {
  /** Sorted by file, line, column and rule. Inline suppressions are applied; the baseline is not. */
  readonly findings: readonly Finding[];
  /** Every file that was judged, relative to the project root and sorted. */
  readonly files: readonly string[];
  /** Advice about the run as a whole, such as to run `composer install`. */
  readonly notes: readonly string[];
}
