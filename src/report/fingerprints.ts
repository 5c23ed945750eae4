import { createHash } from 'node:crypto';
import type { Finding } from '../finding.js';

/**
 * Gives each finding it is called with an identity of its own, which outlives moved lines and reworded messages. CI
 * services compare these between branches.
 */
export function fingerprinter(): (finding: Finding) => string {
  const occurrences = new Map<string, number>();
  return ({ rule, symbol, file, code }) => {
    const key = JSON.stringify([rule, symbol || file, code]);
    const occurrence = (occurrences.get(key) ?? 0) + 1;
    occurrences.set(key, occurrence);
    return createHash('sha256').update(`${key}${occurrence}`).digest('hex').slice(0, 32);
  };
}
