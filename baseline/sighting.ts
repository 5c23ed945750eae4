import type { Finding } from '../src/finding.js';
import { abbreviate, analysedFileOf, type Entry } from './entry.js';
import type { Workspace } from './workspace.js';

/** A finding of this run, seen as the entry that would excuse it. */
export class Sighting implements Entry {
  readonly file: string;
  readonly symbol: string;
  readonly rule: string;
  readonly code: string;
  /** The entry that excuses it, once it is matched. */
  entry: Entry | undefined = undefined;

  constructor(
    readonly finding: Finding,
    private readonly workspace: Workspace,
  ) {
    this.file = analysedFileOf(finding);
    this.symbol = finding.symbol;
    this.rule = finding.rule;
    this.code = abbreviate(finding.code);
  }

  /** Reads the file, which most runs never need to do. */
  get context(): string {
    const { line, column } = this.finding.generated ?? this.finding;
    return this.workspace.statementsOf(this.file)?.contextAt(line, column, this.symbol) ?? '';
  }
}

export function unexcused(sightings: readonly Sighting[]): Sighting[] {
  return sightings.filter(({ entry }) => !entry);
}
