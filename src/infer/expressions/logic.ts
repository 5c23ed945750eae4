import type * as Ast from '../../syntax/ast/index.js';
import { BOOL, boolLiteral, NEVER, truthiness, type Type } from '../../types/index.js';
import type { Facts } from '../facts.js';

/** `never` for code that was not reached. In a condition, `&&`, `||` and `!` are edges, so they are worked out here. */
export function recordedType(facts: Facts, node: Ast.Expression): Type {
  return facts.at(node).type ?? (node.kind === 'Logical' || node.kind === 'Not' ? logicType(facts, node) : NEVER);
}

export function logicType(facts: Facts, node: Ast.Logical | Ast.Not): Type {
  const first = recordedType(facts, node.kind === 'Not' ? node.operand : node.left);
  if (first === NEVER) return NEVER;
  const left = truthOf(first);
  if (node.kind === 'Not') return left === undefined ? BOOL : boolLiteral(!left);
  const second = recordedType(facts, node.right);
  const right = truthOf(second);
  if (node.operator === 'xor') return left === undefined || right === undefined ? BOOL : boolLiteral(left !== right);
  const decisive = node.operator === '||';
  if (left === decisive || right === decisive || second === NEVER) return boolLiteral(decisive);
  return left === undefined || right === undefined ? BOOL : boolLiteral(!decisive);
}

export function truthOf(type: Type): boolean | undefined {
  const answer = type === NEVER ? 'maybe' : truthiness(type);
  return answer === 'maybe' ? undefined : answer === 'yes';
}
