import type { Access } from '../../cfg/index.js';
import type * as Ast from '../../syntax/ast/index.js';
import { FALSE, intLiteral, MIXED, NEVER, NULL, STRING, type Type, union, UNKNOWN } from '../../types/index.js';
import { evaluateFunctionCall, evaluatePipe } from '../calls/function-calls.js';
import { evaluateMethodCall, evaluateStaticCall } from '../calls/method-calls.js';
import { evaluateNew } from '../calls/new.js';
import type { Frame } from '../frame.js';
import { castType, comparisonType, concatType } from '../operators/index.js';
import { evaluateArithmetic, evaluateClone, evaluateUnary } from './arithmetic.js';
import { evaluateArray } from './array-literals.js';
import { evaluateAssign, evaluateCompoundAssign, evaluateIncrement } from './assignments.js';
import { evaluateCoalesce, evaluateMatch, evaluateTernary } from './branches.js';
import { evaluateClosure } from './closures.js';
import { evaluateClassConstant, evaluateConstantAccess } from './constants.js';
import { evaluateYield, evaluateYieldFrom } from './generators.js';
import { literalType, magicConstantType } from './literals.js';
import { logicType } from './logic.js';
import { evaluateOffset } from './offsets.js';
import { evaluateProperty, evaluateStaticProperty } from './properties.js';
import { evaluateEmpty, evaluateInstanceof, evaluateIsset } from './type-tests.js';
import { evaluateDynamicVariable, evaluateVariable, runForeignCode } from './variables.js';

/** The type of an expression whose operands have been evaluated. Its effects go into the frame's state. */
export function evaluate(frame: Frame, node: Ast.Expression, access: Access): Type {
  switch (node.kind) {
    case 'Variable':
      return evaluateVariable(frame, node, access);
    case 'StringLiteral':
    case 'IntLiteral':
    case 'BoolLiteral':
    case 'NullLiteral':
    case 'FloatLiteral':
      return literalType(node) ?? UNKNOWN;
    case 'FunctionCall':
      return evaluateFunctionCall(frame, node);
    case 'MethodCall':
      return evaluateMethodCall(frame, node);
    case 'Assign':
      return evaluateAssign(frame, node);
    case 'PropertyAccess':
      return evaluateProperty(frame, node, access);
    case 'OffsetAccess':
      return evaluateOffset(frame, node, access);
    case 'ArrayLiteral':
      return evaluateArray(frame, node);
    case 'Comparison':
      return comparisonType(node.operator, frame.typeOf(node.left), frame.typeOf(node.right), frame.version);
    case 'Concat':
      return concatType(node.parts.map((part) => frame.typeOf(part)));
    case 'StaticCall':
      return evaluateStaticCall(frame, node);
    case 'New':
      return evaluateNew(frame, node);
    case 'ConstantAccess':
      return evaluateConstantAccess(frame, node);
    case 'ClassConstantAccess':
      return evaluateClassConstant(frame, node);
    case 'StaticPropertyAccess':
      return evaluateStaticProperty(frame, node, access);
    case 'CompoundAssign':
      return evaluateCompoundAssign(frame, node);
    case 'Arithmetic':
      return evaluateArithmetic(frame, node, node.operator, frame.typeOf(node.left), frame.typeOf(node.right));
    case 'Isset':
      return evaluateIsset(frame, node);
    case 'Empty':
      return evaluateEmpty(frame, node);
    case 'Instanceof':
      return evaluateInstanceof(frame, node);
    case 'Logical':
    case 'Not':
      return logicType(frame.facts, node);
    case 'Ternary':
      return evaluateTernary(frame, node);
    case 'Coalesce':
      return evaluateCoalesce(frame, node.left, node.right);
    case 'Match':
      return evaluateMatch(frame, node);
    case 'Cast':
      return castType(node.to, frame.typeOf(node.operand), frame.version);
    case 'Unary':
      return evaluateUnary(frame, node);
    case 'Increment':
      return evaluateIncrement(frame, node);
    case 'Closure':
    case 'ArrowFunction':
      return evaluateClosure(frame, node);
    case 'Throw':
    case 'Exit':
      return NEVER;
    case 'Silence':
      return frame.presenceOf(node.operand) === 'absent' ? NULL : frame.typeOf(node.operand);
    case 'Clone':
      return evaluateClone(frame, node);
    case 'MagicConstant':
      return magicConstantType(frame, node);
    case 'Yield':
      return evaluateYield(frame);
    case 'YieldFrom':
      return evaluateYieldFrom(frame, node);
    case 'Pipe':
      return evaluatePipe(frame, node);
    case 'DynamicVariable':
      return evaluateDynamicVariable(frame, node, access);
    case 'Print':
      return intLiteral(1);
    case 'ShellExec':
      return union(STRING, FALSE, NULL);
    case 'Include':
    case 'Eval':
      runForeignCode(frame);
      return MIXED;
    case 'ListPattern':
      return UNKNOWN;
  }
}

export function mayThrow(node: Ast.Expression): boolean {
  switch (node.kind) {
    case 'FunctionCall':
    case 'MethodCall':
    case 'StaticCall':
    case 'New':
    case 'Throw':
    case 'Pipe':
    case 'Include':
    case 'Eval':
    case 'Yield':
    case 'YieldFrom':
    case 'Clone':
      return true;
    case 'Arithmetic':
      return node.operator === '/' || node.operator === '%';
    default:
      return false;
  }
}

/** For an expression of type `never`: whether it ends the flow, and does not merely have an operand with no value. */
export function transfersControl(frame: Frame, node: Ast.Expression): boolean {
  if (node.kind === 'Throw' || node.kind === 'Exit') return true;
  const targets = frame.facts.at(node).call?.targets ?? [];
  return targets.length > 0 && targets.every((target) => target.neverReturns);
}
