// Narrowing works backwards: given what an expression's value has turned out to be, what follows for its operands?
import { isCondition } from '../../cfg/index.js';
import type * as Ast from '../../syntax/ast/index.js';
import {
  FALSE,
  falsyPart,
  intersect,
  intLiteral,
  lenient,
  membersOf,
  NEVER,
  NULL,
  relate,
  TRUE,
  truthyPart,
  type Type,
  type UnionType,
} from '../../types/index.js';
import { truthOf } from '../expressions/logic.js';
import { nullsafeObjects } from '../expressions/nullsafe.js';
import { expressionKey } from '../flow/expression-key.js';
import { claimSlot } from '../flow/paths.js';
import { maybeSet, typeOfValue } from '../flow/state.js';
import type { Frame } from '../frame.js';
import { incrementType } from '../operators/index.js';
import { refineCall } from './calls.js';
import { assumeCondition } from './conditions.js';
import { refineClassName, refineElement, refineProperty } from './members.js';
import { assumeSet } from './presence.js';
import { refineLinkedCall } from './stored-calls.js';

type Link = Ast.OffsetAccess | Ast.PropertyAccess | Ast.StaticPropertyAccess | Exclude<Ast.Call, Ast.New>;

export function assumeTruth(frame: Frame, node: Ast.Expression, truth: boolean): void {
  const type = frame.typeOf(node);
  refine(frame, node, truth ? truthyPart(type) : falsyPart(type), truth);
}

/** `type` is the part of the node's type that is left. `truth` adds what a type like `mixed` cannot say. */
export function refine(frame: Frame, node: Ast.Expression, part: Type, truth = truthOf(part)): void {
  const type = part.kind === 'union' && isLeftOverTrue(frame.typeOf(node), part) ? lenient(part) : part;
  if (type === NEVER && frame.typeOf(node) !== NEVER) frame.markImpossible();
  switch (node.kind) {
    case 'Variable':
      refineVariable(frame, node, type);
      return refineLinkedCall(frame, node, type, truth);
    case 'OffsetAccess':
    case 'PropertyAccess':
    case 'MethodCall':
    case 'StaticCall':
    case 'StaticPropertyAccess':
    case 'FunctionCall':
      return refineChain(frame, node, type, truth);
    case 'Assign':
      refineTarget(frame, node.target, type);
      return refineSource(frame, node, type, truth);
    case 'CompoundAssign':
      return refineTarget(frame, node.target, type);
    case 'Increment':
      return refineTarget(frame, node.target, node.prefix ? type : incrementType(node.operator, type, frame.version));
    case 'Silence':
      return refine(frame, node.operand, type, truth);
    case 'Coalesce':
      return refineCoalesce(frame, node, type, truth);
    case 'ConstantAccess':
      return refineConstant(frame, node, type);
    case 'ClassConstantAccess':
      return node.name.kind === 'Identifier' && node.name.name === 'class'
        ? refineClassName(frame, node.class, type)
        : track(frame, node, type);
    default:
      if (truth !== undefined) assumeCondition(frame, node, truth);
  }
}

/** Older code writes `Row|bool` for `Row|false`. Once false has been ruled out, the `true` is no cause for alarm. */
function isLeftOverTrue(before: Type, after: UnionType): boolean {
  if (!after.members.includes(TRUE) || after.members.includes(FALSE) || !membersOf(before).includes(FALSE))
    return false;
  return !after.members.some(({ kind }) => kind === 'int' || kind === 'float');
}

function refineVariable(frame: Frame, node: Ast.Variable, type: Type): void {
  const { state } = frame;
  const slot = frame.slots.variable(node.name);
  const value = state.get(slot);
  const current = typeOfValue(value);

  const narrowed = current === undefined || current === frame.typeOf(node) ? type : intersect(current, type);
  if (narrowed === NEVER && current !== NEVER) frame.markImpossible();
  for (const alias of state.aliasesOf(slot)) state.set(alias, narrowed);
  if (current !== undefined || (narrowed !== frame.typeOf(node) && frame.presenceOf(node) !== 'absent'))
    state.set(slot, value === current && value ? narrowed : maybeSet(narrowed));
}

/** The place was just given the value that has been narrowed. */
function refineTarget(frame: Frame, target: Ast.Expression, type: Type): void {
  const slot = claimSlot(frame, target);
  const current = slot && typeOfValue(frame.state.get(slot));
  if (slot === undefined || current === undefined) return;
  const narrowed = intersect(current, type);
  frame.state.set(slot, narrowed === NEVER ? type : narrowed);
}

/** In `$a = $a->next`, the source no longer means what it did. */
function refineSource(frame: Frame, node: Ast.Assign, type: Type, truth: boolean | undefined): void {
  const { target, value } = node;
  if (frame.typeOf(value) !== frame.typeOf(node)) return;
  const variables: string[] = [];
  const isStillValid =
    target.kind === 'Variable' && expressionKey(value, variables) !== undefined && !variables.includes(target.name);
  if (isStillValid || value.kind === 'Assign' || isCondition(value)) refine(frame, value, type, truth);
}

function refineChain(frame: Frame, node: Link, type: Type, truth: boolean | undefined): void {
  const optionalObjects = nullsafeObjects(node);
  if (optionalObjects.length > 0) {
    if (truth !== true && relate(NULL, type) !== 'no') return;
    for (const object of optionalObjects) assumeSet(frame, object);
  }
  if (node.kind === 'OffsetAccess') refineElement(frame, node, type);
  else if (node.kind === 'PropertyAccess' || node.kind === 'StaticPropertyAccess') refineProperty(frame, node, type);
  else refineCall(frame, node, type, truth);
}

function refineCoalesce(frame: Frame, { left, right }: Ast.Coalesce, type: Type, truth: boolean | undefined): void {
  const fallback = frame.typeOf(right);
  const isFallbackRuledOut =
    fallback === NEVER || relate(fallback, type) === 'no' || (truth !== undefined && truthOf(fallback) === !truth);
  if (!isFallbackRuledOut || frame.typeOf(left) === NEVER) return;
  assumeSet(frame, left);
  refine(frame, left, intersect(frame.typeOf(left), type), truth);
}

function refineConstant(frame: Frame, node: Ast.ConstantAccess, type: Type): void {
  const name = node.name.fallback ?? node.name.name;
  const target =
    name === 'PHP_VERSION_ID'
      ? frame.version
      : name === 'PHP_MAJOR_VERSION'
        ? Math.floor(frame.version / 10000)
        : undefined;
  if (target === undefined) track(frame, node, type);
  else if (relate(intLiteral(target), type) === 'no') frame.markOptional();
}

/** Remembers the narrowed type for the next time that the same expression is read. */
export function track(frame: Frame, node: Ast.Expression, type: Type): void {
  const slot = claimSlot(frame, node);
  if (slot) frame.state.set(slot, type);
}
