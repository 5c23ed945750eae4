import { PHP_8_5 } from '../php-version.js';
import { hasTag } from '../phpdoc/index.js';
import { type CallableSignature, intValue, type TemplateDeclaration, type Type } from '../types/index.js';
import { type Ancestry, findAncestry, NO_ANCESTRY } from './ancestry.js';
import { ClassGenerics } from './class-generics.js';
import { type ClassDeclaration, Flag } from './declarations.js';
import { withEnumMembers } from './implied-members.js';
import { symbolKey } from './keys.js';
import { Dependency } from './lookups.js';
import { Members } from './members.js';
import type { MethodSymbol } from './method-symbol.js';
import { asCallable } from './signature.js';
import type { SymbolTable } from './symbol-table.js';
import { DeclaredSymbol, findAttribute } from './symbol.js';
import type { ClassInfo, Origin } from './symbols.js';
import type { ClassConstantSymbol, PropertySymbol } from './value-members.js';

export class ClassSymbol extends DeclaredSymbol<ClassDeclaration> implements ClassInfo {
  readonly fullName = this.declaration.name;
  readonly classKind = this.declaration.classKind;
  readonly isAnonymous = this.has(Flag.Anonymous);
  readonly isAbstract = this.has(Flag.Abstract);
  readonly isReadonly = this.has(Flag.Readonly);
  readonly isFinal = this.has(Flag.Final | Flag.Anonymous) || this.classKind === 'enum';
  readonly enumCases = this.declaration.constants.filter(({ flags }) => flags & Flag.EnumCase).map(({ name }) => name);
  readonly generics: ClassGenerics = new ClassGenerics(this);
  readonly members: Members = new Members(this);
  private readonly lazyAncestry = this.table.lookups.lazy((): Ancestry => findAncestry(this), NO_ANCESTRY);
  private readonly lazyMixins = this.table.lookups.lazy(() => this.inheritedTagTypes(['mixin']), []);
  private readonly lazyRequirements = this.table.lookups.lazy(
    () => this.inheritedTagTypes(['require-extends', 'require-implements']),
    [],
  );
  /** It takes in what the lattice asks of a class, because the lattice's own memos hide who asked. */
  readonly dependency = new Dependency(symbolKey('class', this.fullName), [
    this.lazyAncestry,
    this.generics.templates,
    this.generics.ancestors,
  ]);
  private readonly foldedName: string;

  /** `name` differs from the declared one only to tell anonymous classes apart. */
  constructor(
    table: SymbolTable,
    declaration: ClassDeclaration,
    origin: Origin,
    readonly name = declaration.name,
  ) {
    super(table, declaration.classKind === 'enum' ? withEnumMembers(declaration) : declaration, origin);
    this.foldedName = name.toLowerCase();
  }

  get ancestry(): Ancestry {
    return this.lazyAncestry.get();
  }

  get parent(): ClassSymbol | undefined {
    return this.ancestry.parent;
  }

  get interfaces(): readonly ClassSymbol[] {
    return this.ancestry.interfaces;
  }

  get traits(): readonly ClassSymbol[] {
    return this.ancestry.traits;
  }

  get hasUnknownAncestor(): boolean {
    return this.ancestry.hasUnknown;
  }

  get templates(): readonly TemplateDeclaration[] {
    return this.generics.templates.get();
  }

  get mixins(): readonly Type[] {
    return this.lazyMixins.get();
  }

  get requirements(): readonly Type[] {
    return this.lazyRequirements.get();
  }

  get isDocFinal(): boolean {
    return hasTag(this.docs, 'final');
  }

  get permittedHeirs(): readonly Type[] {
    const scope = this.generics.scope();
    return [...scope.tagTypes('sealed'), ...scope.tagTypes('inheritors')];
  }

  get hasConsistentConstructor(): boolean {
    return [this, ...this.ancestry.all].some(({ docs }) => hasTag(docs, 'consistent-constructor'));
  }

  get isImmutable(): boolean {
    return hasTag(this.docs, 'immutable') || findAttribute(this.declaration, 'immutable') !== undefined;
  }

