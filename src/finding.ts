/** An `error` can fail at run time or breaks a contract. A `warning` is suspicious, redundant or deprecated. */
export type Severity = 'error' | 'warning';

export const LEVELS = ['basic', 'standard', 'strict'] as const;
export type Level = (typeof LEVELS)[number];

/** Lines and columns start at 1. Columns count characters, and `endColumn` is one past the end. */
export interface Place {
  /** Relative to the project root, with forward slashes. */
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
}

export interface Finding extends Place {
  readonly rule: string;
  readonly severity: Severity;
  readonly message: string;
  /** Full name of the enclosing declaration, such as `Acme\Cat::meow()`. Empty in top-level code. */
  readonly symbol: string;
  readonly help?: string;
  /** The offending code without layout or comments. With `rule` and `symbol`, it identifies a baseline entry. */
  readonly code: string;
  /** Where the finding really is, when a `#line` comment maps it to the source of generated code. */
  readonly generated?: Place;
}

export interface RuleInfo {
  readonly id: string;
  /** The lowest level at which the rule runs. */
  readonly level: Level;
  readonly severity: Severity;
  /** One sentence: what the rule reports. */
  readonly summary: string;
  /** Why it matters, and what to do. */
  readonly explanation: string;
  /** PHP without the opening tag: `wrong` gets this finding, and `right` gets none. */
  readonly examples: { readonly wrong: string; readonly right: string; readonly phpVersion?: string };
}
