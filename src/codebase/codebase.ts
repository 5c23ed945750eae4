import type { PhpVersion } from '../php-version.js';
import type * as Ast from '../syntax/ast/index.js';
import { forEachChild } from '../syntax/index.js';
import { type CallableSignature, clearRelationMemos, type Type, useHierarchy } from '../types/index.js';
import { ClassSymbol } from './class-symbol.js';
import { NO_SUMMARY } from './collect/body-summary.js';
import { Declarer, hintText } from './collect/declare.js';
import { collectClass } from './collect/index.js';
import { FunctionSymbol } from './function-symbol.js';
import { hookSignature } from './hook-signature.js';
import { contentKey, namesKey } from './keys.js';
import { Dependency, type Lazy } from './lookups.js';
import { MethodSymbol } from './method-symbol.js';
import type { CodebaseOptions, TrackedCodebase } from './options.js';
import { EMPTY_READING, readInlineVars, readWholeDoc } from './read-doc.js';
import { RoutineSymbol } from './routine-symbol.js';
import { asCallable, SignatureReader } from './signature.js';
import type { SymbolKind } from './source.js';
import { SymbolTable } from './symbol-table.js';
import type * as Symbols from './symbols.js';
import { NO_DOCS, type Place, readDocs, TypeScope } from './type-scope.js';

/** Makes the codebase, and the hierarchy of this thread's type lattice. */
export function createCodebase(options: CodebaseOptions): TrackedCodebase {
  const codebase = new LazyCodebase(options);
  useHierarchy(codebase);
  clearRelationMemos();
  return codebase;
}

function placeOf(context: Symbols.TypeContext): Place {
  const self = context.class instanceof ClassSymbol ? context.class : undefined;
  return { self, lexical: self, templates: context.templates };
}

function projectOrigin(file: string): Symbols.Origin {
  return { file, package: null, extension: null };
}

function findRoutine(node: Ast.Node, start: number): Ast.FunctionLike | undefined {
  if (node.start === start && (node.kind === 'Method' || node.kind === 'FunctionDeclaration')) return node;
  let found: Ast.FunctionLike | undefined;
  forEachChild(node, (child) => {
    if (child.start <= start && start < child.end) found ??= findRoutine(child, start);
  });
  return found;
}

/** What holds only while one file is analysed. */
class FileView {
  readonly declarer: Declarer;
  readonly classes = new Map<Ast.ClassLike, ClassSymbol>();
  /** Classes that no source knows as this file declares them: anonymous ones, mostly. */
  readonly unlisted = new Map<string, ClassSymbol>();
  readonly signatures = new Map<Ast.FunctionLike, Symbols.Signature>();
  readonly readings = new Map<Ast.DocComment, Symbols.DocReading>();

  constructor(
    readonly path: string | null,
    file?: Ast.SourceFile,
  ) {
    this.declarer = new Declarer(file);
  }
}

class LazyCodebase implements TrackedCodebase {
  readonly phpVersion: PhpVersion;
  private readonly table: SymbolTable;
  private view = new FileView(null);

  constructor(private readonly options: CodebaseOptions) {
    this.phpVersion = options.phpVersion;
    this.table = new SymbolTable(options, (expression, owner) => options.evaluateConstant(expression, owner, this));
  }

  beginFile(path: string, file?: Ast.SourceFile): void {
    this.view = new FileView(path, file);
    this.table.lookups.begin();
    clearRelationMemos();
  }

  endFile(): string[] {
    return this.table.lookups.recorded();
  }

  findClass(name: string): ClassSymbol | undefined {
    const { classes, lookups } = this.table;
    const all = classes.all(name);
    if (all.length === 1) return all[0];
    if (all.length === 0) return this.view.unlisted.get(name);
    const symbol = classes.find(name, this.preferredFile());
    if (symbol !== all[0]) lookups.hasPrivateView = true;
    return symbol;
  }

  findFunction(name: string): FunctionSymbol | undefined {
    return this.table.functions.find(name, this.preferredFile());
  }

  findConstant(name: string): Symbols.ConstantInfo | undefined {
    return this.table.constants.find(name);
  }

  functionSignature(name: string): CallableSignature | undefined {
    const symbol = this.findFunction(name);
    return symbol && asCallable(symbol);
  }

