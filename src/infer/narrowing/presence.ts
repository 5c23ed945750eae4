// `isset`, `empty`, `??` and `array_key_exists`.
import type * as Ast from '../../syntax/ast/index.js';
import {
  falsyPart,
  filterMembers,
  hasOffset,
  intersect,
  intLiteral,
  iterableKey,
  mapMembers,
  MIXED,
  NEVER,
  NULL,
  OBJECT,
  type ObjectType,
  offsetType,
  relate,
  requireOffset,
  someMember,
  toArrayKey,
  truthyPart,
  type Type,
  UNKNOWN,
  unsetOffset,
  withoutNull,
} from '../../types/index.js';
import { nullsafeObjects } from '../expressions/nullsafe.js';
import { elementOf } from '../expressions/offsets.js';
import { isSet } from '../expressions/type-tests.js';
import { claimSlot, offsetSlot } from '../flow/paths.js';
import { maybeSet, typeOfValue } from '../flow/state.js';
import type { Frame } from '../frame.js';
import { currentType, hasEntries, isConstantKey } from './members.js';
import { assumeTruth, refine, track } from './refine.js';

export function assumeIsset(frame: Frame, { operands }: Ast.Isset, truth: boolean): void {
  if (truth) {
    for (const operand of operands) assumeSet(frame, operand);
    return;
  }
  const doubtful = operands.filter((operand) => isSet(frame, operand) !== 'yes');
  const [only] = doubtful.length > 0 ? doubtful : operands;
  if (only && doubtful.length <= 1) assumeUnset(frame, only);
}

/** The expression exists and is not null, and so is everything that it was read through. */
export function assumeSet(frame: Frame, node: Ast.Expression): void {
  const isAbsent = frame.presenceOf(node) === 'absent';
  const before = node.kind === 'Variable' ? currentType(frame, node) : frame.typeOf(node);
  const type = withoutNull(before);
  if (isAbsent || (type === NEVER && before !== NEVER)) frame.markImpossible();
  if (node.kind === 'Variable') return frame.state.set(frame.slots.variable(node.name), isAbsent ? UNKNOWN : type);
  if (node.kind === 'OffsetAccess' && node.offset) {
    assumeSet(frame, node.base);
    keepMembers(frame, node.base, (member) => member.kind !== 'object' || mayHaveElements(frame, member));
    assumeOffset(frame, node.base, node.offset, isAbsent ? MIXED : type);
  } else if (node.kind === 'PropertyAccess') {
    assumeSet(frame, node.object);
    keepMembers(frame, node.object, (member) => relate(member, OBJECT) !== 'no');
    refine(frame, node, type);
  } else {
    for (const object of nullsafeObjects(node)) assumeSet(frame, object);
    if (type !== before || node.kind === 'StaticPropertyAccess') refine(frame, node, type);
  }
}

/** Drops the alternatives of a union through which nothing could have been read. */
function keepMembers(frame: Frame, node: Ast.Expression, isKept: (member: Type) => boolean): void {
  const before = currentType(frame, node);
  if (before.kind !== 'union') return;
  const after = filterMembers(before, isKept);
  if (after !== before && after !== NEVER) refine(frame, node, after);
}

function mayHaveElements({ codebase }: Frame, { name }: ObjectType): boolean {
  const info = codebase.findClass(name);
  // Some built-in classes, such as SimpleXMLElement, have elements without being ArrayAccess.
  return (
    info?.classKind !== 'class' ||
    info.hasUnknownAncestor ||
    info.origin.file === null ||
    info.isSubclassOf('ArrayAccess')
  );
}

