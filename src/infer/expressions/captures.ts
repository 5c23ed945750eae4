// What a closure takes from the scope that it is written in, and what it gives back through references.
import { ARRAY_KEY, arrayType, merge, MIXED, NEVER, NULL, type Type, UNKNOWN } from '../../types/index.js';
import { isProvisional } from '../calls/forgetting.js';
import type { Slot } from '../flow/slots.js';
import { typeOfValue } from '../flow/state.js';
import type { Frame } from '../frame.js';
import type { ClosureNode } from './closures.js';
import { evaluateVariable, writeVariable } from './variables.js';

/** The variables in `use (&$name)`, with the types that they start from. */
export function referenceCaptures(outer: Frame, node: ClosureNode): Map<string, Type> {
  const references = new Map<string, Type>();
  if (node.kind === 'ArrowFunction') return references;
  for (const { variable, byRef } of node.uses) {
    if (!byRef) continue;
    const type = typeOfValue(outer.state.get(outer.slots.variable(variable.name))) ?? NULL;
    // A null is a placeholder that outer code will fill, as with a closure that calls itself.
    references.set(variable.name, type === NULL || outer.environment.enforcedOnly ? UNKNOWN : unsealed(type));
  }
  return references;
}

/** Outer code may add keys to a record before the closure runs. */
function unsealed(type: Type): Type {
  return type.kind === 'array' && !type.isList && type.restValue === NEVER
    ? arrayType({ ...type, restKey: ARRAY_KEY, restValue: MIXED })
    : type;
}

export function publishReferences(outer: Frame, references: ReadonlyMap<string, Type>): void {
  for (const [name, type] of references) {
    const slot = outer.slots.variable(name);
    outer.escaped.set(slot, merge(outer.escaped.get(slot) ?? type, type));
    writeVariable(outer, slot, type);
  }
}

export function capture(outer: Frame, inner: Frame, node: ClosureNode, references: ReadonlyMap<string, Type>): void {
  if (outer.state.reach === 'optional') inner.markOptional();
  if (node.kind === 'ArrowFunction') {
    inner.state.isOpen = outer.state.isOpen;
    inner.state.hasRunForeignCode = outer.state.isOpen;
    for (const [name, slot] of outer.slots.variables)
      if (name !== 'this') copySlot(outer, slot, inner, inner.slots.variable(name));
  } else {
    for (const { variable, byRef } of node.uses) {
      const slot = inner.slots.variable(variable.name);
      const type = references.get(variable.name) ?? evaluateVariable(outer, variable, 'read');
      outer.facts.edit(variable).type = type;
      outer.facts.edit(variable).reach = outer.state.reach;
      if (byRef) {
        outer.facts.edit(variable).access = 'reference';
        inner.escaped.set(slot, type);
      } else {
        copyPaths(outer, outer.slots.variable(variable.name), inner, slot);
      }
      inner.state.set(slot, type);
    }
  }
  if (!inner.scope.isRebound) copyPaths(outer, outer.slots.variable('this'), inner, inner.slots.variable('this'));
}

function copySlot(outer: Frame, from: Slot, inner: Frame, to: Slot): void {
  inner.state.set(to, outer.state.get(from));
  copyPaths(outer, from, inner, to);
}

/** Most closures are callbacks that run at once, so checks made before them are taken to hold in them. */
function copyPaths(outer: Frame, from: Slot, inner: Frame, to: Slot): void {
  if (from.children === undefined || outer.environment.enforcedOnly) return;
  for (const child of from.children.values()) {
    const type = typeOfValue(outer.state.get(child));
    if (type === undefined ? child.children === undefined : child.kind !== 'offset' && isProvisional(type)) continue;
    copySlot(outer, child, inner, inner.slots.child(to, child.kind, child.name));
  }
}
