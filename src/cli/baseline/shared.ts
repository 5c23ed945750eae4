import { relative } from 'node:path';
import type { Argv } from 'yargs';
import { isFailure } from '../../../baseline/entry.js';
import type { Run } from '../../../baseline/index.js';
import { counted } from '../../report/summary.js';
import type { AnalysisResult } from '../../run/index.js';
import { type AnalysisFlags, withAnalysisFlags } from '../analysis-flags.js';
import { EXIT_FINDINGS, EXIT_TROUBLE } from '../exit-code.js';
import { analyseWithProgress, type Project } from '../project.js';
import { printNote } from '../terminal.js';

/** A longer list would push the summary off the screen. */
const MAX_LISTED = 20;

export function withPathsAndFlags(yargs: Argv<object>): Argv<AnalysisFlags> {
  return withAnalysisFlags(yargs).positional('paths', {
    type: 'string',
    array: true,
    describe: 'Analyse only these files and folders, and leave the entries of others alone',
  });
}

export function runOf({ root, options, partial }: Project, result: AnalysisResult): Run {
  return { ...result, root, paths: partial ? options.paths : undefined };
}

export async function analyseForBaseline({ options }: Project): Promise<AnalysisResult> {
  const result = await analyseWithProgress(options);
  for (const note of result.notes) printNote(note);
  return result;
}

export function shownPath(path: string): string {
  return relative(process.cwd(), path);
}

export function countedEntries(count: number): string {
  return counted(count, 'entry').replace(/ys$/, 'ies');
}

/** Indented lines, cut short if there are many. */
export function listed(lines: readonly string[]): string[] {
  const rest = lines.length > MAX_LISTED ? [`and ${lines.length - MAX_LISTED} more`] : [];
  return [...lines.slice(0, MAX_LISTED), ...rest].map((line) => `  ${line}`);
}

/** Names what a baseline cannot hold, and sets the exit code as `analyse` would. */
export function reportFailures({ findings }: AnalysisResult): void {
  const failures = findings.filter(isFailure);
  if (failures.length === 0) return;
  printNote(
    `${counted(failures.length, 'syntax or internal error')} cannot be baselined. Their files keep the entries they had.`,
  );
  const lines = failures.map(({ file, line, rule, message }) => `${file}:${line}  ${rule}  ${message}`);
  for (const line of listed(lines)) printNote(line);
  process.exitCode = failures.some(({ rule }) => rule === 'internal.error') ? EXIT_TROUBLE : EXIT_FINDINGS;
}