  get allowsDynamicProperties(): boolean {
    const isOpen = this.name === 'stdClass' || findAttribute(this.declaration, 'allowdynamicproperties') !== undefined;
    return isOpen || (this.parent?.allowsDynamicProperties ?? false);
  }

  get attributeFlags(): number | null {
    const attribute = this.declaration.attributes.find(({ name }) => name.toLowerCase() === 'attribute');
    if (!attribute) return null;
    const allTargets = this.table.options.phpVersion >= PHP_8_5 ? 127 : 63;
    const [flags] = attribute.args;
    // Flags that cannot be worked out allow everything, repeats too.
    return flags ? Number(intValue(this.table.evaluate(flags.value, this)) ?? allTargets * 2 + 1) : allTargets;
  }

  get backingType(): Type | null {
    const { backingHint } = this.declaration;
    return backingHint === null ? null : this.generics.scope().hint(backingHint);
  }

  seals(members: 'methods' | 'properties'): boolean {
    return [this, ...this.ancestry.all].some(({ docs }) => hasTag(docs, `seal-${members}`));
  }

  isNamed(name: string): boolean {
    return name === this.name || this.table.classes.all(name).includes(this);
  }

  isSubclassOf(name: string): boolean {
    if (name === this.name) return true;
    const folded = name.toLowerCase();
    return folded === this.foldedName || this.ancestry.names.has(folded);
  }

  ancestorArguments(name: string): readonly Type[] | undefined {
    const folded = name.toLowerCase();
    if (folded === this.foldedName) return this.templates.map(({ type }) => type);
    return this.ancestry.names.has(folded) ? (this.generics.ancestors.get().get(folded) ?? []) : undefined;
  }

  findMethod(name: string): MethodSymbol | undefined {
    return this.members.method(name);
  }

  findProperty(name: string): PropertySymbol | undefined {
    return this.members.property(name);
  }

  findConstant(name: string): ClassConstantSymbol | undefined {
    return this.members.constant(name);
  }

  methods(): readonly MethodSymbol[] {
    return this.members.names('method').flatMap((name) => this.findMethod(name) ?? []);
  }

  properties(): readonly PropertySymbol[] {
    return this.members.names('property').flatMap((name) => this.findProperty(name) ?? []);
  }

  constants(): readonly ClassConstantSymbol[] {
    return this.members.names('constant').flatMap((name) => this.findConstant(name) ?? []);
  }

  hasMethod(name: string): boolean {
    return this.findMethod(name) !== undefined;
  }

  publicPropertyType(name: string): Type | undefined {
    const property = this.findProperty(name);
    if (property?.visibility !== 'public' || property.isStatic) return undefined;
    return this.generics.inherit(property.type, property.owner);
  }

  instanceProperties(): ReturnType<ClassInfo['instanceProperties']> {
    return this.properties()
      .filter(({ isStatic, isMagic }) => !isStatic && !isMagic)
      .map(({ name, visibility, type, owner }) => ({ name, visibility, type: this.generics.inherit(type, owner) }));
  }

  methodSignature(name: string): CallableSignature | undefined {
    const method = this.findMethod(name);
    if (!method) return undefined;
    const { parameters, returns, templates } = asCallable(method);
    const inherit = (type: Type): Type => this.generics.inherit(type, method.owner);
    return {
      parameters: parameters.map((each) => ({ ...each, type: inherit(each.type) })),
      returns: inherit(returns),
      templates,
    };
  }

  enumCaseValue(caseName: string): Type | undefined {
    const constant = this.findConstant(caseName);
    return constant?.isEnumCase && constant.declaration.value ? constant.initialiser.get() : undefined;
  }

  private inheritedTagTypes(kinds: readonly ('mixin' | 'require-extends' | 'require-implements')[]): readonly Type[] {
    const types = [this, ...this.ancestry.all].flatMap((symbol) =>
      kinds
        .flatMap((kind) => symbol.generics.scope().tagTypes(kind))
        .map((type) => this.generics.inherit(type, symbol)),
    );
    return [...new Set(types)];
  }
}
