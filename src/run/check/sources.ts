import type {
  AliasDeclaration,
  ClassDeclaration,
  RoutineDeclaration,
  ValueDeclaration,
} from '../../codebase/declarations.js';
import {
  type DeclarationSource,
  type Declared,
  DeclarationIndex,
  foldName,
  type SymbolKind,
} from '../../codebase/source.js';
import { ClassLocator } from '../../project/class-locator.js';
import type { Role } from '../../project/project.js';
import { packageOf, type Vendor } from '../../project/vendor.js';
import type { IndexedFile } from '../files/indexed-file.js';
import { NameIndex } from '../files/name-index.js';
import type { FileLoader } from './file-loader.js';
import type { CheckJob } from './job.js';

/** Declarations in files that are only loaded once a name leads to them. */
export abstract class FileSource implements DeclarationSource {
  private readonly indexes = new Map<IndexedFile, DeclarationIndex>();

  constructor(
    protected readonly loader: FileLoader,
    private readonly vendor: Vendor,
  ) {}

  abstract names(of: SymbolKind): Iterable<string>;

  protected abstract candidates(of: SymbolKind | 'alias', name: string): readonly IndexedFile[];

  findClasses(name: string): Declared<ClassDeclaration>[] {
    return this.candidates('class', name).flatMap((file) => this.indexOf(file).findClasses(name));
  }

  findFunctions(name: string): Declared<RoutineDeclaration>[] {
    return this.candidates('function', name).flatMap((file) => this.indexOf(file).findFunctions(name));
  }

  findConstants(name: string): Declared<ValueDeclaration>[] {
    return this.candidates('constant', name).flatMap((file) => this.indexOf(file).findConstants(name));
  }

  findAliases(name: string): Declared<AliasDeclaration>[] {
    return this.candidates('alias', name).flatMap((file) => this.indexOf(file).findAliases(name));
  }

  /** Whether the name seems to be declared in a file that does not parse. */
  isInBrokenFile(of: SymbolKind, name: string): boolean {
    return this.candidates(of, name).some((file) => this.loader.summaryOf(file).problem !== null);
  }

  private indexOf(file: IndexedFile): DeclarationIndex {
    let index = this.indexes.get(file);
    if (!index) {
      const origin = { file: file.path, package: packageOf(this.vendor, file.path), extension: null };
      this.indexes.set(file, (index = new DeclarationIndex().add(this.loader.declarationsOf(file), origin)));
    }
    return index;
  }
}

/** The listed files that have one of these roles. */
export class ListedSource extends FileSource {
  private readonly index: NameIndex;

  constructor(loader: FileLoader, { files, vendor }: CheckJob, roles: readonly Role[]) {
    super(loader, vendor);
    this.index = new NameIndex(files.filter((file) => roles.includes(file.role)));
  }

  names(of: SymbolKind): Iterable<string> {
    return this.index.names(of);
  }

  protected candidates(of: SymbolKind | 'alias', name: string): readonly IndexedFile[] {
    if (of === 'alias') return this.index.computing(name);
    const declaring = this.index.declaring(of, name);
    return of === 'constant' ? [...new Set([...declaring, ...this.index.computing(name)])] : declaring;
  }
}

/** The classes that Composer's autoloader would find. */
export class AutoloadSource extends FileSource {
  readonly located = new Map<string, string | null>();
  private readonly locator: ClassLocator;

  constructor(loader: FileLoader, { root, vendor }: CheckJob) {
    super(loader, vendor);
    this.locator = new ClassLocator(root, vendor);
  }

  names(): Iterable<string> {
    return [];
  }

  protected candidates(of: SymbolKind | 'alias', name: string): readonly IndexedFile[] {
    if (of === 'function' || of === 'constant') return [];
    const folded = foldName('class', name);
    const path = this.locator.locate(folded);
    this.located.set(folded, path);
    return path === null ? [] : [this.loader.autoload(path)];
  }
}
