import type { Access } from '../../cfg/index.js';
import type * as Ast from '../../syntax/ast/index.js';
import {
  hasOffset,
  intValue,
  isMixed,
  membersOf,
  merge,
  MIXED,
  NEVER,
  NON_EMPTY_STRING,
  NULL,
  offsetType,
  someMember,
  stringLiteral,
  type StringType,
  stringValue,
  toArrayKey,
  type Type,
  typeArgument,
  union,
  UNKNOWN,
  upperBound,
} from '../../types/index.js';
import { signatureReturn } from '../calls/templates.js';
import type { Presence } from '../facts.js';
import { refinedByPath } from '../flow/paths.js';
import type { Frame } from '../frame.js';
import { lookupMethod } from '../members/lookup.js';
import { missingType } from './variables.js';

export interface Element {
  readonly type: Type;
  readonly presence: Presence;
}

const NO_ELEMENT: Element = { type: NEVER, presence: 'absent' };

export function evaluateOffset(frame: Frame, node: Ast.OffsetAccess, access: Access): Type {
  if (node.offset === null) {
    frame.setPresence(node, 'absent');
    return missingType(access);
  }
  const container = frame.typeOf(node.base);
  const key = frame.typeOf(node.offset);
  if (container === NEVER || key === NEVER) {
    frame.setPresence(node, frame.presenceOf(node.base) === 'absent' ? 'absent' : 'unknowable');
    return NEVER;
  }
  const { type, presence } = elementOf(frame, container, key);
  const tracked = refinedByPath(frame, node, type);
  if (tracked !== undefined) {
    frame.setPresence(node, 'present');
    return tracked;
  }
  const isBaseInDoubt = access === 'quiet' && presence === 'present' && frame.presenceOf(node.base) !== 'present';
  frame.setPresence(node, isBaseInDoubt ? 'maybe' : presence);
  if (presence === 'absent') return missingType(access);
  // A key of a general array is taken to exist when it is written through; an optional entry of a shape is not.
  const mayBeNull = access === 'container' ? isSealed(container) : access === 'read' && frame.environment.enforcedOnly;
  return presence !== 'present' && mayBeNull ? union(type, NULL) : type;
}

function isSealed(container: Type): boolean {
  return !someMember(
    container,
    (member) => member.kind !== 'null' && (member.kind !== 'array' || member.restValue !== NEVER),
  );
}

/** `type` is that of the element where it exists. */
export function elementOf(frame: Frame, container: Type, key: Type): Element {
  let type: Type = NEVER;
  let presence: Presence | undefined;
  for (const member of membersOf(container)) {
    const element = elementOfMember(frame, member, key);
    type = merge(type, element.type);
    presence = presence === undefined || presence === element.presence ? element.presence : 'maybe';
  }
  return { type, presence: presence ?? 'unknowable' };
}

function elementOfMember(frame: Frame, container: Type, key: Type): Element {
  if (isMixed(container)) return { type: container.kind === 'unknown' ? UNKNOWN : MIXED, presence: 'unknowable' };
  switch (container.kind) {
    case 'array': {
      const arrayKey = toArrayKey(key);
      if (arrayKey === NEVER) return { type: UNKNOWN, presence: 'unknowable' };
      const answer = hasOffset(container, arrayKey);
      return answer === 'no'
        ? NO_ELEMENT
        : { type: offsetType(container, arrayKey), presence: answer === 'yes' ? 'present' : 'maybe' };
    }
    case 'string':
      return characterOf(container, key);
    case 'template':
    case 'derived':
      return elementOf(frame, upperBound(container), key);
    case 'iterable':
      return { type: container.value, presence: 'unknowable' };
    case 'callable':
      return container.isClosure ? NO_ELEMENT : { type: MIXED, presence: 'unknowable' };
    case 'object':
    case 'intersection':
    case 'objectShape':
      return { type: offsetGetType(frame, container, key), presence: 'unknowable' };
    default:
      return NO_ELEMENT;
  }
}

function characterOf({ value }: StringType, key: Type): Element {
  const arrayKey = toArrayKey(key);
  const index = intValue(arrayKey);
  if (stringValue(arrayKey) !== undefined) return NO_ELEMENT;
  if (value === null || index === undefined) return { type: NON_EMPTY_STRING, presence: 'unknowable' };
  const character = value.at(Number(index));
  return character === undefined ? NO_ELEMENT : { type: stringLiteral(character), presence: 'present' };
}

function offsetGetType(frame: Frame, container: Type, key: Type): Type {
  const parts = container.kind === 'intersection' ? container.members : [];
  const array = parts.map(upperBound).find((part) => part.kind === 'array');
  if (array) return elementOfMember(frame, array, key).type;
  const [found] = lookupMethod(frame, container, 'offsetGet').found;
  if (found === undefined) return UNKNOWN;
  const { member, receiver } = found;
  const type = signatureReturn(frame, member, [key], member, receiver);
  return type === MIXED && frame.trusts(member) ? (typeArgument(container, 'ArrayAccess', 1) ?? type) : type;
}
