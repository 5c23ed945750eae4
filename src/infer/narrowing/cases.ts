// The subject of a `match` or `switch` shrinks with each case that fails, whether or not it is a variable.
import type * as Ast from '../../syntax/ast/index.js';
import { NEVER, type Type } from '../../types/index.js';
import type { Slot } from '../flow/slots.js';
import { typeOfValue } from '../flow/state.js';
import type { Frame } from '../frame.js';
import { assumeRelation, NEGATED } from './comparisons.js';

type Owner = Ast.Match | Ast.Switch;

export function beginCases(frame: Frame, owner: Owner): void {
  frame.state.set(subjectSlot(frame, owner), frame.typeOf(owner.subject));
}

export function assumeCase(frame: Frame, owner: Owner, test: Ast.Expression, isMatched: boolean): void {
  const relation = owner.kind === 'Match' ? '===' : '==';
  const subject = remaining(frame, owner);
  frame.facts.caseSubjects.set(test.id, subject);
  const narrowed = assumeRelation(frame, isMatched ? relation : NEGATED[relation], owner.subject, subject, test);
  frame.state.set(subjectSlot(frame, owner), isMatched ? undefined : narrowed);
}

export function recordUnmatched(frame: Frame, owner: Owner): void {
  frame.facts.unmatched.set(owner.id, frame.state.reach === 'impossible' ? NEVER : remaining(frame, owner));
}

function remaining(frame: Frame, owner: Owner): Type {
  return typeOfValue(frame.state.get(subjectSlot(frame, owner))) ?? frame.typeOf(owner.subject);
}

function subjectSlot({ slots }: Frame, owner: Owner): Slot {
  return slots.child(slots.root, 'temporary', `subject ${owner.id}`);
}
