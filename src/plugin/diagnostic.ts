import type { Severity } from '../finding.js';
import type { Range } from '../syntax/ast/index.js';

/** A finding before it has a line and column. Its texts are bytes, like the source. */
export interface Diagnostic extends Range {
  readonly rule: string;
  readonly severity: Severity;
  readonly message: string;
  readonly help?: string;
  readonly symbol: string;
}
