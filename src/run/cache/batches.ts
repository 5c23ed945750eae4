import { deserialize, serialize } from 'node:v8';
import type { Lookups } from '../check/job.js';
import { type Batch, type CacheFile, encodeFindings, type FindingsByFile } from './cache-file.js';
import { LookupTable } from './lookups.js';
import { readRecord, type Storable } from './records.js';

/** A batch is read whole, however few of its results still hold. Beyond this many, they are merged into one. */
const MAX_BATCHES = 8;

export interface LoadedBatch {
  readonly stored: Batch;
  /** Only of the files whose results still hold. */
  readonly lookups: Lookups;
}

/** It leaves out the batches that are damaged, and the files that `findings` lacks. */
export function loadBatches(cache: CacheFile, batches: readonly Batch[], findings: FindingsByFile): LoadedBatch[] {
  return batches.flatMap((stored) => {
    const bytes = readRecord(cache.recordsPath, stored.lookups);
    if (!bytes) return [];
    const { keys, byFile } = deserialize(bytes) as Lookups;
    const holding = new Set(stored.paths.filter((path) => findings.has(path)));
    return { stored, lookups: { keys, byFile: new Map([...byFile].filter(([path]) => holding.has(path))) } };
  });
}

/** What is left of the old batches, and a new one for the files that have just been checked. */
export function updateBatches(
  old: readonly LoadedBatch[],
  unaffected: ReadonlySet<string>,
  checked: readonly Lookups[],
  findings: FindingsByFile,
): Batch<Storable>[] {
  const kept = old
    .map(({ stored }) => ({ ...stored, paths: stored.paths.filter((path) => unaffected.has(path)) }))
    .filter(({ paths }) => paths.length > 0);
  const mergesAll = kept.length >= MAX_BATCHES;
  const table = new LookupTable();
  if (mergesAll) for (const { lookups } of old) table.merge(lookups, (path) => unaffected.has(path));
  for (const lookups of checked) table.merge(lookups, () => true);
  const lookups = table.toLookups();
  const paths = [...lookups.byFile.keys()];
  if (paths.length === 0) return kept;
  return [
    ...(mergesAll ? [] : kept),
    { paths, findings: encodeFindings(findings, paths), lookups: serialize(lookups) },
  ];
}
