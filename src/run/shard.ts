import { createHash } from 'node:crypto';
import { UsageError } from '../usage-error.js';
import type { Shard } from './options.js';

/** A file's shard depends on its path alone, so each shard's cache stays useful as files come and go. */
export function filesOfShard(files: readonly string[], shard: Shard | undefined): readonly string[] {
  if (!shard) return files;
  const { index, count } = shard;
  if (!Number.isInteger(index) || !Number.isInteger(count) || index < 1 || index > count) {
    throw new UsageError(`There is no shard ${index}/${count}: shards count from 1 up to their number.`);
  }
  return files.filter((path) => createHash('sha1').update(path).digest().readUInt32BE() % count === index - 1);
}
