import { sharedIntegers } from './shared-memory.js';

export interface QueueMemory {
  /** The ids of the files to check. */
  readonly order: Int32Array;
  /** One number for each file of the project. */
  readonly states: Int32Array;
  /** One number: how many files have been taken. */
  readonly taken: Int32Array;
}

const State = { NotWanted: 0, Waiting: 1, Held: 2, Taken: 3 } as const;

export function createQueueMemory(fileCount: number): QueueMemory {
  return { order: sharedIntegers(fileCount).fill(-1), states: sharedIntegers(fileCount), taken: sharedIntegers(1) };
}

/**
 * One thread's view of the files that are left to check. A thread that has parsed a file for its declarations holds it,
 * and checks it soon, so that no file is parsed twice and few trees are alive at once. Only a thread with nothing else
 * to do takes a file that another one holds.
 */
export class WorkQueue {
  private readonly held: number[] = [];
  private nextWaiting = 0;
  private nextHeldElsewhere = 0;

  constructor(private readonly memory: QueueMemory) {}

  get takenCount(): number {
    return Atomics.load(this.memory.taken, 0);
  }

  /** Called once, before any thread starts. */
  fill(ids: readonly number[]): void {
    this.memory.order.set(ids);
    for (const id of ids) this.memory.states[id] = State.Waiting;
  }

  /** True if the file is still to be checked, and will now come from this thread's `take`. */
  hold(id: number): boolean {
    const isHeld = this.move(id, State.Waiting, State.Held);
    if (isHeld) this.held.push(id);
    return isHeld;
  }

  take(): number | undefined {
    const id = this.find();
    if (id !== undefined) Atomics.add(this.memory.taken, 0, 1);
    return id;
  }

  private find(): number | undefined {
    const { order } = this.memory;
    for (let id; (id = this.held.pop()) !== undefined;) {
      if (this.move(id, State.Held, State.Taken)) return id;
    }
    for (let id; (id = order[this.nextWaiting] ?? -1) >= 0; this.nextWaiting++) {
      if (this.move(id, State.Waiting, State.Taken)) return id;
    }
    for (let id; (id = order[this.nextHeldElsewhere] ?? -1) >= 0; this.nextHeldElsewhere++) {
      if (this.move(id, State.Held, State.Taken)) return id;
    }
    return undefined;
  }

  private move(id: number, from: number, to: number): boolean {
    return Atomics.compareExchange(this.memory.states, id, from, to) === from;
  }
}
