import type { ClassInfo, MemberInfo } from '../../codebase/symbols.js';
import type { Visibility } from '../../syntax/ast/index.js';
import type { Scope } from '../facts.js';

/** Pass `visibility` to ask about writing a property. Where the calling class is not known, the answer is yes. */
export function canAccess(scope: Scope, member: MemberInfo, visibility: Visibility = member.visibility): boolean {
  const caller = scope.class;
  if (visibility === 'public' || scope.isRebound || caller?.classKind === 'trait') return true;
  if (caller === undefined) return false;
  if (caller.name === member.owner.name) return true;
  if (visibility === 'private') return false;
  return (
    caller.hasUnknownAncestor ||
    member.owner.isSubclassOf(caller.name) ||
    caller.isSubclassOf(firstDeclarer(member).name)
  );
}

/** A protected member is open to every class below the ancestor that introduced it. */
function firstDeclarer(member: MemberInfo): ClassInfo {
  let first = member.owner;
  for (let parent = first.parent; parent !== undefined; parent = parent.parent) {
    const inherited =
      'parameters' in member
        ? parent.findMethod(member.name)
        : (parent.findProperty(member.name) ?? parent.findConstant(member.name));
    if (inherited === undefined || inherited.visibility === 'private') break;
    first = parent;
  }
  return first;
}
