import type { PhpVersion } from '../../php-version.js';
import { covers, Table } from './table.js';

/**
 * - `uncloneable`: `clone` throws.
 * - `alwaysEqual`: `==` is true for two instances whose contents differ.
 * - `uncomparable`: two instances built apart with the same contents are not `==`, and no two have an order.
 * - `needsConstructor`: methods throw on a subclass whose constructor skips the parent's.
 */
export type Behaviour = 'uncloneable' | 'alwaysEqual' | 'uncomparable' | 'needsConstructor';

const BEHAVIOURS = new Table('behaviours.tsv', 'class');

/** What real PHP was seen to do with this very class. For a user's class, ask about its nearest built-in ancestor. */
export function builtinClassIs(behaviour: Behaviour, className: string, version: PhpVersion): boolean {
  return BEHAVIOURS.find(className).some((row) => row.text === behaviour && covers(row, version));
}
