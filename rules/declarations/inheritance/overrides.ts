import type { ClassInfo, Method, MethodInfo, Range, RuleContext } from '../../../src/plugin/index.js';
import { abstractMethodsOf } from './abstract-members.js';
import { type Heir, isSoundLink, realMethod, type Supertype } from './supertypes.js';

/** A method of a class, and those that PHP checks it against. */
export interface Override {
  readonly method: MethodInfo;
  readonly prototypes: readonly MethodInfo[];
  /** Absent where the method comes from a trait or a parent. */
  readonly node?: Method;
  readonly range: Range;
}

export function isConstructorInfo({ name }: MethodInfo): boolean {
  return name.toLowerCase() === '__construct';
}

export function ownOverrides({ node, info, supertypes }: Heir): Override[] {
  return node.members.flatMap((member) => {
    if (member.kind !== 'Method') return [];
    const prototypes = prototypesOf(member.name.name, supertypes);
    const method = prototypes.length > 0 ? info.findMethod(member.name.name) : undefined;
    return method ? { method, prototypes, node: member, range: member.name } : [];
  });
}

/** The methods that meet a prototype for the first time in this class, though they are written elsewhere. */
export function borrowedOverrides({ info, supertypes }: Heir, { codebase }: RuleContext): Override[] {
  return supertypes.filter(isSoundLink).flatMap((supertype) => {
    if (supertype.link === 'parent') return [];
    const offered = supertype.link === 'trait' ? supertype.info.methods() : abstractMethodsOf(supertype.info, codebase);
    return offered.flatMap((offer) => {
      const method = offer.isMagic ? undefined : realMethod(info, offer.name);
      if (!method || method === offer) return [];
      const range = supertype.name;
      if (method.owner !== info)
        return offer.isAbstract && !hasMet(method.owner, offer) ? { method, prototypes: [offer], range } : [];
      if (method.trait !== (offer.trait ?? offer.owner) || method.isAbstract) return [];
      return {
        method,
        prototypes: prototypesOf(
          offer.name,
          supertypes.filter((other) => other !== supertype),
        ),
        range,
      };
    });
  });
}

function hasMet(owner: ClassInfo, prototype: MethodInfo): boolean {
  return owner.isSubclassOf(prototype.owner.name);
}

export function prototypesOf(name: string, supertypes: readonly Supertype[]): MethodInfo[] {
  const found: MethodInfo[] = [];
  for (const supertype of supertypes) {
    const method = isSoundLink(supertype) ? realMethod(supertype.info, name) : undefined;
    if (!method || (supertype.link === 'trait' && !method.isAbstract)) continue;
    found.push(method);
    if (isConstructorInfo(method) && !method.isAbstract) found.push(...abstractConstructorsAbove(method.owner));
  }
  return found;
}

/** An abstract constructor binds all descendants, and not only the first that implements it. */
function abstractConstructorsAbove(owner: ClassInfo): MethodInfo[] {
  const ancestors = [...owner.interfaces];
  for (let parent = owner.parent; parent; parent = parent.parent) ancestors.push(parent);
  return ancestors
    .flatMap((ancestor) => ancestor.findMethod('__construct') ?? [])
    .filter(({ isAbstract }) => isAbstract);
}
