import type { Codebase, FunctionInfo } from '../../codebase/symbols.js';
import type * as Ast from '../../syntax/ast/index.js';
import {
  callableType,
  CLOSURE,
  membersOf,
  MIXED,
  NEVER,
  signatureOf,
  type Type,
  UNKNOWN,
  upperBound,
} from '../../types/index.js';
import { evaluateClosure, isClosure } from '../expressions/closures.js';
import { noteCompacted } from '../expressions/variables.js';
import type { Frame } from '../frame.js';
import { unresolvedType } from '../members/class-references.js';
import { lookupMethod } from '../members/lookup.js';
import { invoke } from './call-view.js';
import { closureOf, fromCallableSignature } from './callables.js';
import { completeCall } from './complete.js';
import type { Callee } from './resolve.js';

export function resolveFunction(codebase: Codebase, { name, fallback }: Ast.Name): FunctionInfo | undefined {
  return codebase.findFunction(name) ?? (fallback === null ? undefined : codebase.findFunction(fallback));
}

export function evaluateFunctionCall(frame: Frame, node: Ast.FunctionCall): Type {
  if (
    node.callee.kind !== 'Name' &&
    isClosure(node.callee) &&
    node.args.every(({ spread, name, value }) => !spread && !name && !isClosure(value))
  ) {
    evaluateClosure(frame, node.callee, { args: node.args.map(({ value }) => frame.typeOf(value)) });
  }
  if (node.callee.kind !== 'Name') return callValue(frame, node, frame.typeOf(node.callee));
  const symbol = resolveFunction(frame.codebase, node.callee);
  if (node.firstClass) return symbol ? closureOf(frame, symbol) : CLOSURE;
  if (symbol?.name === 'compact') noteCompacted(frame, node);
  return symbol
    ? completeCall(frame, node, [{ symbol, signature: symbol }], NEVER)
    : completeCall(frame, node, [], UNKNOWN);
}

function callValue(frame: Frame, node: Ast.FunctionCall, callable: Type): Type {
  if (node.firstClass)
    return callableType({ isClosure: true, isPure: false, signature: signatureOf(callable) ?? null });
  const callees: Callee[] = [];
  const unresolved: Type[] = [];
  for (const member of membersOf(upperBound(callable))) {
    const callee = calleeOf(frame, member);
    if (callee) callees.push(callee);
    else if (member.kind !== 'null' || callable === member) unresolved.push(member);
  }
  const isUntyped = unresolved.length > 0 && unresolved.every((member) => member.kind === 'callable');
  return completeCall(frame, node, callees, isUntyped ? MIXED : unresolvedType(unresolved));
}

function calleeOf(frame: Frame, callable: Type): Callee | undefined {
  if (callable.kind === 'string' && callable.value !== null) {
    const symbol = frame.codebase.findFunction(callable.value.replace(/^\\/, ''));
    if (symbol) return { symbol, signature: symbol };
  }
  const [method] = callable.kind === 'object' ? lookupMethod(frame, callable, '__invoke').found : [];
  if (method) return { symbol: method.member, signature: method.member, receiver: callable };
  const signature = signatureOf(callable);
  return signature && { symbol: undefined, signature: fromCallableSignature(signature) };
}

export function evaluatePipe(frame: Frame, node: Ast.Pipe): Type {
  return invoke(frame, node.right, frame.typeOf(node.right), [frame.typeOf(node.left)]);
}
