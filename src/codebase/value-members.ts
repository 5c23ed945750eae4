import { hasTag } from '../phpdoc/index.js';
import type { Expression, Visibility } from '../syntax/ast/index.js';
import { enumCase, type Type, UNKNOWN } from '../types/index.js';
import type { ClassSymbol } from './class-symbol.js';
import { declaredType } from './combine.js';
import { UNRESOLVED } from './constant-symbol.js';
import { Flag, type PropertyDeclaration, type ValueDeclaration } from './declarations.js';
import type { Dependency } from './lookups.js';
import { dependencyOf, type Membership, placeOf, visibilityOf } from './membership.js';
import { DeclaredSymbol } from './symbol.js';
import type { ClassConstantInfo, DeclaredType, MemberInfo, PropertyInfo } from './symbols.js';
import { TypeScope } from './type-scope.js';

/** What properties and class constants share. */
abstract class ValueMember<D extends PropertyDeclaration | ValueDeclaration>
  extends DeclaredSymbol<D>
  implements MemberInfo, DeclaredType
{
  readonly name = this.declaration.name;
  readonly fullName: string;
  readonly owner: ClassSymbol;
  readonly trait: ClassSymbol | null;
  readonly visibility: Visibility;
  readonly isMagic: boolean;
  readonly dependency: Dependency;
  readonly isStatic: boolean;
  readonly isAbstract = this.has(Flag.Abstract);
  readonly isFinal = this.has(Flag.Final);
  protected readonly types = this.table.lookups.lazy(() => this.readTypes(), UNRESOLVED);

  constructor(
    readonly membership: Membership<D>,
    private readonly of: 'property' | 'constant',
  ) {
    const { declaration, owner, trait, magicDocs } = membership;
    super(owner.table, declaration, (trait ?? owner).origin, magicDocs);
    this.fullName = `${owner.fullName}::${of === 'property' ? '$' : ''}${this.name}`;
    this.owner = owner;
    this.trait = trait ?? null;
    this.visibility = visibilityOf(membership);
    this.isMagic = magicDocs !== undefined;
    this.isStatic = of === 'constant' || this.has(Flag.Static);
    this.dependency = dependencyOf(membership, of);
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

  protected typeScope(): TypeScope {
    return new TypeScope(this.table, this.docs, placeOf(this.membership));
  }

  protected ownDocType(scope: TypeScope): Type | null {
    return (
      scope.tagType('var', this.name) ??
      (this.docs.tags.filter((tag) => tag.kind === 'var').length === 1 ? scope.tagType('var') : null)
    );
  }

  private readTypes(): DeclaredType {
    const scope = this.typeScope();
    const { hint } = this.declaration;
    return declaredType(hint === null ? null : scope.hint(hint), this.ownDocType(scope) ?? this.inheritedDocType());
  }

  private inheritedDocType(): Type | null {
    for (const supertype of this.owner.ancestry.direct) {
      const member = this.of === 'property' ? supertype.findProperty(this.name) : supertype.findConstant(this.name);
      if (!member || member.isMagic || member.visibility === 'private' || member.declaration === this.declaration)
        continue;
      if (member.docType) return this.owner.generics.inherit(member.docType, member.owner);
    }
    return null;
  }
}

export class PropertySymbol extends ValueMember<PropertyDeclaration> implements PropertyInfo {
  readonly isPromoted = this.has(Flag.Promoted);
  readonly default: Expression | null = this.declaration.default;
  readonly hooks = this.has(Flag.GetHook | Flag.SetHook)
    ? { get: this.has(Flag.GetHook), set: this.has(Flag.SetHook), isVirtual: this.has(Flag.Virtual) }
    : null;
  private readonly written =
    this.isMagic || this.declaration.setHint !== null
      ? this.table.lookups.lazy(() => this.readWriteType(), UNKNOWN)
      : null;

  constructor(membership: Membership<PropertyDeclaration>) {
    super(membership, 'property');
  }

  get writeType(): Type {
    return this.written?.get() ?? this.type;
  }

  get readonly(): PropertyInfo['readonly'] {
    const { docs } = this;
    if (this.isMagic) return hasTag(docs, 'property') || hasTag(docs, 'property-write') ? null : 'doc';
    if (this.has(Flag.Readonly) || this.owner.isReadonly) return 'native';
    if (hasTag(docs, 'allow-private-mutation')) return null;
    const isFrozen = !this.isStatic && (this.owner.isImmutable || hasTag(this.owner.docs, 'readonly'));
    return isFrozen || hasTag(docs, 'readonly') ? 'doc' : null;
  }

  get isWriteOnly(): boolean {
    return this.isMagic && !hasTag(this.docs, 'property') && !hasTag(this.docs, 'property-read');
  }

  get setVisibility(): Visibility {
    if (this.has(Flag.PrivateSet) || hasTag(this.docs, 'allow-private-mutation')) return 'private';
    return this.has(Flag.ProtectedSet) ? 'protected' : this.visibility;
  }

  protected override ownDocType(scope: TypeScope): Type | null {
    if (this.isMagic)
      return scope.tagType('property-read') ?? scope.tagType('property') ?? scope.tagType('property-write');
    const own = super.ownDocType(scope);
    if (own || !this.isPromoted) return own;
    const { owner } = this;
    const constructor = (this.trait ?? owner).findMethod('__construct');
    const parameter = constructor?.declared.get().parameters.find(({ name }) => name === this.name);
    if (!constructor || !parameter?.docType) return null;
    const type = parameter.docType;
    return this.trait ? owner.generics.inherit(type, this.trait) : type;
  }

  private readWriteType(): Type {
    const scope = this.typeScope();
    const { setHint, hint } = this.declaration;
    if (setHint !== null) return setHint === hint ? this.type : scope.hint(setHint);
    return scope.tagType('property-write') ?? scope.tagType('property') ?? this.type;
  }
}

export class ClassConstantSymbol extends ValueMember<ValueDeclaration> implements ClassConstantInfo {
  readonly isEnumCase = this.has(Flag.EnumCase);
  /** For an enum case, its backing value. */
  readonly initialiser = this.table.lookups.lazy(() => {
    const { value } = this.declaration;
    if (value) return this.table.evaluate(value, this.owner);
    return this.isEnumCase ? UNKNOWN : this.types.get().type;
  }, UNKNOWN);

  constructor(membership: Membership<ValueDeclaration>) {
    super(membership, 'constant');
  }

  get valueType(): Type {
    return this.isEnumCase ? enumCase(this.owner.name, this.name) : this.initialiser.get();
  }

  override get type(): Type {
    if (this.isEnumCase) return this.valueType;
    const { type, nativeType, docType } = this.types.get();
    return nativeType || docType ? type : this.valueType;
  }
}
