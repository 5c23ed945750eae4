// Calls and accesses. A `?->` on null skips the whole rest of the chain that it is in.
import type * as Ast from '../syntax/ast/index.js';
import { type Builder, newBlock } from './builder.js';
import { lowerAssertion } from './conditions.js';
import { lowerExpression } from './expressions.js';
import type { Block } from './graph.js';

type Operand = Ast.Expression | Ast.Name | Ast.Identifier | Ast.ClassLike;

export function lowerChain(builder: Builder, node: Ast.Expression, access: 'read' | 'quiet'): void {
  const shortCircuit = lowerLink(builder, node, access);
  if (shortCircuit === null) return;
  builder.enter(shortCircuit);
  builder.emit('endChain', node);
}

/** Gives the block that a `?->` in the chain jumps to, if there is one. */
function lowerLink(builder: Builder, node: Operand, access: 'read' | 'quiet'): Block | null {
  let shortCircuit: Block | null;
  switch (node.kind) {
    case 'PropertyAccess':
    case 'MethodCall':
      shortCircuit = lowerLink(builder, node.object, node.kind === 'MethodCall' ? 'read' : access);
      if (node.nullsafe) {
        const present = newBlock();
        shortCircuit ??= newBlock();
        builder.branch({ kind: 'notNull', node: node.object }, present, shortCircuit);
        builder.start(present);
      }
      lowerOperand(builder, node.name);
      break;
    case 'StaticCall':
    case 'StaticPropertyAccess':
      shortCircuit = lowerLink(builder, node.class, 'read');
      lowerOperand(builder, node.name);
      break;
    case 'OffsetAccess':
      shortCircuit = lowerLink(builder, node.base, access);
      if (node.offset) lowerExpression(builder, node.offset);
      break;
    default:
      lowerOperand(builder, node, access);
      return null;
  }
  if (node.kind === 'MethodCall' || node.kind === 'StaticCall') lowerArguments(builder, node.args);
  builder.emit('evaluate', node, access);
  return shortCircuit;
}

/** Lowers a class or member position, unless it is a plain name. */
export function lowerOperand(builder: Builder, node: Operand, access: 'read' | 'quiet' = 'read'): void {
  if (node.kind !== 'Name' && node.kind !== 'Identifier' && node.kind !== 'ClassLike')
    lowerExpression(builder, node, access);
}

export function lowerFunctionCall(builder: Builder, node: Ast.FunctionCall): void {
  const [first] = node.args;
  if (first && globalName(node) === 'assert') {
    lowerArguments(builder, node.args.slice(1));
    return lowerAssertion(builder, first.value);
  }
  lowerOperand(builder, node.callee);
  lowerArguments(builder, node.args);
}

/** The lower-case name of the global function that the call may reach. */
export function globalName({ callee }: Ast.FunctionCall): string | undefined {
  return callee.kind === 'Name' ? (callee.fallback ?? callee.name).toLowerCase() : undefined;
}

/** A closure argument is left to the call, which knows what its parameters will be given. */
export function lowerArguments(builder: Builder, args: readonly Ast.Argument[]): void {
  for (const { value } of args) {
    if (value.kind !== 'Closure' && value.kind !== 'ArrowFunction') lowerExpression(builder, value);
  }
}