export function assumeOffset(frame: Frame, container: Ast.Expression, offset: Ast.Expression, value?: Type): void {
  const before = currentType(frame, container);
  const key = toArrayKey(frame.typeOf(offset));
  if (key === NEVER) return trackElement(frame, container, offset, value ?? UNKNOWN);
  const indexable = filterMembers(before, (member) => elementOf(frame, member, key).presence !== 'absent');
  const after =
    hasEntries(indexable) && isConstantKey(key)
      ? requireOffset(indexable, key, (type) => (value ? intersect(type, value) : type))
      : mapMembers(indexable, (member) => (member.kind === 'array' ? truthyPart(member) : member));
  if (after !== before) refine(frame, container, after);
  if (frame.environment.enforcedOnly && someMember(before, (member) => member.kind !== 'array')) return;
  trackElement(frame, container, offset, value ?? elementOf(frame, indexable, key).type);
  refineKey(frame, offset, after);
}

function trackElement(frame: Frame, container: Ast.Expression, offset: Ast.Expression, type: Type): void {
  const slot = offsetSlot(frame, claimSlot(frame, container), offset, true);
  if (slot) frame.state.set(slot, type);
}

/** A key that a shape has is one of that shape's keys. */
function refineKey(frame: Frame, offset: Ast.Expression, container: Type): void {
  if (container === NEVER || someMember(container, (member) => member.kind !== 'array' || member.restValue !== NEVER))
    return;
  const keys = iterableKey(container);
  const before = frame.typeOf(offset);
  // The string '1' finds the key 1, so with integer keys a string cannot be narrowed to them.
  const hasIntegers = someMember(keys, (member) => member.kind === 'int');
  const after = mapMembers(before, (member) => {
    if (member.kind === 'int' || (member.kind === 'string' && !hasIntegers)) return intersect(member, keys);
    return member.kind === 'null' && hasOffset(container, toArrayKey(member)) === 'no' ? NEVER : member;
  });
  if (after !== before && after !== NEVER) refine(frame, offset, after);
}

export function assumeUnset(frame: Frame, node: Ast.Expression): void {
  if (isSet(frame, node) === 'yes') frame.markImpossible();
  assumeMissingOr(frame, node, (type) => intersect(type, NULL), undefined);
}

export function assumeEmpty(frame: Frame, node: Ast.Expression, isEmpty: boolean): void {
  if (isEmpty) return assumeMissingOr(frame, node, falsyPart, false);
  assumeSet(frame, node);
  assumeTruth(frame, node, true);
}

/** Either the expression does not exist, or its value is in the given part of its type. */
function assumeMissingOr(
  frame: Frame,
  node: Ast.Expression,
  part: (type: Type) => Type,
  truth: false | undefined,
): void {
  const presence = frame.presenceOf(node);
  const type = part(frame.typeOf(node));
  if (presence === 'present') return refine(frame, node, type, truth);
  if (presence === 'absent') return;
  if (node.kind === 'Variable') {
    const slot = frame.slots.variable(node.name);
    if (typeOfValue(frame.state.get(slot)) !== undefined)
      frame.state.set(slot, type === NEVER ? undefined : maybeSet(type));
  } else if (node.kind === 'OffsetAccess') {
    if (node.offset && frame.presenceOf(node.base) === 'present')
      dropEntry(frame, node.base, toArrayKey(frame.typeOf(node.offset)), part);
  } else if (
    type !== NEVER &&
    presence === 'maybe' &&
    (node.kind !== 'PropertyAccess' || isSet(frame, node.object) === 'yes')
  ) {
    track(frame, node, type);
  }
}

/** Keeps the shapes in which the entry can be missing, or have a value in `part`. */
export function dropEntry(frame: Frame, container: Ast.Expression, key: Type, part: (type: Type) => Type): void {
  if (!isConstantKey(key)) return;
  const before = currentType(frame, container);
  const after = mapMembers(before, (member) => {
    if (member.kind !== 'array' || part(offsetType(member, key)) !== NEVER) return member;
    if (hasOffset(member, key) === 'yes') return NEVER;
    if (member.isList && key === intLiteral(0)) return falsyPart(member);
    return member.restValue === NEVER ? unsetOffset(member, key) : member;
  });
  if (after !== before) refine(frame, container, after);
}
