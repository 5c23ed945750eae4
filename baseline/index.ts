import { existsSync } from 'node:fs';
import { extname } from 'node:path';
import { writeAtomically } from '../src/atomic-write.js';
import type { Finding } from '../src/finding.js';
import { messageOf, UsageError } from '../src/usage-error.js';
import { compare, type Comparison, sightingsOf } from './compare.js';
import { type Baseline, canBeBaselined, type Entry } from './entry.js';
import {
  formatBaseline,
  higherLevel,
  parseBaseline,
  type ParsedBaseline,
  refuseConflict,
  refuseDamage,
} from './format.js';
import { type Run, Scope } from './scope.js';
import { readTextFile } from '../src/text-file.js';

export type { Baseline, Entry, ParsedBaseline, Run };

function salvage(path: string): ParsedBaseline | undefined {
  return existsSync(path) ? parseBaseline(readTextFile(path), path) : undefined;
}

/** Like `readBaseline`, but takes both sides of a merge conflict. */
export function readBaselineToUpdate(path: string): ParsedBaseline | undefined {
  const baseline = salvage(path);
  if (baseline) refuseDamage(baseline, path);
  return baseline;
}

/** Undefined if there is no such file. Throws a UsageError if it is damaged, in conflict or of a newer version. */
export function readBaseline(path: string): Baseline | undefined {
  const baseline = readBaselineToUpdate(path);
  if (baseline) refuseConflict(baseline, path);
  return baseline;
}

export function writeBaseline(path: string, baseline: Baseline): void {
  const text = formatBaseline(baseline);
  try {
    writeAtomically(path, text);
  } catch (error) {
    throw new UsageError(`Cannot write ${path}: ${messageOf(error)}`);
  }
}

export interface Verdict {
  /** What the baseline does not excuse, in the run's order. */
  readonly findings: readonly Finding[];
  /** How many findings it excuses. */
  readonly baselined: number;
  /** Entries whose findings are gone. */
  readonly stale: readonly Entry[];
}

export async function applyBaseline(baseline: Baseline, run: Run): Promise<Verdict> {
  const { held, moved, stale, fresh } = await compare(baseline, run);
  const isNew = new Set(fresh.map(({ finding }) => finding));
  const findings = run.findings.filter((finding) => isNew.has(finding) || !canBeBaselined(finding));
  return { findings, baselined: held.length + moved.length, stale };
}

/**
 * Records every finding afresh in the file at `path`, and returns how many. Of the old entries it keeps those of files
 * that failed to parse and, after a partial run, of files outside it.
 */
export async function createBaseline(path: string, run: Run): Promise<number> {
  const old = salvage(path) ?? { level: run.level, entries: [] };
  if (old.damage && old.entries.length === 0 && extname(path) !== '.jsonl') {
    throw new UsageError(`${path} is not a phpcheck baseline, so it was left alone. Choose another file.`);
  }
  if (run.paths) refuseDamage(old, path);

  const scope = new Scope(run);
  const { unjudged } = await compare(old, run, scope);
  const kept = unjudged.filter(({ file }) => (run.paths ? !scope.judges(file) : scope.hasFailed(file)));
  const recorded = sightingsOf(run, scope);
  const level = kept.length > 0 ? higherLevel(old.level, run.level) : run.level;
  writeBaseline(path, { level, entries: kept.concat(recorded) });
  return recorded.length;
}

export interface Update extends Pick<Comparison, 'moved' | 'stale'> {
  readonly baseline: Baseline;
  readonly added: readonly Entry[];
  /** How many new findings were not added. */
  readonly leftOut: number;
}

/** Drops what was fixed, follows what moved, and adds only the new findings that `shouldAdd` picks. */
export async function updateBaseline(
  old: Baseline,
  run: Run,
  shouldAdd: (finding: Finding) => boolean = (): boolean => false,
): Promise<Update> {
  const { held, moved, stale, unjudged, fresh } = await compare(old, run);
  const added = fresh.filter(({ finding }) => shouldAdd(finding));
  const level = added.length > 0 ? higherLevel(old.level, run.level) : old.level;
  const entries = held.concat(moved, unjudged, added);
  return { baseline: { level, entries }, moved, stale, added, leftOut: fresh.length - added.length };
}
