import type * as Ast from '../../syntax/ast/index.js';
import {
  ARRAY_KEY,
  EMPTY_ARRAY,
  mapMembers,
  NEVER,
  NON_EMPTY_STRING,
  setOffset,
  someMember,
  toArrayKey,
  type Type,
  unsetOffset,
  upperBound,
} from '../../types/index.js';
import { claimSlot } from '../flow/paths.js';
import { maybeSet } from '../flow/state.js';
import type { Frame } from '../frame.js';
import { hasEntries } from '../narrowing/members.js';
import { writeProperty } from './properties.js';
import { announceWrite } from './variables.js';

export function writeElement(frame: Frame, node: Ast.OffsetAccess, value: Type, isContainer = false): void {
  const before = frame.typeOf(node.base);
  const key = node.offset && writtenKey(frame, node.offset);
  const keyExists = frame.presenceOf(node) === 'present' || isContainer;
  // An object is changed through its methods, and stays the object that it was.
  const isObject = !someMember(before, (member) => member.kind !== 'object' && member.kind !== 'intersection');
  if (!isObject)
    storeContainer(
      frame,
      node.base,
      mapMembers(before, (member) => withElement(member, key, value, keyExists)),
    );
  const slot = claimSlot(frame, node);
  if (slot === undefined) return;
  if (isObject && frame.environment.enforcedOnly) frame.state.write(slot, undefined);
  else if (isContainer) frame.state.modify(slot, value);
  else frame.state.write(slot, value);
}

/** An invalid key is a fault of its own, and must not spoil the array's type. */
export function writtenKey(frame: Frame, offset: Ast.Expression): Type {
  const key = toArrayKey(frame.typeOf(offset));
  return key === NEVER ? ARRAY_KEY : key;
}

function withElement(container: Type, key: Type | null, value: Type, keyExists: boolean): Type {
  switch (container.kind) {
    case 'array':
      return setOffset(container, key, value, keyExists);
    case 'null':
      return setOffset(EMPTY_ARRAY, key, value);
    case 'bool':
      return container.value ? container : setOffset(EMPTY_ARRAY, key, value);
    case 'string':
      return NON_EMPTY_STRING;
    case 'template': {
      const bound = upperBound(container);
      // A key of `key-of<T>` comes with a value of `T[K]`, which leaves it a `T`.
      return bound.kind === 'array' && !key?.isOpen ? setOffset(bound, key, value, keyExists) : container;
    }
    default:
      return container;
  }
}

export function unsetElement(frame: Frame, node: Ast.OffsetAccess): void {
  const { base } = node;
  const before = frame.typeOf(base);
  if (node.offset === null || before === NEVER) return;
  const after = unsetOffset(before, writtenKey(frame, node.offset));
  const isInDoubt = frame.presenceOf(base) !== 'present';
  if (base.kind === 'Variable' && isInDoubt) frame.state.modify(frame.slots.variable(base.name), maybeSet(after));
  else if (base.kind !== 'OffsetAccess' || !isInDoubt || hasEntries(before)) storeContainer(frame, base, after);
}

/** Stores an array of which one element has changed. */
function storeContainer(frame: Frame, node: Ast.Expression, type: Type): void {
  frame.facts.edit(node).written = type;
  if (node.kind === 'OffsetAccess') return writeElement(frame, node, type, true);
  if (node.kind === 'PropertyAccess' || node.kind === 'StaticPropertyAccess')
    return writeProperty(frame, node, type, true);
  if (node.kind !== 'Variable') return;
  const slot = frame.slots.variable(node.name);
  if (frame.environment.enforcedOnly) frame.state.write(slot, type);
  else frame.state.modify(slot, type);
  announceWrite(frame, slot, type);
}
