import {
  ARRAY_KEY,
  type ArrayEntry,
  type ArrayKey,
  type ArrayType,
  arrayType,
  intersect,
  intValue,
  MIXED,
  NEVER,
  NON_NEGATIVE_INT,
  objectShape,
  shape,
  stringValue,
  toArrayKey,
  type Type,
} from '../types/index.js';
import { arrayKeyOf } from './keywords.js';
import type { ShapeNode, TypeNode } from './type-node.js';

/** An entry whose key is not a constant leaves the shape open. */
export function resolveShape(node: ShapeNode, resolve: (node: TypeNode) => Type): Type {
  const byKey = new Map<ArrayKey, ArrayEntry>();
  let rest = node.rest?.map(resolve);
  let nextIndex = 0n;
  for (const entry of node.entries) {
    const written = entry.key && toArrayKey(resolve(entry.key));
    const key = written ? (intValue(written) ?? stringValue(written)) : nextIndex;
    const type = resolve(entry.type);
    if (key === undefined) rest = [];
    else byKey.set(key, { key, type, optional: entry.optional });
    if (typeof key === 'bigint' && key >= nextIndex) nextIndex = key + 1n;
  }
  const entries = [...byKey.values()];
  if (node.base === 'object') {
    return objectShape(entries.map(({ key, type, optional }) => ({ name: String(key), type, optional })));
  }
  const isList = node.base.endsWith('list') && entries.every(({ key }) => typeof key === 'bigint');
  const nonEmpty = node.base.startsWith('non-empty');
  if (!rest && !isList && !nonEmpty) return shape(entries);
  if (!rest) return arrayType({ entries, restKey: NEVER, restValue: NEVER, isList, nonEmpty });
  const [first = MIXED, second] = rest;
  const restKey = isList ? NON_NEGATIVE_INT : second ? arrayKeyOf(first) : ARRAY_KEY;
  return arrayType({ entries, restKey, restValue: second ?? first, isList, nonEmpty });
}

/** `array{a: int}&array{b: int}` is written to mean an array with the keys of both, though no sealed shape has them. */
export function intersectShapes(a: ArrayType, b: ArrayType): Type {
  const isDistinct = a.entries.every(
    ({ key }) => typeof key === 'string' && b.entries.every((other) => other.key !== key),
  );
  if (!isDistinct || a.entries.length + b.entries.length === 0 || a.isList || b.isList) return intersect(a, b);
  const { restKey, restValue } = a.restValue === NEVER ? b : a;
  return arrayType({
    entries: [...a.entries, ...b.entries],
    restKey,
    restValue,
    isList: false,
    nonEmpty: a.nonEmpty || b.nonEmpty,
  });
}
