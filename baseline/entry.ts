import { createHash } from 'node:crypto';
import type { Finding, Level } from '../src/finding.js';

/** One excused finding. It is identified by `symbol`, `rule` and `code`, and looked for in `file` first. */
export interface Entry {
  readonly file: string;
  readonly symbol: string;
  readonly rule: string;
  readonly code: string;
  /** A digest of the statements around it, which tells look-alikes apart. Empty if unknown. */
  readonly context: string;
}

export interface Baseline {
  /** The highest level at which entries were recorded. */
  readonly level: Level;
  readonly entries: readonly Entry[];
}

/** Keeps a line of the file readable. */
const MAX_CODE_LENGTH = 200;

export function abbreviate(code: string): string {
  if (code.length <= MAX_CODE_LENGTH) return code;
  const ending = `...#${createHash('sha256').update(code).digest('hex').slice(0, 12)}`;
  return code.slice(0, MAX_CODE_LENGTH - ending.length) + ending;
}

/** The file was not analysed in full, so the absence of a finding there proves nothing. */
export function isFailure({ rule }: Finding): boolean {
  return rule.startsWith('syntax.') || rule === 'internal.error';
}

export function canBeBaselined(finding: Finding): boolean {
  return !isFailure(finding) && !finding.rule.startsWith('debug.');
}

/** The PHP file that was analysed, which a `#line` comment does not change. */
export function analysedFileOf(finding: Finding): string {
  return (finding.generated ?? finding).file;
}
