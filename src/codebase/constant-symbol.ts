import { generalize, lenient, MIXED, NULL, type Type, unionOf, UNKNOWN } from '../types/index.js';
import { declaredType } from './combine.js';
import { Flag, type ValueDeclaration } from './declarations.js';
import type { Lazy } from './lookups.js';
import type { Declared } from './source.js';
import type { SymbolTable } from './symbol-table.js';
import { DeclaredSymbol } from './symbol.js';
import type { ConstantInfo, DeclaredType } from './symbols.js';
import { readDocs, TypeScope } from './type-scope.js';

export const UNRESOLVED: DeclaredType = { type: UNKNOWN, nativeType: null, docType: null };

/** A global constant, with all its definitions. */
export class ConstantSymbol extends DeclaredSymbol<ValueDeclaration> implements ConstantInfo {
  readonly name = this.declaration.name;
  readonly fullName = this.name;
  private readonly types: Lazy<DeclaredType>;

  constructor(table: SymbolTable, first: Declared<ValueDeclaration>, all: readonly Declared<ValueDeclaration>[]) {
    super(table, first.declaration, first.origin);
    this.types = table.lookups.lazy(() => {
      const each = all.map((definition) => this.typesOf(definition));
      const [own = UNRESOLVED] = each;
      return each.length > 1 ? { ...own, type: lenient(unionOf(each.map(({ type }) => type))) } : own;
    }, UNRESOLVED);
  }

  get type(): Type {
    return this.types.get().type;
  }

  get nativeType(): Type | null {
    return this.types.get().nativeType;
  }

  get docType(): Type | null {
    return this.types.get().docType;
  }

  private typesOf({ declaration, origin }: Declared<ValueDeclaration>): DeclaredType {
    const scope = new TypeScope(this.table, readDocs(declaration.doc), {
      self: undefined,
      lexical: undefined,
      templates: [],
    });
    const declared = declaredType(
      declaration.hint === null ? null : scope.hint(declaration.hint),
      scope.tagType('var'),
    );
    if (declared.nativeType || declared.docType || !declaration.value) return declared;
    const type = this.table.evaluate(declaration.value, undefined);
    if (!(declaration.flags & Flag.Defined) || origin.file === null) return { ...declared, type };
    // What `define()` sets is configuration: another installation has another value.
    return { ...declared, type: type === NULL ? MIXED : generalize(type) };
  }
}
