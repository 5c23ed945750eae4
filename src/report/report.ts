import type { Finding, Place, RuleInfo } from '../finding.js';

export interface Summary {
  readonly files: number;
  readonly errors: number;
  readonly warnings: number;
  /** Findings that the baseline hid. */
  readonly baselined: number;
  /** Baseline entries that no finding matches any more. */
  readonly stale: number;
}

export interface Report {
  readonly findings: readonly Finding[];
  readonly summary: Summary;
  /** Advice about the run as a whole. */
  readonly notes: readonly string[];
  /** What `phpcheck merge` needs from a run on one shard. Only the JSON format writes it. */
  readonly shard?: unknown;
}

/** What a format may ask of its surroundings. Each `file` is relative to the project root. */
export interface ReportContext {
  readonly version: string;
  readonly colour: boolean;
  /** The path to show in a terminal. */
  displayPath(file: string): string;
  /** The path from the repository's root, by which CI services know a file. */
  repositoryPath(file: string): string;
  /** The text of a line, or undefined if it cannot be read. */
  sourceLine(file: string, line: number): string | undefined;
  rules(): Promise<readonly RuleInfo[]>;
}

export type Formatter = (report: Report, context: ReportContext) => string | Promise<string>;

export function formatPlace(place: Place, pathOf: (file: string) => string): string {
  return `${pathOf(place.file)}:${place.line}:${place.column}`;
}

/** The message with its help and its place in generated code, a line each, for formats with one text field. */
export function describe(finding: Finding, context: ReportContext): string[] {
  const lines = [finding.message];
  if (finding.help !== undefined) lines.push(`Help: ${finding.help}`);
  if (finding.generated) lines.push(`In generated code at ${formatPlace(finding.generated, context.repositoryPath)}`);
  return lines;
}

/** Cuts a place to its first line: a pull request shows a finding only if all its lines are in the diff. */
export function firstLineOf(place: Place, context: ReportContext): Place {
  if (place.endLine === place.line) return place;
  const lineEnd = Array.from(context.sourceLine(place.file, place.line) ?? '').length + 1;
  return { ...place, endLine: place.line, endColumn: Math.max(lineEnd, place.column + 1) };
}
