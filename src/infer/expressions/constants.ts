import type { ClassConstantInfo, Codebase, ConstantInfo } from '../../codebase/symbols.js';
import type * as Ast from '../../syntax/ast/index.js';
import {
  ARRAY,
  CLASS_STRING,
  classString,
  generalize,
  intersect,
  isMixed,
  mapMembers,
  merge,
  MIXED,
  NEVER,
  OBJECT,
  objectType,
  stringLiteral,
  type Type,
  UNKNOWN,
} from '../../types/index.js';
import { refinedByPath } from '../flow/paths.js';
import type { Frame } from '../frame.js';
import { isExactClass, memberName, referencedClass } from '../members/class-references.js';
import { lookupConstant } from '../members/lookup.js';

export function resolveConstant(codebase: Codebase, { name, fallback }: Ast.Name): ConstantInfo | undefined {
  return codebase.findConstant(name) ?? (fallback === null ? undefined : codebase.findConstant(fallback));
}

export function evaluateConstantAccess(frame: Frame, node: Ast.ConstantAccess): Type {
  const constant = resolveConstant(frame.codebase, node.name);
  const type = constant === undefined ? UNKNOWN : frame.trusts(constant) ? constant.type : MIXED;
  return refinedByPath(frame, node, type) ?? type;
}

export function evaluateClassConstant(frame: Frame, node: Ast.ClassConstantAccess): Type {
  if (node.name.kind === 'Identifier' && node.name.name === 'class') return classNameType(frame, node.class);
  const name = memberName(frame, node.name);
  if (name === undefined) return MIXED;
  const lookup = lookupConstant(frame, referencedClass(frame, node.class), name);
  frame.facts.constants.set(node.id, lookup);
  if (lookup.found.length === 0 || lookup.open.length > 0) return UNKNOWN;
  const isExact = isExactClass(frame, node.class);
  const type = lookup.found.reduce<Type>((all, { member }) => merge(all, constantType(frame, member, isExact)), NEVER);
  return refinedByPath(frame, node, type) ?? type;
}

function constantType(frame: Frame, constant: ClassConstantInfo, isExactClass: boolean): Type {
  if (constant.isEnumCase) return constant.valueType;
  const canBeOverridden = !isExactClass && !constant.isFinal && !constant.owner.isFinal;
  if (canBeOverridden) return (frame.trusts(constant) ? constant.docType : null) ?? constant.nativeType ?? MIXED;
  if (frame.trusts(constant)) return isMixed(constant.valueType) ? constant.type : constant.valueType;
  // A constant is there to be changed by hand, so a test of its value is not redundant.
  return mapMembers(constant.valueType, (type) =>
    type.kind === 'array' ? ARRAY : type.kind === 'null' ? MIXED : generalize(type),
  );
}

function classNameType(frame: Frame, reference: Ast.ClassReference): Type {
  const type = referencedClass(frame, reference, false);
  if (reference.kind === 'Name' && type.kind === 'callable') return stringLiteral('Closure');
  if (reference.kind === 'Name' && type.kind === 'object' && type.late === null) return stringLiteral(type.name);
  if (isMixed(type) && type.kind !== 'template') return CLASS_STRING;
  return mapMembers(intersect(type, OBJECT), (member) => {
    if (member.kind !== 'object' && member.kind !== 'enumCase') return classString(member);
    if (frame.codebase.findClass(member.name)?.isFinal) return stringLiteral(member.name);
    return classString(
      member.kind === 'object' && member.late ? objectType(member.name, member.args, 'static') : member,
    );
  });
}
