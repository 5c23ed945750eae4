import type {
  AliasDeclaration,
  ClassDeclaration,
  FileDeclarations,
  RoutineDeclaration,
  ValueDeclaration,
} from './declarations.js';
import type { Origin } from './symbols.js';

export interface Declared<T> {
  readonly declaration: T;
  readonly origin: Origin;
}

export type SymbolKind = 'class' | 'function' | 'constant';

/**
 * Somewhere that declarations come from: the project, Composer, a scanned folder, stubs or PHP itself.
 * Names come as the code spells them, without a leading backslash, and must be matched by `foldName`. Results may be in
 * any order. The codebase remembers them, so a source needs no memo of its own.
 */
export interface DeclarationSource {
  findClasses(name: string): readonly Declared<ClassDeclaration>[];
  findFunctions(name: string): readonly Declared<RoutineDeclaration>[];
  findConstants(name: string): readonly Declared<ValueDeclaration>[];
  /** Asked only when no source has a class of this name. */
  findAliases?(name: string): readonly Declared<AliasDeclaration>[];
  /** The names that it knows without loading a file, as declared. */
  names(of: SymbolKind): Iterable<string>;
}

/** PHP ignores case in names, except in the last part of a constant's. */
export function foldName(of: SymbolKind, name: string): string {
  if (of !== 'constant') return name.toLowerCase();
  const end = name.lastIndexOf('\\');
  return end < 0 ? name : name.slice(0, end).toLowerCase() + name.slice(end);
}

class NameTable<T extends { readonly name: string }> {
  private readonly entries = new Map<string, Declared<T>[]>();

  constructor(private readonly of: SymbolKind) {}

  add(declarations: readonly T[], origin: Origin): void {
    for (const declaration of declarations) {
      const key = foldName(this.of, declaration.name);
      const known = this.entries.get(key);
      if (known) known.push({ declaration, origin });
      else this.entries.set(key, [{ declaration, origin }]);
    }
  }

  find(name: string): readonly Declared<T>[] {
    return this.entries.get(foldName(this.of, name)) ?? [];
  }

  names(): string[] {
    return [...this.entries.values()].flat().map((entry) => entry.declaration.name);
  }
}

/** A source over files that have been read already. */
export class DeclarationIndex implements DeclarationSource {
  private readonly tables = {
    class: new NameTable<ClassDeclaration>('class'),
    function: new NameTable<RoutineDeclaration>('function'),
    constant: new NameTable<ValueDeclaration>('constant'),
  };
  private readonly aliases = new NameTable<AliasDeclaration>('class');

  add(file: FileDeclarations, origin: Origin = { file: file.path, package: null, extension: null }): this {
    this.tables.class.add(file.classes, origin);
    this.tables.function.add(file.functions, origin);
    this.tables.constant.add(file.constants, origin);
    this.aliases.add(file.aliases, origin);
    return this;
  }

  findClasses(name: string): readonly Declared<ClassDeclaration>[] {
    return this.tables.class.find(name);
  }

  findFunctions(name: string): readonly Declared<RoutineDeclaration>[] {
    return this.tables.function.find(name);
  }

  findConstants(name: string): readonly Declared<ValueDeclaration>[] {
    return this.tables.constant.find(name);
  }

  findAliases(name: string): readonly Declared<AliasDeclaration>[] {
    return this.aliases.find(name);
  }

  names(of: SymbolKind): Iterable<string> {
    return this.tables[of].names();
  }
}
