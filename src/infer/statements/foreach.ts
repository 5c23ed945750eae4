import type * as Ast from '../../syntax/ast/index.js';
import {
  arrayType,
  isMixed,
  iterableKey,
  iterableValue,
  mapMembers,
  NEVER,
  type Type,
  UNKNOWN,
} from '../../types/index.js';
import { assignTo } from '../expressions/assignments.js';
import { detach } from '../expressions/references.js';
import { claimSlot, offsetSlot } from '../flow/paths.js';
import { typeOfValue } from '../flow/state.js';
import type { Frame } from '../frame.js';

export function bindElement(frame: Frame, node: Ast.Foreach): void {
  const subject = frame.typeOf(node.subject);
  const isOpaque = subject.kind === 'unknown';
  const value = isOpaque ? UNKNOWN : iterableValue(subject);
  if (node.byRef && node.value.kind === 'Variable') detach(frame, frame.slots.variable(node.value.name));
  assignTo(frame, node.value, value);
  if (node.key === null) return;
  assignTo(frame, node.key, isOpaque ? UNKNOWN : iterableKey(subject));
  if (node.key.kind !== 'Variable' || node.byRef || subject.kind === 'object' || isMixed(subject)) return;
  const element = offsetSlot(frame, claimSlot(frame, node.subject), node.key, true);
  if (element) frame.state.set(element, value);
}

/** At the bottom of a `foreach` by reference: each element now holds what the variable does. */
export function writeBack(frame: Frame, node: Ast.Foreach): void {
  const variable = node.value.kind === 'Variable' ? frame.slots.variable(node.value.name) : undefined;
  const value = (variable && !frame.environment.enforcedOnly && typeOfValue(frame.state.get(variable))) || UNKNOWN;
  const subject = frame.typeOf(node.subject);
  if (value !== iterableValue(subject)) assignTo(frame, node.subject, withValues(subject, value));
}

function withValues(subject: Type, value: Type): Type {
  return mapMembers(subject, (array) => {
    if (array.kind !== 'array') return array;
    // Entries of different types each get only their own part of the value, and we cannot tell which that is.
    const type =
      array.entries.every((entry) => entry.type === array.entries[0]?.type) || value.kind !== 'union' ? value : UNKNOWN;
    return arrayType({
      ...array,
      entries: array.entries.map((entry) => ({ ...entry, type })),
      restValue: array.restValue === NEVER ? NEVER : value,
    });
  });
}
