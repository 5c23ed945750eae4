import type { PhpVersion } from '../../php-version.js';
import { foldName, type SymbolKind } from '../source.js';
import { readStubFile } from './folder.js';

export interface Row {
  readonly name: string;
  readonly since: PhpVersion;
  readonly until: PhpVersion;
  /** Empty for a member, which is listed under the name of its class. */
  readonly extension: string;
  readonly text: string;
}

/** A file of stubs/generated. Its rows are sorted by folded name, so a binary search of the text needs no index. */
export class Table {
  private loaded: string | undefined;

  constructor(
    private readonly file: string,
    private readonly of: SymbolKind,
  ) {}

  /** The rows of this name, for every version. */
  find(name: string): Row[] {
    const text = this.content();
    const key = foldName(this.of, name);
    let start = 0;
    let end = text.length;
    while (start < end) {
      const line = text.lastIndexOf('\n', ((start + end) >>> 1) - 1) + 1;
      if (this.keyAt(text, line) < key) start = text.indexOf('\n', line) + 1;
      else end = line;
    }
    const rows: Row[] = [];
    for (; start < text.length && this.keyAt(text, start) === key; start = end + 1) {
      end = text.indexOf('\n', start);
      rows.push(readRow(text.slice(start, end)));
    }
    return rows;
  }

  all(): Row[] {
    return this.content().slice(0, -1).split('\n').map(readRow);
  }

  private content(): string {
    return (this.loaded ??= readStubFile('generated', this.file));
  }

  private keyAt(text: string, line: number): string {
    return foldName(this.of, text.slice(line, text.indexOf('\t', line)));
  }
}

export const TABLES: Readonly<Record<SymbolKind, Table>> = {
  class: new Table('classes.tsv', 'class'),
  function: new Table('functions.tsv', 'function'),
  constant: new Table('constants.tsv', 'constant'),
};

export function covers(range: Pick<Row, 'since' | 'until'>, version: PhpVersion): boolean {
  return range.since <= version && version <= range.until;
}

/** Reads `8.2` without the checks of `parsePhpVersion`, as the data is our own. */
export function readVersion(text: string): PhpVersion {
  return Number(text[0]) * 10000 + Number(text.slice(2)) * 100;
}

function readRow(line: string): Row {
  const [name = '', since = '', until = '', extension = '', text = ''] = line.split('\t');
  return { name, since: readVersion(since), until: readVersion(until), extension, text };
}
