import { type Baseline, canBeBaselined, type Entry } from './entry.js';
import { higherLevel } from './format.js';
import { match } from './match.js';
import { type Run, Scope } from './scope.js';
import { Sighting, unexcused } from './sighting.js';

/** A baseline set against a run. Each entry is in exactly one of `held`, `moved`, `stale` and `unjudged`. */
export interface Comparison {
  /** Entries whose findings are where they were. */
  readonly held: readonly Entry[];
  /** Entries whose findings were followed to another file or symbol, as they would be written now. */
  readonly moved: readonly Entry[];
  /** Entries whose findings are gone. */
  readonly stale: readonly Entry[];
  /** Entries that this run cannot speak for. */
  readonly unjudged: readonly Entry[];
  /** Findings that no entry excuses, and one could. */
  readonly fresh: readonly Sighting[];
}

export function sightingsOf(run: Run, scope: Scope): Sighting[] {
  return run.findings.filter(canBeBaselined).map((finding) => new Sighting(finding, scope.workspace));
}

export async function compare(baseline: Baseline, run: Run, scope = new Scope(run)): Promise<Comparison> {
  const sightings = sightingsOf(run, scope);
  const unused = await match(baseline.entries, sightings, scope);

  const [held, moved, stale, unjudged]: [Entry[], Entry[], Entry[], Entry[]] = [[], [], [], []];
  for (const sighting of sightings) {
    const { entry } = sighting;
    if (!entry) continue;
    if (entry.file === sighting.file && entry.symbol === sighting.symbol) held.push(entry);
    else moved.push(sighting);
  }

  // Even a rule that runs at both levels reports less at the lower one.
  const isHighEnough = higherLevel(run.level, baseline.level) === run.level;
  const skipped = new Set(run.skippedRules);
  for (const entry of unused) {
    (isHighEnough && !skipped.has(entry.rule) && scope.judges(entry.file) ? stale : unjudged).push(entry);
  }
  return { held, moved, stale, unjudged, fresh: unexcused(sightings) };
}
