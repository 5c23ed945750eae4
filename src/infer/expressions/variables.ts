import type { Access } from '../../cfg/index.js';
import type * as Ast from '../../syntax/ast/index.js';
import {
  ARRAY,
  arrayOf,
  listOf,
  merge,
  MIXED,
  NEVER,
  NULL,
  POSITIVE_INT,
  STRING,
  stringValue,
  type Type,
  union,
  UNKNOWN,
} from '../../types/index.js';
import { isProvisional } from '../calls/forgetting.js';
import { type Presence } from '../facts.js';
import type { Slot } from '../flow/slots.js';
import { maybeSet, type MaybeSet, typeOfValue } from '../flow/state.js';
import type { Frame } from '../frame.js';

const SUPERGLOBALS: ReadonlySet<string> = new Set([
  'GLOBALS',
  '_SERVER',
  '_GET',
  '_POST',
  '_FILES',
  '_COOKIE',
  '_SESSION',
  '_REQUEST',
  '_ENV',
]);

export function evaluateVariable(frame: Frame, node: Ast.Variable, access: Access): Type {
  const { state } = frame;
  const value = state.get(frame.slots.variable(node.name));
  if (value !== undefined && value.kind !== 'maybeSet') {
    frame.setPresence(node, 'present');
    return value;
  }
  const predefined = predefinedType(frame, node.name);
  if (predefined !== undefined || state.isOpen) {
    frame.setPresence(
      node,
      predefined || state.hasRunForeignCode ? 'unknowable' : topLevelPresence(frame, node.name, value, access),
    );
    return value?.type ?? predefined ?? (frame.scope.function ? undefined : globalType(frame, node.name)) ?? MIXED;
  }
  frame.setPresence(node, value ? 'maybe' : 'absent');
  return value && access !== 'container' ? value.type : union(value?.type ?? NEVER, missingType(access));
}

/** What a plugin promises of a global variable, which PHP does not enforce. */
export function globalType({ environment }: Frame, name: string): Type | undefined {
  return environment.enforcedOnly ? undefined : environment.extensions.globalType(name);
}

function topLevelPresence({ externals }: Frame, name: string, value: MaybeSet | undefined, access: Access): Presence {
  if (value === undefined && access !== 'write') externals.add(name);
  return value === undefined ? 'external' : externals.has(name) ? 'unknowable' : 'maybe';
}

/** Records whether the variables that `compact()` is given by name exist. */
export function noteCompacted(frame: Frame, call: Ast.FunctionCall): void {
  for (const { value } of call.args) {
    if (value.kind !== 'StringLiteral' || frame.state.isOpen) continue;
    const held = frame.state.get(frame.slots.variable(value.value));
    frame.setPresence(value, held === undefined ? 'absent' : held.kind === 'maybeSet' ? 'maybe' : 'present');
  }
}

/** What stands in for a missing variable or element. A read is a fault in itself, and must not cause more findings. */
export function missingType(access: Access): Type {
  if (access === 'quiet' || access === 'unset') return NEVER;
  return access === 'read' || access === 'update' ? UNKNOWN : NULL;
}

function predefinedType({ scope }: Frame, name: string): Type | undefined {
  if (SUPERGLOBALS.has(name)) return name === 'GLOBALS' ? arrayOf(STRING, MIXED) : ARRAY;
  if (name === 'http_response_header') return listOf(STRING);
  if (scope.function !== undefined) return undefined;
  if (name === 'this') return UNKNOWN;
  if (name === 'argc') return POSITIVE_INT;
  return name === 'argv' ? listOf(STRING, true) : undefined;
}

export function evaluateDynamicVariable(frame: Frame, node: Ast.DynamicVariable, access: Access): Type {
  if (access !== 'read' && access !== 'quiet') runForeignCode(frame);
  frame.setPresence(node, 'unknowable');
  const name = stringValue(frame.typeOf(node.name));
  return (name === undefined ? undefined : typeOfValue(frame.state.get(frame.slots.variable(name)))) ?? MIXED;
}

export function writeVariable(frame: Frame, slot: Slot, type: Type): void {
  frame.state.write(slot, type);
  announceWrite(frame, slot, type);
}

/** Brings a variable's guards and aliases up to date with its new value. */
export function announceWrite({ state, guards }: Frame, slot: Slot, type: Type): void {
  guards.noteAssignment(state, slot, type);
  for (const { first, second, isCertain } of state.aliases) {
    if (first !== slot && second !== slot) continue;
    const other = first === slot ? second : first;
    state.write(other, isCertain ? type : merge(typeOfValue(state.get(other)) ?? NEVER, type));
  }
}

/** Code that we do not see runs in this scope: it may define any variable, and fill in the placeholders. */
export function runForeignCode(frame: Frame): void {
  const { state } = frame;
  state.isOpen = true;
  state.hasRunForeignCode = true;
  for (const [name, slot] of frame.slots.variables) {
    const value = state.get(slot);
    const type = typeOfValue(value);
    if (type === undefined || name === 'this' || !(frame.environment.enforcedOnly || isProvisional(type))) continue;
    state.write(slot, value === type ? MIXED : maybeSet(MIXED));
  }
}
