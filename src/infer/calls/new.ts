import type { ClassInfo, MethodInfo } from '../../codebase/symbols.js';
import type * as Ast from '../../syntax/ast/index.js';
import {
  isMixed,
  membersOf,
  merge,
  MIXED,
  NEVER,
  OBJECT,
  objectType,
  stringValues,
  type TemplateDeclaration,
  type Type,
  UNKNOWN,
  upperBound,
} from '../../types/index.js';
import { emptyLookup } from '../facts.js';
import type { Frame } from '../frame.js';
import { referencedClass } from '../members/class-references.js';
import { completeCall } from './complete.js';
import type { Callee } from './resolve.js';

/** A class with no constructor is in `lookup.missing`. */
export function evaluateNew(frame: Frame, node: Ast.New): Type {
  const anonymous =
    node.class.kind === 'ClassLike' ? frame.codebase.classOf(node.class, frame.environment.path) : undefined;
  const created =
    node.class.kind === 'ClassLike'
      ? objectType(anonymous?.name ?? node.class.fullName)
      : referencedClass(frame, node.class);
  const isNamed =
    node.class.kind === 'Name' ||
    node.class.kind === 'ClassLike' ||
    stringValues(frame.typeOf(node.class)) !== undefined;
  const lookup = emptyLookup<MethodInfo>();
  const callees: Callee[] = [];
  let unresolved: Type = NEVER;
  for (const alternative of membersOf(created)) {
    const bound = upperBound(alternative);
    const info = anonymous ?? (bound.kind === 'object' ? frame.codebase.findClass(bound.name) : undefined);
    // A subclass may have any constructor, so a computed class is not held to that of its bound.
    if (info === undefined || info.classKind === 'trait' || !(isNamed || info.isFinal)) {
      lookup.open.push(alternative);
      unresolved = merge(unresolved, instanceOf(alternative));
      continue;
    }
    const constructor = info.findMethod('__construct');
    if (constructor) {
      const type = withTemplates(alternative, info, (template) => template.type);
      lookup.found.push({ member: constructor, receiver: type });
      callees.push({
        symbol: constructor,
        signature: constructor,
        receiver: type,
        creates: { templates: info.templates, type },
      });
    } else {
      lookup[info.hasUnknownAncestor ? 'open' : 'missing'].push(alternative);
      unresolved = merge(
        unresolved,
        withTemplates(alternative, info, (template) => template.default ?? UNKNOWN),
      );
    }
  }
  return completeCall(frame, node, callees, unresolved, lookup);
}

function withTemplates(type: Type, info: ClassInfo, argumentFor: (template: TemplateDeclaration) => Type): Type {
  return type.kind === 'object' ? objectType(type.name, info.templates.map(argumentFor), type.late && 'static') : type;
}

function instanceOf(type: Type): Type {
  if (type === MIXED) return OBJECT;
  const isObject =
    type.kind === 'object' || type.kind === 'intersection' || type.kind === 'objectShape' || type.kind === 'template';
  return isObject || isMixed(type) ? type : UNKNOWN;
}
