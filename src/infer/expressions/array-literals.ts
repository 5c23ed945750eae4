import { PHP_8_1 } from '../../php-version.js';
import type * as Ast from '../../syntax/ast/index.js';
import {
  type ArrayEntry,
  type ArrayKey,
  constantKey,
  EMPTY_ARRAY,
  setOffset,
  shape,
  spreadInto,
  toArrayKey,
  type Type,
  UNKNOWN,
} from '../../types/index.js';
import type { Frame } from '../frame.js';
import { writtenKey } from './offset-writes.js';
import { escape } from './references.js';

export function evaluateArray(frame: Frame, { items }: Ast.ArrayLiteral): Type {
  if (items.length === 0) return EMPTY_ARRAY;
  const { entries, count } = leadingEntries(frame, items);
  let array = shape(entries);
  for (const item of items.slice(count)) {
    if (item.byRef) escape(frame, item.value);
    const value = item.byRef ? referencedType(frame, item.value) : frame.typeOf(item.value);
    array = item.spread
      ? spreadInto(array, value, frame.version >= PHP_8_1)
      : setOffset(array, item.key && writtenKey(frame, item.key), value);
  }
  return array;
}

/** An object stays one in practice, as in the old `array(&$this, 'method')`; anything else may be rewritten. */
function referencedType(frame: Frame, node: Ast.Expression): Type {
  const type = frame.typeOf(node);
  return type.kind === 'object' ? type : UNKNOWN;
}

/** Collects the items up to the first without a constant key, as adding them one by one would be quadratic. */
function leadingEntries(frame: Frame, items: readonly Ast.ArrayItem[]): { entries: ArrayEntry[]; count: number } {
  const entries = new Map<ArrayKey, ArrayEntry>();
  let nextIndex = 0n;
  let count = 0;
  for (const item of items) {
    if (item.spread || item.byRef) break;
    const keyType = item.key && toArrayKey(frame.typeOf(item.key));
    const key: ArrayKey | undefined = keyType ? constantKey(keyType) : nextIndex;
    if (key === undefined) break;
    if (typeof key === 'bigint' && key >= nextIndex) nextIndex = key + 1n;
    entries.set(key, { key, type: frame.typeOf(item.value), optional: false });
    count++;
  }
  return { entries: [...entries.values()], count };
}
