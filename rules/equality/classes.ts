import { type ClassInfo, membersOf, type RuleContext, type Type, upperBound } from '../../src/plugin/index.js';

/** The classes of those members of the type that are instances of a known class. */
export function classesIn(type: Type, { codebase }: RuleContext): ClassInfo[] {
  return membersOf(upperBound(type))
    .flatMap((member) => (member.kind === 'intersection' ? member.members : member))
    .flatMap((member) =>
      member.kind === 'object' || member.kind === 'enumCase' ? (codebase.findClass(member.name) ?? []) : [],
    );
}

export function areRelated(a: ClassInfo, b: ClassInfo): boolean {
  return a.isSubclassOf(b.name) || b.isSubclassOf(a.name);
}

/** A quick test that lets a rule leave before it looks anything up. */
export function mayHoldInstance(type: Type): boolean {
  switch (type.kind) {
    case 'union':
      return type.members.some(mayHoldInstance);
    case 'object':
    case 'enumCase':
    case 'intersection':
    case 'template':
      return true;
    default:
      return false;
  }
}
