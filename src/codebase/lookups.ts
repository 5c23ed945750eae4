import { clearRelationMemos } from '../types/index.js';

/** A cycle is recomputed at each use. Past this many rounds it is remembered, so that a dense one cannot explode. */
const MAX_CYCLE_ROUNDS = 200;

/** Something that a file's result can depend on: a look-up key, other dependencies, or both. */
export class Dependency {
  /** The last file that it was recorded for. */
  stamp = 0;

  constructor(
    readonly key: string | null,
    readonly needs: Dependency[] = [],
  ) {}
}

/** Records what each file looks up. A memo keeps its own look-ups, and they count again for each file that uses it. */
export class Lookups {
  /** The values being computed, outermost first. */
  readonly computing: Dependency[] = [];
  /** The depth of the outermost computation that has met itself. */
  cycleDepth = Infinity;
  /** The file sees its own duplicate of a class, so the lattice's memos do not hold inside shared values. */
  hasPrivateView = false;
  private stamp = 1;
  private keys = new Set<string>();

  begin(): void {
    this.stamp++;
    this.keys = new Set();
    this.hasPrivateView = false;
  }

  recorded(): string[] {
    return [...this.keys];
  }

  use(dependency: Dependency): void {
    const { computing } = this;
    if (computing.length > 0) {
      const needs = computing[computing.length - 1]?.needs;
      if (needs?.at(-1) !== dependency) needs?.push(dependency);
    }
    if (dependency.stamp !== this.stamp) this.record(dependency);
  }

  /** `onCycle` is what the computation gets if it asks for its own result. */
  lazy<T>(compute: () => T, onCycle: T, key: string | null = null): Lazy<T> {
    return new Lazy(this, compute, onCycle, key);
  }

  private record(first: Dependency): void {
    const pending = [first];
    for (let next = pending.pop(); next; next = pending.pop()) {
      if (next.stamp === this.stamp) continue;
      next.stamp = this.stamp;
      if (next.key !== null) this.keys.add(next.key);
      for (const need of next.needs) if (need.stamp !== this.stamp) pending.push(need);
    }
  }
}

/** A value that is computed on first use. */
export class Lazy<T> extends Dependency {
  /** Where it is on the stack of computations, or -1. */
  private depth = -1;
  private rounds = 0;

  constructor(
    private readonly lookups: Lookups,
    private compute: (() => T) | null,
    private value: T,
    key: string | null,
  ) {
    super(key);
  }

  get(): T {
    this.lookups.use(this);
    return this.compute ? this.evaluate(this.compute) : this.value;
  }

  private evaluate(compute: () => T): T {
    const { lookups, depth: earlier } = this;
    if (earlier >= 0) {
      lookups.cycleDepth = Math.min(lookups.cycleDepth, earlier);
      return this.value;
    }
    const outerCycle = lookups.cycleDepth;
    lookups.cycleDepth = Infinity;
    const depth = (this.depth = lookups.computing.push(this) - 1);
    const changesView = depth === 0 && lookups.hasPrivateView;
    if (changesView) clearRelationMemos();
    try {
      const value = compute();
      // A value inside a cycle depends on where the cycle was entered, so keeping it would make the file order matter.
      if (lookups.cycleDepth > depth || ++this.rounds > MAX_CYCLE_ROUNDS) {
        this.value = value;
        this.compute = null;
      }
      return value;
    } finally {
      lookups.computing.pop();
      lookups.cycleDepth = Math.min(outerCycle, lookups.cycleDepth < depth ? lookups.cycleDepth : Infinity);
      this.depth = -1;
      if (changesView) clearRelationMemos();
    }
  }
}
