import { createHash } from 'node:crypto';
import type { Run } from '../../baseline/index.js';
import { type Finding, LEVELS } from '../finding.js';
import { isRecord } from '../is-record.js';
import { projectPath } from '../paths.js';
import { compareFindings } from '../run/analyse.js';
import type { AnalysisOptions, Shard } from '../run/index.js';
import { UsageError } from '../usage-error.js';
import type { Outcome } from './conclude.js';
import { VERSION } from './version.js';

/** The `shard` key of a JSON report: the shard's run as it was before the baseline, with no absolute path. */
interface ShardRecord extends Shard {
  readonly version: string;
  /** Equal for shards that ran with the same settings. */
  readonly settings: string;
  readonly run: Omit<Run, 'root'>;
  readonly notes: readonly string[];
}

export interface NamedShard extends ShardRecord {
  /** The file that it was read from. */
  readonly name: string;
}

/** So that a wrong count cannot make the message endless. */
const MAX_LISTED = 20;

export function asShard({ run: { root, ...run }, notes }: Outcome, shard: Shard, options: AnalysisOptions): Outcome {
  const relative = (paths: readonly string[] | undefined): string[] | undefined =>
    paths?.map((path) => projectPath(root, path));
  const machineBound = {
    root: undefined,
    shard: undefined,
    jobs: undefined,
    cache: undefined,
    cacheDirectory: undefined,
  };
  const portable = { ...options, ...machineBound, paths: relative(options.paths), scan: relative(options.scan) };
  const settings = createHash('sha1').update(JSON.stringify(portable)).digest('hex');
  const record: ShardRecord = {
    ...shard,
    version: VERSION,
    settings,
    run: { ...run, paths: relative(run.paths) },
    notes,
  };
  // A shard cannot tell that a deleted file's findings did not move into another shard.
  return { run: { ...run, root, paths: [] }, notes, shard: record };
}

export function readShard(report: unknown, name: string): NamedShard {
  const shard = isRecord(report) ? report.shard : undefined;
  if (!isRecord(shard))
    throw new UsageError(`${name} is not a shard's report. Write it with analyse --shard 1/2 --format json.`);
  if (shard.version !== VERSION) {
    throw new UsageError(`${name} was written by phpcheck ${String(shard.version)}, and this is ${VERSION}.`);
  }
  const { index, count, run, notes } = shard;
  const isWhole =
    isCount(index) &&
    isCount(count) &&
    index <= count &&
    isStrings(notes) &&
    isRecord(run) &&
    isStrings(run.files) &&
    isStrings(run.skippedRules) &&
    isStrings(run.paths ?? []) &&
    LEVELS.some((level) => level === run.level) &&
    Array.isArray(run.findings) &&
    run.findings.every(isFinding);
  if (!isWhole) throw new UsageError(`${name} is damaged: its "shard" is incomplete.`);
  return { ...(shard as unknown as ShardRecord), name };
}

/** Refuses anything but each shard of one run, once: a lost shard would pass for clean code. */
export function mergeShards(shards: readonly NamedShard[], root: string): Outcome {
  const ordered = shards.toSorted((a, b) => a.index - b.index);
  const [first] = ordered;
  if (!first) throw new UsageError('There are no shards to merge.');
  const byIndex = new Map<number, NamedShard>();
  for (const shard of ordered) {
    const twin = byIndex.get(shard.index);
    if (shard.count !== first.count) {
      throw new UsageError(
        `${first.name} is one of ${first.count} shards, but ${shard.name} is one of ${shard.count}.`,
      );
    }
    if (twin) throw new UsageError(`${twin.name} and ${shard.name} are both shard ${shard.index}/${shard.count}.`);
    if (shard.settings !== first.settings) {
      throw new UsageError(`${first.name} and ${shard.name} were analysed with different paths or settings.`);
    }
    byIndex.set(shard.index, shard);
  }
  const missing = [];
  for (let index = 1; index <= first.count && missing.length < MAX_LISTED; index++) {
    if (!byIndex.has(index)) missing.push(`${index}/${first.count}`);
  }
  if (missing.length > 0)
    throw new UsageError(`Missing ${missing.length === 1 ? 'shard' : 'shards'} ${missing.join(', ')}.`);

  const files = ordered.flatMap(({ run }) => run.files).sort();
  const findings = ordered.flatMap(({ run }) => run.findings).sort(compareFindings);
  return { run: { ...first.run, root, files, findings }, notes: [...new Set(ordered.flatMap(({ notes }) => notes))] };
}

function isCount(value: unknown): value is number {
  return Number.isInteger(value) && Number(value) > 0;
}

function isStrings(value: unknown): value is string[] {
  return Array.isArray(value) && value.every((item) => typeof item === 'string');
}

function isFinding(value: unknown): value is Finding {
  if (!isRecord(value)) return false;
  const { file, rule, message, symbol, code, severity, line, column, endLine, endColumn } = value;
  const isPlaced = [line, column, endLine, endColumn].every(isCount);
  return isPlaced && isStrings([file, rule, message, symbol, code]) && (severity === 'error' || severity === 'warning');
}
