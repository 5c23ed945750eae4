import { appendFileSync, closeSync, fstatSync, openSync, readSync, statSync } from 'node:fs';
import { writeAtomically } from '../../atomic-write.js';
import { hashOf } from '../hash.js';

/** Where some bytes were put in a file of records. The hash proves that they are still there. */
export type RecordPlace = readonly [offset: number, length: number, hash: string];

/** Bytes that are already in the file, or that are still to be written. */
export type Storable = RecordPlace | Uint8Array;

/** A file that has grown to this many times its live records is written anew. */
const MAX_GROWTH = 2;

/** Undefined if the record is damaged, or another run has replaced the file. */
export function readRecord(path: string, [offset, length, hash]: RecordPlace): Buffer | undefined {
  let descriptor: number | undefined;
  try {
    descriptor = openSync(path, 'r');
    if (offset + length > fstatSync(descriptor).size) return undefined;
    const bytes = Buffer.allocUnsafeSlow(length);
    return readSync(descriptor, bytes, 0, length, offset) === length && hashOf(bytes) === hash ? bytes : undefined;
  } catch {
    return undefined;
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

/** Adds records to the end of a file, so that saving costs as much as has changed. */
export class RecordWriter {
  private readonly pending: Uint8Array[] = [];
  private readonly startsAnew: boolean;
  private end: number;

  /** `live` is everything that will be passed to `place`. */
  constructor(
    private readonly path: string,
    live: readonly Storable[],
  ) {
    const size = statSync(path, { throwIfNoEntry: false })?.size ?? 0;
    const keptBytes = live.reduce((sum, record) => sum + (record instanceof Uint8Array ? 0 : record[1]), 0);
    this.startsAnew = size === 0 || size > MAX_GROWTH * keptBytes;
    this.end = this.startsAnew ? 0 : size;
  }

  place(record: Storable): RecordPlace {
    if (record instanceof Uint8Array) return this.add(record, hashOf(record));
    // A record that is lost keeps its hash, and so stays unreadable.
    return this.startsAnew ? this.add(readRecord(this.path, record) ?? new Uint8Array(), record[2]) : record;
  }

  /** If another run writes at the same moment, the places may be wrong, and then their hashes do not match. */
  flush(): void {
    if (this.startsAnew) writeAtomically(this.path, Buffer.concat(this.pending));
    else if (this.pending.length > 0) appendFileSync(this.path, Buffer.concat(this.pending));
  }

  private add(bytes: Uint8Array, hash: string): RecordPlace {
    const offset = this.end;
    this.pending.push(bytes);
    this.end += bytes.length;
    return [offset, bytes.length, hash];
  }
}
