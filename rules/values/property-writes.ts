import type {
  PropertyAccess,
  PropertyInfo,
  RuleContext,
  StaticPropertyAccess,
  Visitors,
} from '../../src/plugin/index.js';
import { isObject } from '../shared/faulty-part.js';

export type PropertyNode = PropertyAccess | StaticPropertyAccess;

/** Visits each declared property that is assigned, changed in place, unset or taken by reference. */
export function onPropertyWrites(
  visit: (node: PropertyNode, property: PropertyInfo, context: RuleContext) => void,
): Visitors {
  const check = (node: PropertyNode, context: RuleContext): void => {
    if (!isWritten(node, context)) return;
    for (const { member } of context.propertyLookup(node)?.found ?? []) visit(node, member, context);
  };
  return { PropertyAccess: check, StaticPropertyAccess: check };
}

function isWritten(node: PropertyNode, context: RuleContext): boolean {
  const access = context.accessOf(node);
  if (access === 'read') return false;
  // An element of an object is written through its methods, and the property keeps the same object.
  if (access === 'container') return !isObject(context.typeOf(node)) && context.writtenType(node) !== undefined;
  return access !== 'quiet' || context.writtenType(node) !== undefined;
}
