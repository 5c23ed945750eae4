// What a narrowed element, property or class name says about the value that it was read from.
import type * as Ast from '../../syntax/ast/index.js';
import {
  constantKey,
  filterMembers,
  finiteValues,
  intersect,
  mapMembers,
  NEVER,
  OBJECT,
  objectType,
  relate,
  requireOffset,
  someMember,
  toArrayKey,
  type Type,
  unionOf,
} from '../../types/index.js';
import { claimSlot, existingSlot } from '../flow/paths.js';
import { typeOfValue } from '../flow/state.js';
import type { Frame } from '../frame.js';
import { lookupProperty } from '../members/lookup.js';
import { propertyTypeOf } from '../members/member-types.js';
import { refine, track } from './refine.js';

export function refineElement(frame: Frame, node: Ast.OffsetAccess, type: Type): void {
  if (node.offset === null) return;
  const container = currentType(frame, node.base);
  const key = toArrayKey(frame.typeOf(node.offset));
  if (isConstantKey(key) && hasEntries(container) && frame.presenceOf(node) !== 'absent') {
    const narrowed = requireOffset(container, key, (value) => intersect(value, type));
    if (narrowed !== container) refine(frame, node.base, narrowed);
  }
  if (frame.environment.enforcedOnly && someMember(container, (member) => member.kind !== 'array')) return;
  track(frame, node, type);
}

export function isConstantKey(key: Type): boolean {
  return constantKey(key) !== undefined;
}

export function hasEntries(type: Type): boolean {
  return someMember(type, (member) => member.kind === 'array' && member.entries.length > 0);
}

/** The type of an evaluated expression, with what has been learnt of it since. */
export function currentType(frame: Frame, node: Ast.Expression): Type {
  const slot = existingSlot(frame, node);
  return (slot && typeOfValue(frame.state.get(slot))) ?? frame.typeOf(node);
}

export function refineProperty(frame: Frame, node: Ast.PropertyAccess | Ast.StaticPropertyAccess, type: Type): void {
  const found = frame.facts.at(node).property?.found ?? [];
  if (node.kind === 'PropertyAccess' && node.name.kind === 'Identifier')
    refineByTag(frame, node.object, node.name.name, type);
  if (
    frame.environment.enforcedOnly &&
    (found.length === 0 || found.some(({ member }) => member.isMagic || member.hooks))
  )
    return;
  const slot = claimSlot(frame, node);
  if (slot === undefined) return;
  slot.isStable =
    found.length > 0 &&
    found.every(({ member }) => member.readonly === 'native') &&
    frame.presenceOf(node) === 'present';
  frame.state.set(slot, type);
}

/** Keeps the classes of a union, or the cases of an enum, whose property can have the narrowed type. */
function refineByTag(frame: Frame, object: Ast.Expression, name: string, type: Type): void {
  const before = currentType(frame, object);
  const cases = name === 'value' || name === 'name' ? finiteValues(before) : undefined;
  if (type === NEVER || (cases === undefined && before.kind !== 'union')) return;
  const canHold = (member: Type): boolean =>
    member.kind === 'null' || relate(propertyTypeOf(frame, lookupProperty(frame, member, name), name), type) !== 'no';
  const after = cases ? unionOf(cases.filter(canHold)) : filterMembers(before, canHold);
  if (after !== before && after !== NEVER) refine(frame, object, after);
}

/** `$object::class` has turned out to be `names`. */
export function refineClassName(frame: Frame, object: Ast.ClassReference, names: Type): void {
  if (object.kind === 'Name') return;
  const classes = mapMembers(names, (name) => {
    if (name.kind !== 'string') return NEVER;
    return name.value === null
      ? (name.classOf ?? OBJECT)
      : objectType(frame.codebase.findClass(name.value)?.name ?? name.value);
  });
  refine(frame, object, intersect(currentType(frame, object), classes));
}
