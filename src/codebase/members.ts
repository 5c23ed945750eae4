import type { ClassSymbol } from './class-symbol.js';
import type { Declaration } from './declarations.js';
import { magicMethod, magicNames, magicProperty } from './implied-members.js';
import type { MemberKind } from './keys.js';
import type { Dependency } from './lookups.js';
import type { Membership } from './membership.js';
import { MethodSymbol } from './method-symbol.js';
import { ClassConstantSymbol, PropertySymbol } from './value-members.js';

interface Member<D extends Declaration> {
  readonly membership: Membership<D>;
  readonly dependency: Dependency;
  readonly isMagic: boolean;
  readonly isAbstract: boolean;
  readonly visibility: string;
}

/** The member that a trait gives, as the using class has it. */
function fromTrait<D extends Declaration>({ membership }: Member<D>, owner: ClassSymbol): Membership<D> {
  return { ...membership, owner, trait: membership.trait ?? membership.owner };
}

/** Finds the members of one class, in the order that PHP does. */
export class Members {
  private readonly methods = new Map<string, MethodSymbol | null>();
  private readonly properties = new Map<string, PropertySymbol | null>();
  private readonly constants = new Map<string, ClassConstantSymbol | null>();

  constructor(private readonly owner: ClassSymbol) {}

  method(written: string): MethodSymbol | undefined {
    let method = this.methods.get(written);
    if (method === undefined) {
      const name = written.toLowerCase();
      method = (name === written ? this.searchMethod(name) : this.method(name)) ?? null;
      this.methods.set(written, method);
    }
    return this.use(method);
  }

  property(name: string): PropertySymbol | undefined {
    let property = this.properties.get(name);
    if (property === undefined) this.properties.set(name, (property = this.searchProperty(name) ?? null));
    return this.use(property);
  }

  constant(name: string): ClassConstantSymbol | undefined {
    let constant = this.constants.get(name);
    if (constant === undefined) this.constants.set(name, (constant = this.searchConstant(name) ?? null));
    return this.use(constant);
  }

  /** Every name that a look-up may find, own ones first. Those of methods are in lower case. */
  names(of: MemberKind): string[] {
    const names = [this.owner, ...this.owner.ancestry.all].flatMap((symbol) => {
      const { methods, properties, constants, traitUses } = symbol.declaration;
      if (of === 'constant') return constants.map(({ name }) => name);
      if (of === 'property') return [...properties.map(({ name }) => name), ...magicNames(symbol, of)];
      const aliases = traitUses.flatMap((use) => use.aliases.flatMap(({ alias }) => alias ?? []));
      return [...methods.map(({ name }) => name), ...aliases, ...magicNames(symbol, of)].map((name) =>
        name.toLowerCase(),
      );
    });
    return [...new Set(names)];
  }

  private use<T extends { readonly dependency: Dependency }>(member: T | null): T | undefined {
    this.owner.table.lookups.use(member?.dependency ?? this.owner.dependency);
    return member ?? undefined;
  }

  private searchMethod(name: string): MethodSymbol | undefined {
    const { owner } = this;
    const declaration = owner.declaration.methods.find(
      (method) => method.name.length === name.length && method.name.toLowerCase() === name,
    );
    if (declaration) return new MethodSymbol({ declaration, owner });
    const used = this.traitMethod(name);
    if (used && !used.isAbstract && !used.isMagic) return used;
    const magic = magicMethod(owner, name);
    if (magic && !used) return new MethodSymbol(magic);
    const inherited = this.inherited((supertype) => supertype.findMethod(name));
    // A trait's abstract method only asks for an implementation, which a parent may have.
    return used?.isAbstract && inherited && !inherited.isAbstract && !inherited.isMagic
      ? inherited
      : (used ?? inherited);
  }

  private traitMethod(name: string): MethodSymbol | undefined {
    const { owner } = this;
    const { traits } = owner.ancestry;
    if (traits.length === 0) return undefined;
    const aliases = owner.declaration.traitUses.flatMap((use) => use.aliases);
    const exclusions = owner.declaration.traitUses.flatMap((use) => use.exclusions);
    const isNamed = (trait: ClassSymbol, written: string | null): boolean => written === null || trait.isNamed(written);

    const renaming = aliases.find(({ alias }) => alias?.toLowerCase() === name);
    const original = renaming?.method.toLowerCase() ?? name;
    const offers = traits
      .filter((trait) =>
        renaming
          ? isNamed(trait, renaming.trait)
          : !exclusions.some((each) => each.method.toLowerCase() === name && isNamed(trait, each.trait)),
      )
      .flatMap((trait) => trait.findMethod(original) ?? []);
    const method = offers.find((offer) => !offer.isAbstract && !offer.isMagic) ?? offers[0];
    if (!method) return undefined;
    const adaptation = renaming ?? aliases.find((each) => each.alias === null && each.method.toLowerCase() === name);
    const visibility = adaptation?.visibility ?? method.visibility;
    return new MethodSymbol({ ...fromTrait(method, owner), name: renaming?.alias ?? method.name, visibility });
  }

  private searchProperty(name: string): PropertySymbol | undefined {
    const { owner } = this;
    const declaration = owner.declaration.properties.find((property) => property.name === name);
    if (declaration) return new PropertySymbol({ declaration, owner });
    const [used] = owner.ancestry.traits.flatMap((trait) => trait.findProperty(name) ?? []);
    const magic = used && !used.isMagic ? undefined : magicProperty(owner, name);
    const membership = magic ?? (used && fromTrait(used, owner));
    return membership ? new PropertySymbol(membership) : this.inherited((supertype) => supertype.findProperty(name));
  }

  private searchConstant(name: string): ClassConstantSymbol | undefined {
    const { owner } = this;
    const declaration = owner.declaration.constants.find((constant) => constant.name === name);
    if (declaration) return new ClassConstantSymbol({ declaration, owner });
    const [used] = owner.ancestry.traits.flatMap((trait) => trait.findConstant(name) ?? []);
    return used
      ? new ClassConstantSymbol(fromTrait(used, owner))
      : this.inherited((supertype) => supertype.findConstant(name));
  }

  /** The first member found, unless a later interface redeclares an abstract one further down. */
  private inherited<T extends Member<Declaration>>(find: (supertype: ClassSymbol) => T | undefined): T | undefined {
    let best: T | undefined;
    for (const supertype of this.owner.ancestry.direct) {
      const member = supertype.classKind === 'trait' ? undefined : find(supertype);
      if (!member) continue;
      if (!member.isAbstract && member.visibility !== 'private') return best?.isAbstract ? best : member;
      if (!best || member.membership.owner.isSubclassOf(best.membership.owner.name)) best = member;
    }
    return best;
  }
}
