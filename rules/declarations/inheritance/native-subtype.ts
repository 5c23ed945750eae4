import {
  everyMember,
  isSubtype,
  membersOf,
  PHP_7_4,
  PHP_8_5,
  type RuleContext,
  someMember,
  type Type,
} from '../../../src/plugin/index.js';

/** Whether PHP takes one native type in place of another. It is true where a class that matters cannot be found. */
export function isNativeSubtype(narrow: Type, wide: Type, context: RuleContext): boolean {
  if (narrow === wide || narrow.kind === 'never' || narrow.kind === 'unknown' || wide.kind === 'unknown') return true;
  if (narrow.kind === 'void' || wide.kind === 'void') return false;
  return everyMember(narrow, (member) => {
    if (context.phpVersion < PHP_7_4 && member.kind === 'object')
      return someMember(
        wide,
        (other) => other === member || (other.kind === 'iterable' && member.name === 'Traversable'),
      );
    return (
      isSubtype(member, wide) || fitsAsStatic(member, wide, context) || dependsOnUnknownClass(member, wide, context)
    );
  });
}

/** `static` in the heir stands for the heir, and from 8.5 a final class may write its own name for it. */
function fitsAsStatic(member: Type, wide: Type, { codebase, phpVersion, scope }: RuleContext): boolean {
  if (member.kind !== 'object') return false;
  if (member.late)
    return membersOf(wide).some(
      (other) => other.kind === 'object' && (other.late !== null || scope.class?.isSubclassOf(other.name)),
    );
  return (
    phpVersion >= PHP_8_5 &&
    codebase.findClass(member.name)?.isFinal === true &&
    member.name === scope.class?.name &&
    someMember(wide, (other) => other.kind === 'object' && other.late !== null)
  );
}

function dependsOnUnknownClass(member: Type, wide: Type, context: RuleContext): boolean {
  const mayBeObject = (type: Type): boolean =>
    ['object', 'intersection', 'objectShape', 'iterable', 'callable'].includes(type.kind);
  const isUnknown = (type: Type): boolean => {
    if (type.kind === 'intersection') return type.members.some(isUnknown);
    return type.kind === 'object' && context.codebase.findClass(type.name)?.hasUnknownAncestor !== false;
  };
  return (
    mayBeObject(member) && someMember(wide, (other) => mayBeObject(other) && (isUnknown(member) || isUnknown(other)))
  );
}
