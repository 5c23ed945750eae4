import type { Type } from '../types/index.js';
import type { Expression } from '../syntax/ast/index.js';
import { ClassSymbol } from './class-symbol.js';
import { ConstantSymbol } from './constant-symbol.js';
import { type ClassDeclaration, type Declaration, Flag, type RoutineDeclaration } from './declarations.js';
import { FunctionSymbol } from './function-symbol.js';
import { symbolKey } from './keys.js';
import { type Lazy, Lookups } from './lookups.js';
import type { CodebaseOptions } from './options.js';
import { overlayClass, overlayDoc, overlayRoutine } from './overlay.js';
import type { DeclarationSource, Declared, SymbolKind } from './source.js';
import type { Origin } from './symbols.js';

type Finder<T> = (source: DeclarationSource) => readonly Declared<T>[] | undefined;

function firstAnswer<T>(sources: readonly DeclarationSource[], find: Finder<T>): readonly Declared<T>[] {
  for (const source of sources) {
    const found = find(source);
    if (found?.length) return found;
  }
  return [];
}

/** No build of PHP lacks these. A name from any other extension is free for a project that does without it. */
const CORE_EXTENSIONS: ReadonlySet<string> = new Set([
  'core',
  'standard',
  'spl',
  'date',
  'pcre',
  'reflection',
  'json',
  'hash',
]);

function realDeclarations<T extends Declaration>(
  sources: readonly DeclarationSource[],
  find: Finder<T>,
): readonly Declared<T>[] {
  const found = firstAnswer(sources, find);
  const extension = found[0]?.origin.extension;
  if (!extension || CORE_EXTENSIONS.has(extension)) return found;
  const own = firstAnswer(sources, (source) =>
    find(source)?.filter(
      ({ declaration, origin }) =>
        origin.file !== null && origin.package === null && !(declaration.flags & (Flag.Conditional | Flag.Defined)),
    ),
  );
  return own.length > 0 ? own : found;
}

function byPath(a: Declared<unknown>, b: Declared<unknown>): number {
  const [first, second] = [a.origin.file ?? '', b.origin.file ?? ''];
  return first === second ? 0 : first < second ? -1 : 1;
}

/** Of duplicates, the fullest comes first: the others tend to be placeholders, and a poor match for the callers. */
function rank<T extends Declaration>(
  found: readonly Declared<T>[],
  size: (declaration: T) => number,
): readonly Declared<T>[] {
  if (found.length < 2) return found;
  const weight = ({ declaration }: Declared<T>): number =>
    size(declaration) * 4 + (declaration.doc ? 2 : 0) + (declaration.flags & Flag.Conditional ? 0 : 1);
  return found.toSorted((a, b) => weight(b) - weight(a) || byPath(a, b));
}

/** The answers for one kind of name, each with its duplicates. */
class Entries<T extends { readonly origin: Origin }> {
  private readonly byKey = new Map<string, Lazy<readonly T[]>>();
  /** Spares the case folding on a repeated look-up. */
  private readonly bySpelling = new Map<string, Lazy<readonly T[]>>();

  constructor(
    private readonly lookups: Lookups,
    private readonly of: SymbolKind,
    private readonly load: (name: string) => readonly T[],
  ) {}

  all(written: string): readonly T[] {
    let entry = this.bySpelling.get(written);
    if (!entry) {
      const name = written.startsWith('\\') ? written.slice(1) : written;
      const key = symbolKey(this.of, name);
      entry = this.byKey.get(key) ?? this.lookups.lazy(() => this.load(name), [], key);
      this.byKey.set(key, entry);
      this.bySpelling.set(written, entry);
    }
    return entry.get();
  }

  /** Prefers a duplicate from the given file. */
  find(name: string, file: string | null = null): T | undefined {
    const all = this.all(name);
    return (all.length > 1 && all.find((symbol) => symbol.origin.file === file)) || all[0];
  }
}

/** Finds declarations in the sources, and makes one symbol of each. */
export class SymbolTable {
  readonly lookups = new Lookups();
  readonly classes = new Entries(this.lookups, 'class', (name) => this.loadClasses(name));
  readonly functions = new Entries(this.lookups, 'function', (name) => this.loadFunctions(name));
  readonly constants = new Entries(this.lookups, 'constant', (name) => this.loadConstants(name));

  constructor(
    readonly options: CodebaseOptions,
    readonly evaluate: (expression: Expression, owner: ClassSymbol | undefined) => Type,
  ) {}

  private declarations<T extends Declaration>(
    find: Finder<T>,
    overlay: (real: T, stub: T) => T,
  ): readonly Declared<T>[] {
    const real = realDeclarations(this.options.sources, find);
    const stubs = (this.options.stubs ?? []).flatMap((source) => find(source) ?? []).reverse();
    const declared = real.length > 0 ? real : stubs.splice(0, 1);
    if (stubs.length === 0) return declared;
    return declared.map(({ declaration, origin }) => ({
      declaration: stubs.reduce((result, stub) => overlay(result, stub.declaration), declaration),
      origin,
    }));
  }

  private loadClasses(name: string): readonly ClassSymbol[] {
    const found = this.declarations<ClassDeclaration>((source) => source.findClasses(name), overlayClass);
    const ranked = rank(
      found,
      ({ methods, properties, constants }) => methods.length + properties.length + constants.length,
    );
    const symbols = ranked.map(({ declaration, origin }) => new ClassSymbol(this, declaration, origin));
    for (const symbol of symbols) this.lookups.use(symbol.dependency);
    // `if (false) { class Old extends New {} }` beside a `class_alias` is only there for editors.
    const isPlaceholder = ({ declaration }: ClassSymbol): boolean =>
      (declaration.flags & Flag.Conditional) !== 0 && declaration.methods.length === 0;
    if (!symbols.every(isPlaceholder)) return symbols;
    for (const alias of firstAnswer(this.options.sources, (source) => source.findAliases?.(name)).toSorted(byPath)) {
      const targets = this.classes.all(alias.declaration.target);
      if (targets.length > 0) return targets;
    }
    return symbols;
  }

  private loadFunctions(name: string): readonly FunctionSymbol[] {
    const found = this.declarations<RoutineDeclaration>((source) => source.findFunctions(name), overlayRoutine);
    const ranked = rank(found, ({ parameters }) => parameters.length);
    return ranked.map(({ declaration, origin }) => new FunctionSymbol(this, declaration, origin));
  }

  private loadConstants(name: string): readonly ConstantSymbol[] {
    const found = this.declarations((source) => source.findConstants(name), overlayDoc).toSorted(byPath);
    const [first] = found;
    return first ? [new ConstantSymbol(this, first, found)] : [];
  }
}
