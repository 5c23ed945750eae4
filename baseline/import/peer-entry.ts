import type { Peer } from '../../src/peer-rules.js';

/** One entry of another analyser's baseline. */
export interface PeerEntry {
  readonly peer: Peer;
  /** The peer's name for the kind of finding. Empty if it is not stated and cannot be told from the message. */
  readonly code: string;
  /** Absolute files, folders or globs. None means everywhere. */
  readonly paths: readonly string[];
  /** Infinity for an entry that excuses any number. */
  readonly count: number;
  /** The message or the source text, if it was recorded. */
  readonly text: string;
  /** From 1. */
  readonly line?: number;
}

/** Turns a path, as a Psalm or Mago baseline has it, into an absolute one. */
export type Locate = (path: string) => string;

export function listOf(value: unknown): unknown[] {
  if (value === undefined || value === null) return [];
  return Array.isArray(value) ? value : [value];
}

export function countOf(value: unknown, fallback: number): number {
  const count = typeof value === 'string' || typeof value === 'number' ? Number(value) : NaN;
  return Number.isInteger(count) && count >= 0 ? count : fallback;
}
