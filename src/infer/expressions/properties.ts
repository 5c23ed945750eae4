import type { Access } from '../../cfg/index.js';
import type { PropertyInfo } from '../../codebase/symbols.js';
import type * as Ast from '../../syntax/ast/index.js';
import { isThis } from '../../syntax/index.js';
import {
  accepts,
  intersect,
  isMixed,
  merge,
  MIXED,
  NEVER,
  NULL,
  someMember,
  TRUE,
  type Type,
  union,
  UNKNOWN,
  withoutNull,
} from '../../types/index.js';
import { forgetAliasedProperty, withoutSentinels } from '../calls/forgetting.js';
import type { MemberLookup, Presence } from '../facts.js';
import { claimSlot, refinedByPath } from '../flow/paths.js';
import type { State } from '../flow/state.js';
import type { Frame } from '../frame.js';
import { memberName, referencedClass } from '../members/class-references.js';
import { lookupProperty } from '../members/lookup.js';
import { memberTypeOn, propertyTypeOf } from '../members/member-types.js';

type AnyProperty = Ast.PropertyAccess | Ast.StaticPropertyAccess;

export function evaluateProperty(frame: Frame, node: Ast.PropertyAccess, access: Access): Type {
  const object = frame.typeOf(node.object);
  return readProperty(frame, node, node.nullsafe ? withoutNull(object) : object, access);
}

export function evaluateStaticProperty(frame: Frame, node: Ast.StaticPropertyAccess, access: Access): Type {
  return readProperty(frame, node, referencedClass(frame, node.class), access);
}

function readProperty(frame: Frame, node: AnyProperty, receiver: Type, access: Access): Type {
  const name = memberName(frame, node.name);
  if (name === undefined || receiver === NEVER) {
    frame.facts.edit(node).property = undefined;
    frame.setPresence(node, 'unknowable');
    return receiver === NEVER ? NEVER : (refinedByPath(frame, node, MIXED) ?? MIXED);
  }
  const lookup = lookupProperty(frame, receiver, name, access !== 'read');
  const natural = propertyTypeOf(frame, lookup, name);
  const tracked = refinedByPath(frame, node, natural);
  if (tracked !== undefined) lookup.open.push(...lookup.missing.splice(0));
  frame.facts.edit(node).property = lookup;
  if (access === 'quiet') frame.setPresence(node, tracked ? 'present' : presenceOf(frame, node, lookup));
  if (tracked !== undefined) return tracked;
  return frame.environment.enforcedOnly && lookup.nonObjects.length > 0 ? union(natural, NULL) : natural;
}

function presenceOf(
  frame: Frame,
  node: AnyProperty,
  { found, missing, nonObjects, open }: MemberLookup<PropertyInfo>,
): Presence {
  if (open.length > 0 || missing.length > 0 || found.length === 0) return 'unknowable';
  const isObjectInDoubt =
    nonObjects.length > 0 || (node.kind === 'PropertyAccess' && frame.presenceOf(node.object) !== 'present');
  return isObjectInDoubt || found.some(({ member }) => mayBeUnset(member)) ? 'maybe' : 'present';
}

/** Without a default, a typed property starts uninitialised, and an untyped one starts null whatever its PHPDoc says. */
function mayBeUnset(property: PropertyInfo): boolean {
  return (
    property.isMagic ||
    (property.default === null && !property.isPromoted) ||
    (property.nativeType === null && property.default?.kind === 'NullLiteral')
  );
}

export function writeProperty(frame: Frame, node: AnyProperty, value: Type, isContainer: boolean): void {
  const found = frame.facts.at(node).property?.found ?? [];
  const slot = claimSlot(frame, node);
  if (node.name.kind === 'Identifier' && node.kind === 'PropertyAccess') {
    if (isThis(node.object)) markAssigned(frame, node.name.name);
    forgetAliasedProperty(frame, node.name.name, slot);
  }
  if (slot === undefined) return;
  const declared = found.reduce<Type>(
    (type, { member, receiver }) => merge(type, memberTypeOn(frame.declared(member, member), member, receiver)),
    NEVER,
  );
  const isIntercepted =
    found.some(({ member }) => member.hooks !== null) || (frame.environment.enforcedOnly && found.length === 0);
  const type = isIntercepted ? undefined : found.length === 0 ? value : storedType(frame, declared, value);
  if (found.length > 0) slot.declared = declared;
  if (isContainer) frame.state.modify(slot, type);
  else frame.state.write(slot, type);
}

/** What a property of the declared type is known to hold once it has been given the value. */
function storedType(frame: Frame, declared: Type, value: Type): Type {
  if (isMixed(declared) || value === NEVER) return value;
  // Who assigns a value of unknown type hardly means it to be the property's own marker for "not set yet".
  if (isMixed(value) && value.kind !== 'template')
    return frame.environment.enforcedOnly ? declared : withoutSentinels(declared);
  if (accepts(declared, value) === 'no') return declared;
  // `new Collection()` says less about its elements than the property does.
  if (someMember(value, (member) => member.kind === 'object' && member.args.some((arg) => arg === UNKNOWN)))
    return withoutNull(declared);
  const both = intersect(value, declared);
  return both === NEVER || (value.kind === 'int' && both !== value) ? withoutNull(declared) : both;
}

const assignedKey = (name: string): string => `assigned ${name}`;

export function markAssigned({ slots, state }: Frame, name: string): void {
  state.set(slots.child(slots.root, 'temporary', assignedKey(name)), TRUE);
}

export function wasAssigned({ slots }: Frame, state: State, name: string): boolean {
  const slot = slots.root.children?.get(assignedKey(name));
  return slot !== undefined && state.get(slot) !== undefined;
}
