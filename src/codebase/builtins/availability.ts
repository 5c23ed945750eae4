import { PHP_VERSIONS, type PhpVersion } from '../../php-version.js';
import type { SymbolKind } from '../source.js';
import { covers, type Row, TABLES } from './table.js';

export interface Availability {
  readonly extension: string;
  /** Null if every supported version up to its removal has it. */
  readonly addedIn: PhpVersion | null;
  /** The first version without it; null if the newest has it. */
  readonly removedIn: PhpVersion | null;
}

/** Which versions have this built-in; undefined if none does. */
export function builtinAvailability(of: SymbolKind, name: string): Availability | undefined {
  const rows = TABLES[of].find(name).filter((row) => row.extension !== '');
  return availability(rows, rows.at(-1)?.extension);
}

/** The same for a method that this very class declares. */
export function builtinMethodAvailability(className: string, method: string): Availability | undefined {
  const rows = TABLES.class.find(className);
  const signature = `function ${method.toLowerCase()}(`;
  const own = rows.filter((row) => row.text.toLowerCase().includes(signature));
  return availability(own, rows.find((row) => row.extension !== '')?.extension);
}

function availability(rows: readonly Row[], extension: string | undefined): Availability | undefined {
  const present = PHP_VERSIONS.map((version) => rows.some((row) => covers(row, version)));
  const first = present.indexOf(true);
  if (first < 0 || extension === undefined) return undefined;
  return {
    extension,
    addedIn: first === 0 ? null : (PHP_VERSIONS[first] ?? null),
    removedIn: PHP_VERSIONS[present.lastIndexOf(true) + 1] ?? null,
  };
}
