import type * as Ast from '../../syntax/ast/index.js';
import {
  isMixed,
  mapMembers,
  MIXED,
  NEVER,
  OBJECT,
  objectType,
  stringValue,
  type Type,
  UNKNOWN,
  upperBound,
} from '../../types/index.js';
import type { Frame } from '../frame.js';
import { ownType } from '../scopes.js';

/**
 * The instance type that stands before `::`, or after `new` or `instanceof`. With `forMembers` off, a trait's `self`
 * is unknown: the trait has members to look up, but is not the class of any object.
 */
export function referencedClass(frame: Frame, reference: Ast.ClassReference, forMembers = true): Type {
  if (reference.kind !== 'Name') return instanceType(frame, frame.typeOf(reference));
  const { name } = reference;
  if (name !== 'self' && name !== 'static' && name !== 'parent')
    return objectType(frame.codebase.findClass(name)?.name ?? name);
  const owner = frame.scope.class;
  if (owner === undefined || (owner.classKind === 'trait' && !forMembers)) return UNKNOWN;
  if (name === 'parent')
    return owner.parent ? objectType(owner.parent.name, owner.ancestorArguments(owner.parent.name)) : UNKNOWN;
  if (name === 'static')
    return forMembers ? ownType(owner, 'static') : objectType(owner.name, [], owner.isFinal ? null : 'static');
  return forMembers ? ownType(owner, null) : objectType(owner.name);
}

/** What is not an object or a class name stays as it is, for a rule to find. */
function instanceType(frame: Frame, type: Type): Type {
  return mapMembers(type, (member) => {
    if (member.kind === 'template' && upperBound(member).kind === 'string')
      return instanceType(frame, upperBound(member));
    if (member.kind !== 'string') return member;
    if (member.value === null) return member.classOf === OBJECT ? MIXED : (member.classOf ?? MIXED);
    const info = frame.codebase.findClass(member.value.replace(/^\\/, ''));
    return info ? objectType(info.name) : UNKNOWN;
  });
}

/** Whether the reference names one class, and cannot stand for a subclass. */
export function isExactClass(frame: Frame, reference: Ast.ClassReference): boolean {
  if (reference.kind !== 'Name') return stringValue(frame.typeOf(reference)) !== undefined;
  const owner = frame.scope.class;
  if (reference.name === 'static') return owner?.isFinal === true;
  return reference.name !== 'self' || (owner !== undefined && owner.classKind !== 'trait');
}

export function memberName(frame: Frame, name: Ast.MemberName): string | undefined {
  return name.kind === 'Identifier' ? name.name : stringValue(frame.typeOf(name));
}

/** The result of using a member that was not found: `mixed` begets `mixed`, and all else is unknown. */
export function unresolvedType(receivers: readonly Type[]): Type {
  if (receivers.length === 0) return NEVER;
  return receivers.every((type) => type.kind !== 'unknown' && isMixed(type)) ? MIXED : UNKNOWN;
}