  *knownNames(of: SymbolKind): Iterable<string> {
    this.table.lookups.use(new Dependency(namesKey(of)));
    for (const source of [...this.options.sources, ...(this.options.stubs ?? [])]) yield* source.names(of);
  }

  classOf(node: Ast.ClassLike, file: string): ClassSymbol {
    const { view, table } = this;
    const candidates = node.name ? table.classes.all(node.fullName) : [];
    const known =
      candidates.find(({ origin, declaration }) => origin.file === file && declaration.start === node.start) ??
      view.classes.get(node);
    if (known) return known;
    let name = node.fullName;
    for (let count = 2; !node.name && view.unlisted.has(name); count++) name = `${node.fullName}#${count}`;
    const symbol = new ClassSymbol(table, collectClass(node, view.declarer), projectOrigin(file), name);
    view.classes.set(node, symbol);
    if (!node.name) view.unlisted.set(name, symbol);
    return symbol;
  }

  signatureOf(node: Ast.FunctionLike, file: string, context: Symbols.TypeContext): Symbols.Signature {
    const place = placeOf(context);
    let listed: readonly (RoutineSymbol | undefined)[] = [];
    if (node.kind === 'FunctionDeclaration') listed = this.table.functions.all(node.fullName);
    else if (node.kind === 'Method') listed = [place.self?.findMethod(node.name.name)];
    const known = listed.find((symbol) => symbol?.origin.file === file && symbol.declaration.start === node.start);
    if (known) return known;
    const signature = this.view.signatures.get(node) ?? this.readSignature(node, file, place);
    this.view.signatures.set(node, signature);
    return signature;
  }

  resolveHint(hint: Ast.TypeHint, context: Symbols.TypeContext): Type {
    return new TypeScope(this.table, NO_DOCS, placeOf(context)).hint(hintText(hint));
  }

  inlineVars(doc: Ast.DocComment, context: Symbols.TypeContext): readonly Symbols.InlineVar[] {
    const tail = this.view.declarer.doc(doc);
    return tail ? readInlineVars(this.table, tail, placeOf(context)) : [];
  }

  readDoc(doc: Ast.DocComment, context: Symbols.TypeContext): Symbols.DocReading {
    const { readings, declarer } = this.view;
    let reading = readings.get(doc);
    if (reading === undefined) {
      const tail = declarer.doc(doc);
      reading = tail ? readWholeDoc(this.table, tail, doc.end - tail.text.length, placeOf(context)) : EMPTY_READING;
      readings.set(doc, reading);
    }
    return reading;
  }

  syntaxOf(symbol: Symbols.FunctionInfo | Symbols.MethodInfo): Ast.FunctionLike | undefined {
    const { file } = symbol.origin;
    if (file === null || !(symbol instanceof RoutineSymbol) || symbol.declaration.start < 0) return undefined;
    this.table.lookups.use(new Dependency(contentKey(file)));
    const tree = this.options.readSyntax(file);
    return tree && findRoutine(tree, symbol.declaration.start);
  }

  memoize<Key extends object, Value>(compute: (key: Key) => Value, onCycle: Value): (key: Key) => Value {
    const values = new WeakMap<Key, Lazy<Value>>();
    return (key) => {
      const value = values.get(key) ?? this.table.lookups.lazy(() => compute(key), onCycle);
      values.set(key, value);
      return value.get();
    };
  }

  /** A memoised value is shared between files, so it must not see one file's duplicates. */
  private preferredFile(): string | null {
    return this.table.lookups.computing.length === 0 ? this.view.path : null;
  }

  private readSignature(node: Ast.FunctionLike, file: string, place: Place): Symbols.Signature {
    const declaration = this.view.declarer.routine(node, NO_SUMMARY);
    if (node.kind === 'FunctionDeclaration') return new FunctionSymbol(this.table, declaration, projectOrigin(file));
    if (node.kind === 'Method' && place.self) return new MethodSymbol({ declaration, owner: place.self });
    const scope = new TypeScope(this.table, readDocs(declaration.doc), place);
    const signature = new SignatureReader(declaration, scope, declaration.name).read();
    return node.kind === 'PropertyHook' && place.self ? hookSignature(node, place.self, signature) : signature;
  }
}
