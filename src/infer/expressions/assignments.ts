import type * as Ast from '../../syntax/ast/index.js';
import {
  falsyPart,
  intLiteral,
  NEVER,
  NULL,
  someMember,
  truthyPart,
  type Type,
  union,
  UNKNOWN,
} from '../../types/index.js';
import { existingSlot } from '../flow/paths.js';
import type { Frame } from '../frame.js';
import { linkToCall } from '../narrowing/stored-calls.js';
import { concatType, incrementType } from '../operators/index.js';
import { evaluateArithmetic, overloadedType } from './arithmetic.js';
import { evaluateCoalesce } from './branches.js';
import { evaluate } from './evaluate.js';
import { unsetElement, writeElement } from './offset-writes.js';
import { elementOf } from './offsets.js';
import { writeProperty } from './properties.js';
import { bindReference, detach, escape } from './references.js';
import { writeVariable } from './variables.js';

export function evaluateAssign(frame: Frame, node: Ast.Assign): Type {
  if (node.byRef) return bindReference(frame, node.target, node.value);
  const type = frame.typeOf(node.value);
  if (node.target.kind === 'ListPattern' && node.target.items.some((item) => item?.byRef)) escape(frame, node.value);
  assignTo(frame, node.target, type);
  if (node.target.kind === 'Variable' && node.value.kind === 'FunctionCall') linkToCall(frame, node.target, node.value);
  return frame.annotatedType(node.target) ?? type;
}

export function evaluateCompoundAssign(frame: Frame, node: Ast.CompoundAssign): Type {
  if (node.operator === '??') return evaluateCoalesce(frame, node.target, node.value);
  const left = frame.typeOf(node.target);
  const right = frame.typeOf(node.value);
  const type =
    node.operator === '.' ? concatType([left, right]) : evaluateArithmetic(frame, node, node.operator, left, right);
  assignTo(frame, node.target, type);
  return type;
}

export function evaluateIncrement(frame: Frame, node: Ast.Increment): Type {
  const before = frame.typeOf(node.target);
  const after =
    overloadedType(frame, node, node.operator === '++' ? '+' : '-', before, intLiteral(1)) ??
    incrementType(node.operator, before, frame.version);
  assignTo(frame, node.target, after);
  return node.prefix ? after : before;
}

export function storeCondition(frame: Frame, node: Ast.Assign, truth: boolean): void {
  const type = frame.typeOf(node.value);
  assignTo(frame, node.target, truth ? truthyPart(type) : falsyPart(type));
}

/** The target's containers must have been evaluated. */
export function assignTo(frame: Frame, target: Ast.Expression, value: Type): void {
  const type = frame.annotatedType(target) ?? value;
  frame.facts.edit(target).written = type;
  switch (target.kind) {
    case 'Variable':
      return writeVariable(frame, frame.slots.variable(target.name), type);
    case 'OffsetAccess':
      return writeElement(frame, target, type);
    case 'PropertyAccess':
    case 'StaticPropertyAccess':
      return writeProperty(frame, target, type, false);
    case 'ListPattern':
      return destructure(frame, target, type);
  }
}

function destructure(frame: Frame, pattern: Ast.ListPattern, source: Type): void {
  const isString = source !== NEVER && !someMember(source, (member) => member.kind !== 'string');
  pattern.items.forEach((item, position) => {
    if (item === null) return;
    const { type, presence } = elementOf(
      frame,
      isString ? NULL : source,
      item.key ? frame.typeOf(item.key) : intLiteral(position),
    );
    const mayBeNull = frame.environment.enforcedOnly && presence !== 'present';
    refetchContainers(frame, item.value);
    assignTo(frame, item.value, presence === 'absent' || item.byRef ? UNKNOWN : mayBeNull ? union(type, NULL) : type);
  });
}

/** An earlier item of the same pattern may have written to them. */
function refetchContainers(frame: Frame, target: Ast.Expression): void {
  if (target.kind !== 'OffsetAccess') return;
  const { base } = target;
  refetchContainers(frame, base);
  if (frame.facts.at(base).access === 'container') frame.facts.edit(base).type = evaluate(frame, base, 'container');
}

export function unset(frame: Frame, target: Ast.Expression): void {
  if (target.kind === 'OffsetAccess') unsetElement(frame, target);
  const slot = existingSlot(frame, target);
  if (slot === undefined) return;
  detach(frame, slot);
  frame.state.write(slot, undefined);
}
