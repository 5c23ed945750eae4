import { foldName, type SymbolKind } from '../../codebase/source.js';
import type { NameKind } from '../../project/name-scanner.js';
import { type IndexedFile, namesOf } from './indexed-file.js';

export function lastPartOf(name: string): string {
  return name.slice(name.lastIndexOf('\\') + 1).toLowerCase();
}

/** Says which files may declare a name. */
export class NameIndex {
  private readonly files: Record<NameKind, Map<string, IndexedFile[]>> = {
    class: new Map(),
    function: new Map(),
    constant: new Map(),
    computed: new Map(),
  };
  private readonly spellings: Record<NameKind, string[]> = { class: [], function: [], constant: [], computed: [] };

  constructor(files: readonly IndexedFile[]) {
    for (const file of files) {
      for (const { kind, name } of namesOf(file)) {
        const key = kind === 'computed' ? lastPartOf(name) : foldName(kind, name);
        const known = this.files[kind].get(key);
        if (!known) this.files[kind].set(key, [file]);
        else if (known.at(-1) !== file) known.push(file);
        this.spellings[kind].push(name);
      }
    }
  }

  declaring(of: SymbolKind, name: string): readonly IndexedFile[] {
    return this.files[of].get(foldName(of, name)) ?? [];
  }

  /** The files whose `class_alias()` or `define()` calls might produce the name. */
  computing(name: string): readonly IndexedFile[] {
    return this.files.computed.get(lastPartOf(name)) ?? [];
  }

  names(of: SymbolKind): readonly string[] {
    return this.spellings[of];
  }
}
