import type * as Ast from '../../syntax/ast/index.js';
import { NULL, type Type, union, UNKNOWN } from '../../types/index.js';
import type { Slot } from '../flow/slots.js';
import type { Frame } from '../frame.js';
import { assignTo } from './assignments.js';

/** `target = &source`. Two variables become aliases. Any other cell is shared in a way that we cannot follow. */
export function bindReference(frame: Frame, target: Ast.Expression, source: Ast.Expression): Type {
  const presence = frame.presenceOf(source);
  const type =
    presence === 'maybe' && source.kind === 'Variable' ? union(frame.typeOf(source), NULL) : frame.typeOf(source);
  if (target.kind !== 'Variable') {
    escape(frame, source);
    assignTo(frame, target, type.kind === 'object' ? type : UNKNOWN);
    return type;
  }
  const slot = frame.slots.variable(target.name);
  detach(frame, slot);
  if (source.kind === 'Variable') {
    alias(frame, slot, frame.slots.variable(source.name));
    assignTo(frame, source, type);
  } else {
    escape(frame, source);
    frame.escaped.set(slot, UNKNOWN);
  }
  assignTo(frame, target, source.kind !== 'Variable' && type === NULL ? UNKNOWN : type);
  return type;
}

function alias({ state }: Frame, slot: Slot, source: Slot): void {
  if (slot === source) return;
  const indirect = state.aliases
    .filter(({ first, second }) => first === source || second === source)
    .map(({ first, second, isCertain }) => ({ first: slot, second: first === source ? second : first, isCertain }));
  state.aliases = [...state.aliases, ...indirect, { first: slot, second: source, isCertain: true }];
}

export function detach({ state }: Frame, slot: Slot): void {
  if (state.aliases.length > 0)
    state.aliases = state.aliases.filter(({ first, second }) => first !== slot && second !== slot);
}

/** A reference to the place is now held elsewhere, so what it holds can change unseen. */
export function escape(frame: Frame, place: Ast.Expression): void {
  if (place.kind === 'Variable') {
    if (frame.typeOf(place).kind === 'object') return;
    frame.escaped.set(frame.slots.variable(place.name), UNKNOWN);
  }
  assignTo(frame, place, UNKNOWN);
}
