import { printType } from './print.js';
import type { Type } from './type.js';

/** Union members are kept, and printed, in this order. */
const RANK: Record<Type['kind'], number> = {
  never: 0,
  array: 1,
  callable: 2,
  object: 3,
  enumCase: 4,
  objectShape: 5,
  intersection: 6,
  iterable: 7,
  float: 8,
  int: 9,
  resource: 10,
  string: 11,
  template: 12,
  parameter: 13,
  derived: 14,
  bool: 15,
  void: 16,
  null: 17,
  union: 18,
  mixed: 19,
  unknown: 20,
};

function compare<T extends string | bigint | number>(a: T, b: T): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

function compareNullFirst<T extends string | bigint | number>(a: T | null, b: T | null): number {
  if (a === null || b === null) return a === b ? 0 : a === null ? -1 : 1;
  return compare(a, b);
}

function compareWithinKind(a: Type, b: Type): number {
  if (a.kind === 'int' && b.kind === 'int') return compareNullFirst(a.min, b.min);
  if (a.kind === 'string' && b.kind === 'string') return compareNullFirst(a.value, b.value) || a.traits - b.traits;
  if (a.kind === 'bool') return a.value ? 1 : -1;
  if (a.kind === 'object' && b.kind === 'object') return compare(a.name, b.name);
  if (a.kind === 'array' && b.kind === 'array') return a.entries.length - b.entries.length;
  if (a.kind === 'enumCase' && b.kind === 'enumCase') return compare(a.name, b.name) || compare(a.caseName, b.caseName);
  if (a.kind === 'template' && b.kind === 'template') return compare(a.name, b.name) || compare(a.owner, b.owner);
  if (a.kind === 'float' && b.kind === 'float') {
    return Number(Number.isNaN(a.value)) - Number(Number.isNaN(b.value)) || compareNullFirst(a.value, b.value);
  }
  return 0;
}

/** A total order that depends on structure alone, so every run and every worker agrees on it. */
export function compareTypes(a: Type, b: Type): number {
  if (a === b) return 0;
  if (a.kind !== b.kind) return RANK[a.kind] - RANK[b.kind];
  return compareWithinKind(a, b) || a.hash - b.hash || compare(printType(a), printType(b));
}
