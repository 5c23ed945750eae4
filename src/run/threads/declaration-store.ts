import { sharedIntegers } from './shared-memory.js';

export interface StoreMemory {
  readonly bytes: Uint8Array;
  /** One number: how many bytes are in use. */
  readonly used: Int32Array;
  /** These three have one number for each file. */
  readonly states: Int32Array;
  readonly offsets: Int32Array;
  readonly lengths: Int32Array;
}

const State = { Missing: 0, Claimed: 1, Published: 2, Abandoned: 3 } as const;

/** Offsets are 32-bit. Pages that are never written cost nothing, so the store can be reserved generously. */
const MAX_BYTES = 2 ** 31 - 1;
/** Parsing one file takes far less. The limit only matters if the thread that claimed it has died. */
const MAX_WAIT_MILLISECONDS = 2000;

export function createStoreMemory(fileCount: number, capacity: number): StoreMemory {
  return {
    bytes: new Uint8Array(new SharedArrayBuffer(Math.min(capacity, MAX_BYTES))),
    used: sharedIntegers(1),
    states: sharedIntegers(fileCount),
    offsets: sharedIntegers(fileCount),
    lengths: sharedIntegers(fileCount),
  };
}

/**
 * Each file's encoded declarations, in memory that all threads share. The first thread to need a file claims it, parses
 * it and publishes the result; the others decode that if and when they need it.
 */
export class DeclarationStore {
  constructor(private readonly memory: StoreMemory) {}

  /** True for the one caller that must go on to `publish`. */
  claim(id: number): boolean {
    return Atomics.compareExchange(this.memory.states, id, State.Missing, State.Claimed) === State.Missing;
  }

  /** With nothing to publish, or no room for it, each thread that needs the file parses it for itself. */
  publish(id: number, encoded: Uint8Array | undefined): void {
    const { bytes, states, offsets, lengths } = this.memory;
    const offset = encoded && this.reserve(encoded.length);
    if (encoded && offset !== undefined) {
      bytes.set(encoded, offset);
      offsets[id] = offset;
      lengths[id] = encoded.length;
    }
    Atomics.store(states, id, offset === undefined ? State.Abandoned : State.Published);
    Atomics.notify(states, id);
  }

  /** Waits if another thread is at work on the file. */
  read(id: number): Uint8Array | undefined {
    const { bytes, states, offsets, lengths } = this.memory;
    Atomics.wait(states, id, State.Claimed, MAX_WAIT_MILLISECONDS);
    if (Atomics.load(states, id) !== State.Published) return undefined;
    const offset = offsets[id] ?? 0;
    return bytes.subarray(offset, offset + (lengths[id] ?? 0));
  }

  private reserve(length: number): number | undefined {
    const { bytes, used } = this.memory;
    for (;;) {
      const offset = Atomics.load(used, 0);
      if (offset + length > bytes.length) return undefined;
      if (Atomics.compareExchange(used, 0, offset, offset + length) === offset) return offset;
    }
  }
}
