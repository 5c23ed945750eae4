import type { Lookups } from '../check/job.js';

export class LookupTable {
  private readonly numbers = new Map<string, number>();
  private readonly keys: string[] = [];
  private readonly byFile = new Map<string, Uint32Array>();

  add(path: string, keys: readonly string[]): void {
    const numbers = new Uint32Array(keys.length);
    keys.forEach((key, position) => (numbers[position] = this.numberOf(key)));
    this.byFile.set(path, numbers);
  }

  /** Takes over some files of another table. The keys that only its other files use are left behind. */
  merge(other: Lookups, includes: (path: string) => boolean): void {
    const renumbered = new Int32Array(other.keys.length).fill(-1);
    const renumber = (old: number): number => {
      const known = renumbered[old] ?? -1;
      return known >= 0 ? known : (renumbered[old] = this.numberOf(other.keys[old] ?? ''));
    };
    for (const [path, numbers] of other.byFile) if (includes(path)) this.byFile.set(path, numbers.map(renumber));
  }

  toLookups(): Lookups {
    return { keys: this.keys, byFile: this.byFile };
  }

  private numberOf(key: string): number {
    let number = this.numbers.get(key);
    if (number === undefined) this.numbers.set(key, (number = this.keys.push(key) - 1));
    return number;
  }
}
