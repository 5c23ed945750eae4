import { hasTag } from '../phpdoc/index.js';
import type { Visibility } from '../syntax/ast/index.js';
import type { Type } from '../types/index.js';
import type { ClassSymbol } from './class-symbol.js';
import { Flag, type RoutineDeclaration } from './declarations.js';
import type { Dependency } from './lookups.js';
import { dependencyOf, type Membership, placeOf, visibilityOf } from './membership.js';
import { RoutineSymbol } from './routine-symbol.js';
import { type Prototype, SignatureReader } from './signature.js';
import type { MethodInfo, Signature } from './symbols.js';
import { TypeScope } from './type-scope.js';

export class MethodSymbol extends RoutineSymbol implements MethodInfo {
  readonly name: string;
  readonly fullName: string;
  readonly owner: ClassSymbol;
  readonly trait: ClassSymbol | null;
  readonly visibility: Visibility;
  readonly isMagic: boolean;
  readonly dependency: Dependency;
  readonly isStatic = this.has(Flag.Static);
  readonly isAbstract = this.has(Flag.Abstract);
  readonly isFinal = this.has(Flag.Final);
  readonly hasTentativeReturn = this.has(Flag.TentativeReturn);
  readonly writesProperties = this.declaration.writesProperties;
  readonly callsMethods = this.declaration.callsMethods;
  protected readonly self: ClassSymbol;
  protected readonly isOverridable: boolean;

  constructor(readonly membership: Membership<RoutineDeclaration>) {
    const { declaration, owner, trait, magicDocs } = membership;
    super(owner.table, declaration, (trait ?? owner).origin, magicDocs);
    this.name = membership.name ?? declaration.name;
    this.fullName = `${owner.fullName}::${this.name}()`;
    this.owner = this.self = owner;
    this.trait = trait ?? null;
    this.visibility = visibilityOf(membership);
    this.isMagic = magicDocs !== undefined;
    this.dependency = dependencyOf(membership, 'method');
    this.isOverridable = !this.isFinal && !owner.isFinal && this.visibility !== 'private';
  }

  protected readSignature(): Signature {
    const scope = new TypeScope(this.table, this.docs, placeOf(this.membership));
    const signature = new SignatureReader(this.declaration, scope, this.fullName, this.prototypes()).read();
    const purity = signature.purity ?? this.purityOfClass();
    return purity === signature.purity ? signature : { ...signature, purity };
  }

  private purityOfClass(): Signature['purity'] {
    const { docs } = this.trait ?? this.owner;
    if (hasTag(docs, 'all-methods-impure')) return 'impure';
    if (this.name.toLowerCase() === '__construct') return null;
    const isPure =
      hasTag(docs, 'all-methods-pure') || hasTag(docs, 'pure') || (hasTag(docs, 'immutable') && !this.isStatic);
    return isPure ? 'pure' : null;
  }

  /** The methods that it overrides or implements, nearest first. */
  private prototypes(): Prototype[] {
    if (this.isMagic) return [];
    const { owner } = this;
    return owner.ancestry.direct.flatMap((supertype) => {
      const method = supertype.findMethod(this.name);
      if (!method || method.isMagic || method.declaration === this.declaration) return [];
      if (supertype.classKind === 'trait' ? !method.isAbstract : method.visibility === 'private') return [];
      return {
        signature: method.declared.get(),
        adapt: (type: Type): Type => owner.generics.inherit(type, method.owner),
      };
    });
  }
}
