import type { Visibility } from '../syntax/ast/index.js';
import type { ClassSymbol } from './class-symbol.js';
import { type Declaration, Flag } from './declarations.js';
import { memberKey, type MemberKind } from './keys.js';
import { Dependency } from './lookups.js';
import type { Docs, Place } from './type-scope.js';

/** A member's declaration, and how a class comes to have it. */
export interface Membership<D extends Declaration> {
  readonly declaration: D;
  readonly owner: ClassSymbol;
  readonly trait?: ClassSymbol;
  /** What a trait's adaptation changes. */
  readonly name?: string;
  readonly visibility?: Visibility;
  /** Given for a member that only PHPDoc declares. */
  readonly magicDocs?: Docs;
}

export function visibilityOf({ declaration: { flags }, visibility }: Membership<Declaration>): Visibility {
  return visibility ?? (flags & Flag.Private ? 'private' : flags & Flag.Protected ? 'protected' : 'public');
}

export function placeOf({ owner, trait }: Membership<Declaration>): Place {
  return { self: owner, lexical: trait ?? owner, templates: [] };
}

export function dependencyOf({ declaration, owner, trait }: Membership<Declaration>, of: MemberKind): Dependency {
  return new Dependency(memberKey((trait ?? owner).fullName, of, declaration.name), [owner.dependency]);
}
