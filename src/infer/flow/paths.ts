// Maps an expression to the slot that tracks it.
import type * as Ast from '../../syntax/ast/index.js';
import { constantKey, isMixed, isSubtype, NEVER, toArrayKey, type Type } from '../../types/index.js';
import type { Frame } from '../frame.js';
import { argumentValues, compose } from './expression-key.js';
import type { Slot, SlotKind } from './slots.js';
import { typeOfValue } from './state.js';

/** What narrowing or assignment has established about a property, element or call of the type `natural`. */
export function refinedByPath(frame: Frame, node: Ast.Expression, natural: Type): Type | undefined {
  if (frame.slots.paths.length === 0) return undefined;
  const slot = slotOf(frame, node, false);
  const tracked = slot && typeOfValue(frame.state.get(slot));
  if (tracked === undefined || tracked === natural || natural === NEVER) return tracked;
  // The container may have been narrowed since.
  return !isMixed(tracked) && natural.kind !== 'unknown' && isSubtype(natural, tracked) ? natural : tracked;
}

export function existingSlot(frame: Frame, node: Ast.Expression): Slot | undefined {
  return slotOf(frame, node, false);
}

/** Undefined if the expression cannot be tracked. */
export function claimSlot(frame: Frame, node: Ast.Expression): Slot | undefined {
  return slotOf(frame, node, true);
}

function slotOf(frame: Frame, node: Ast.Expression, create: boolean): Slot | undefined {
  const { slots } = frame;
  switch (node.kind) {
    case 'Variable':
      return slots.variable(node.name);
    case 'PropertyAccess': {
      const parent = slotOf(frame, node.object, create);
      if (node.name.kind !== 'Identifier') return computedStep(frame, parent, 'property', '->', [node.name], create);
      return (
        parent && (create ? slots.child(parent, 'property', node.name.name) : parent.children?.get(node.name.name))
      );
    }
    case 'OffsetAccess':
      return node.offset ? offsetSlot(frame, slotOf(frame, node.base, create), node.offset, create) : undefined;
    case 'MethodCall': {
      const parent = slotOf(frame, node.object, create);
      if (parent === undefined || (!create && parent.children === undefined)) return undefined;
      if (node.name.kind !== 'Identifier')
        return computedStep(frame, parent, 'call', '->()', [node.name, ...argumentValues(node)], create);
      return computedStep(frame, parent, 'call', `->${node.name.name.toLowerCase()}`, argumentValues(node), create);
    }
    case 'StaticPropertyAccess':
      return computedStep(
        frame,
        slots.root,
        'staticProperty',
        `::$${staticOwner(node.class)}`,
        node.class.kind === 'Name' ? [node.name] : [node.class, node.name],
        create,
      );
    case 'StaticCall':
      if (!create && !slots.hasTrackedCalls) return undefined;
      return computedStep(frame, slots.root, 'call', '::()', [node.class, node.name, ...argumentValues(node)], create);
    case 'FunctionCall':
      if (!create && !slots.hasTrackedCalls) return undefined;
      return computedStep(frame, slots.root, 'call', '()', [node.callee, ...argumentValues(node)], create);
    case 'ConstantAccess':
      return computedStep(frame, slots.root, 'offset', 'const', [node.name], create);
    case 'ClassConstantAccess':
      return computedStep(frame, slots.root, 'offset', '::', [node.class, node.name], create);
    default:
      return undefined;
  }
}

/** `self::$x` and `static::$x` are the same property in all but unusual code. */
function staticOwner(reference: Ast.ClassReference): string {
  if (reference.kind !== 'Name') return '';
  return reference.name === 'static' ? 'self' : reference.name;
}

export function offsetSlot(
  frame: Frame,
  parent: Slot | undefined,
  offset: Ast.Expression,
  create: boolean,
): Slot | undefined {
  if (parent === undefined || (!create && parent.children === undefined)) return undefined;
  // A variable is keyed by name even while it is constant, as it may be on the first round of a loop alone.
  const key = offset.kind === 'Variable' ? undefined : constantKey(toArrayKey(frame.typeOf(offset)));
  if (key === undefined) return computedStep(frame, parent, 'offset', '[]', [offset], create);
  const name = `[=${key}`;
  return create ? frame.slots.child(parent, 'offset', name) : parent.children?.get(name);
}

/** The slot of `->name` or of `->name()`, for a path that an assertion names and no expression does. */
export function memberSlot(frame: Frame, parent: Slot, name: string, isCall: boolean): Slot {
  return isCall
    ? frame.slots.child(parent, 'call', `->${name.toLowerCase()}()`)
    : frame.slots.child(parent, 'property', name);
}

function computedStep(
  frame: Frame,
  parent: Slot | undefined,
  kind: SlotKind,
  label: string,
  operands: readonly (Ast.Expression | Ast.Name | Ast.Identifier)[],
  create: boolean,
): Slot | undefined {
  if (parent === undefined || (!create && parent.children === undefined)) return undefined;
  const variables: string[] = [];
  const key = compose(label, operands, variables);
  if (key === undefined) return undefined;
  const existing = parent.children?.get(key);
  if (existing || !create) return existing;
  const inputs = variables.map((name) => frame.slots.variable(name));
  for (const operand of operands) {
    const isPath =
      operand.kind === 'PropertyAccess' || operand.kind === 'OffsetAccess' || operand.kind === 'StaticPropertyAccess';
    const input = isPath ? claimSlot(frame, operand) : undefined;
    if (input) inputs.push(input);
  }
  return frame.slots.child(parent, kind, key, inputs);
}
