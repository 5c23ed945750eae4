import type { Type } from './type.js';

/** Slots in each table. A collision overwrites, so memory is bounded and nothing needs evicting. */
const MEMO_SLOTS = 1 << 13;
/** The epoch of a result that owes nothing to the class hierarchy. */
const FOREVER = 0;

let epoch = 1;
let hierarchyUses = 0;

export function noteHierarchyUse(): void {
  hierarchyUses = (hierarchyUses + 1) & 0x3fffffff;
}

/** Forgets every result that consulted the hierarchy, so that the next file makes, and records, its own look-ups. */
export function clearRelationMemos(): void {
  epoch++;
}

export function memoisePair<Result>(compute: (a: Type, b: Type) => Result): (a: Type, b: Type) => Result {
  const operands = new Array<Type | undefined>(MEMO_SLOTS * 2).fill(undefined);
  const results = new Array<Result | undefined>(MEMO_SLOTS).fill(undefined);
  const epochs = new Int32Array(MEMO_SLOTS);
  return (a, b) => {
    const slot = (Math.imul(a.hash, 31) + b.hash) & (MEMO_SLOTS - 1);
    if (operands[slot * 2] === a && operands[slot * 2 + 1] === b) {
      if (epochs[slot] === FOREVER) return results[slot] as Result;
      if (epochs[slot] === epoch) {
        noteHierarchyUse();
        return results[slot] as Result;
      }
    }
    const usesBefore = hierarchyUses;
    const result = compute(a, b);
    operands[slot * 2] = a;
    operands[slot * 2 + 1] = b;
    results[slot] = result;
    epochs[slot] = hierarchyUses === usesBefore ? FOREVER : epoch;
    return result;
  };
}
