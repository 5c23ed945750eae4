import type * as Ast from '../../syntax/ast/index.js';
import {
  intersect,
  intLiteral,
  isMixed,
  mapMembers,
  NEVER,
  OBJECT,
  objectType,
  someMember,
  type Type,
  UNKNOWN,
} from '../../types/index.js';
import type { Frame } from '../frame.js';
import { arithmeticType, unaryType } from '../operators/index.js';

export function evaluateArithmetic(
  frame: Frame,
  node: Ast.Expression,
  operator: Ast.ArithmeticOperator,
  left: Type,
  right: Type,
): Type {
  return overloadedType(frame, node, operator, left, right) ?? arithmeticType(operator, left, right, frame.version);
}

export function evaluateUnary(frame: Frame, node: Ast.Unary): Type {
  const operand = frame.typeOf(node.operand);
  const overloaded =
    node.operator === '~'
      ? overloadedType(frame, node, '^', intLiteral(-1), operand)
      : overloadedType(frame, node, node.operator, intLiteral(0), operand);
  return overloaded ?? unaryType(node.operator, operand, frame.version);
}

export function overloadedType(
  frame: Frame,
  node: Ast.Expression,
  operator: Ast.ArithmeticOperator,
  left: Type,
  right: Type,
): Type | undefined {
  if (!someMember(left, isNamedObject) && !someMember(right, isNamedObject)) return undefined;
  for (const extension of frame.environment.extensions.operators) {
    const type = extension(operator, left, right);
    if (type === undefined) continue;
    frame.facts.overloaded.add(node.id);
    return type;
  }
  return undefined;
}

function isNamedObject(type: Type): boolean {
  return type.kind === 'object' || type.kind === 'intersection' || type.kind === 'template';
}

export function evaluateClone(frame: Frame, node: Ast.Clone): Type {
  const operand = frame.typeOf(node.operand);
  if (isMixed(operand) || operand === NEVER) return operand;
  const copy = mapMembers(intersect(operand, OBJECT), (type) =>
    type.kind === 'object' && type.late ? objectType(type.name, type.args, 'static') : type,
  );
  return copy === NEVER ? UNKNOWN : copy;
}
