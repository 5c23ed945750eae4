// The value of an expression whose arms ran in blocks of their own.
import type * as Ast from '../../syntax/ast/index.js';
import { merge, NEVER, truthyPart, type Type, withoutNull } from '../../types/index.js';
import { isReachable } from '../facts.js';
import type { Frame } from '../frame.js';

export function evaluateTernary(frame: Frame, node: Ast.Ternary): Type {
  const then = node.then ? armType(frame, node.then) : truthyPart(frame.typeOf(node.condition));
  return merge(then, armType(frame, node.else));
}

export function evaluateCoalesce(frame: Frame, left: Ast.Expression, right: Ast.Expression): Type {
  return merge(withoutNull(frame.typeOf(left)), armType(frame, right));
}

export function evaluateMatch(frame: Frame, node: Ast.Match): Type {
  return node.arms.reduce<Type>((type, { body }) => merge(type, armType(frame, body)), NEVER);
}

function armType(frame: Frame, arm: Ast.Expression): Type {
  return isReachable(frame.facts.at(arm).reach) || frame.state.reach === 'impossible' ? frame.typeOf(arm) : NEVER;
}
