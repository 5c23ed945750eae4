// What each edge of a branch says.
import type { Test } from '../../cfg/index.js';
import type * as Ast from '../../syntax/ast/index.js';
import { boolLiteral, falsyPart, mapMembers, NEVER, NULL, relate, someMember, truthyPart } from '../../types/index.js';
import { settleGuard } from '../flow/implications.js';
import type { Frame } from '../frame.js';
import { isRepeatable } from './calls.js';
import { assumeCase } from './cases.js';
import { assumeSet, assumeUnset } from './presence.js';
import { assumeTruth, refine } from './refine.js';

export function assumeTest(frame: Frame, test: Test, holds: boolean): void {
  const { node } = test;
  switch (test.kind) {
    case 'truthy':
      assumeGuard(frame, node, holds);
      return assumeTruth(frame, node, holds);
    case 'isSet':
      assumeGuard(frame, node, holds);
      return holds ? assumeSet(frame, node) : assumeUnset(frame, node);
    case 'notNull':
      if (holds) return assumeSet(frame, node);
      // The object is not narrowed to null: the paths meet again at once.
      if (frame.presenceOf(node) === 'present' && relate(NULL, frame.typeOf(node)) === 'no') frame.markImpossible();
      return;
    case 'case':
      return assumeCase(frame, test.owner, node, holds);
    case 'hasFirst':
      return assumeFirstElement(frame, node, holds);
  }
}

function assumeGuard(frame: Frame, node: Ast.Expression, truth: boolean): void {
  const test = frame.guards.testedBy(node);
  if (test === undefined || !isRepeatable(frame, node)) return;
  const { slot, negated } = test;
  const readsOnlyVariables = !slot.name.includes('(') && frame.escaped.size === 0;
  if (readsOnlyVariables && frame.state.get(slot) === boolLiteral(truth === negated)) frame.markImpossible();
  settleGuard(frame, slot, truth !== negated);
}

function assumeFirstElement(frame: Frame, node: Ast.Expression, hasFirst: boolean): void {
  const subject = frame.typeOf(node);
  // An object is truthy even when it is empty.
  if (
    !someMember(
      subject,
      (member) => member.kind === 'object' || member.kind === 'iterable' || member.kind === 'intersection',
    )
  )
    assumeGuard(frame, node, hasFirst);
  const narrowed = mapMembers(subject, (member) => {
    if (member.kind === 'array') return hasFirst ? truthyPart(member) : falsyPart(member);
    return hasFirst && (member.kind === 'null' || member.kind === 'bool') ? NEVER : member;
  });
  if (node.kind === 'Variable' && narrowed !== subject) refine(frame, node, narrowed);
  else if (narrowed === NEVER && subject !== NEVER) frame.markImpossible();
}
