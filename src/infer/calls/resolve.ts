// One call to one callee: its arguments, templates, callbacks and result.
import type { FunctionInfo, MethodInfo, Signature } from '../../codebase/symbols.js';
import type * as Ast from '../../syntax/ast/index.js';
import {
  callableType,
  isSubtype,
  membersOf,
  NEVER,
  type TemplateDeclaration,
  type Type,
  union,
  UNKNOWN,
  upperBound,
  VOID,
  widen,
} from '../../types/index.js';
import { evaluateClosure, isClosure } from '../expressions/closures.js';
import type { CallView } from '../extensions.js';
import type { CallTarget } from '../facts.js';
import type { Frame } from '../frame.js';
import { assertedResult } from '../narrowing/assertions.js';
import { placeArguments, type Placement } from './arguments.js';
import { createCallView } from './call-view.js';
import { TemplateSolver } from './templates.js';

export interface Callee {
  readonly symbol: FunctionInfo | MethodInfo | undefined;
  readonly signature: Signature;
  readonly receiver?: Type;
  /** For `new`: the class's templates, which are inferred too, and the object in terms of them. */
  readonly creates?: { readonly templates: readonly TemplateDeclaration[]; readonly type: Type };
}

export interface ResolvedCall extends CallTarget {
  readonly arguments: readonly Placement[];
  /** Present when an extension has something to say about this callee. */
  readonly view: CallView | undefined;
}

/** A callback's result can feed its own parameters, as in `array_reduce`. Widening settles that within these rounds. */
const MAX_CALLBACK_ROUNDS = 3;

export function resolveCall(frame: Frame, node: Ast.Call, callee: Callee): ResolvedCall {
  const { symbol, signature, receiver, creates } = callee;
  const { placements, rest } = placeArguments(frame, node.args, signature);
  const templates = creates ? [...creates.templates, ...signature.templates] : signature.templates;
  const solver = new TemplateSolver(
    frame,
    signature,
    templates,
    symbol && 'owner' in symbol ? symbol : undefined,
    receiver,
  );
  for (const { node: argument, parameter, type } of placements) {
    if (parameter && !isClosure(argument.value)) solver.observe(parameter.name, parameter.type, type);
  }
  for (const placement of placements) inferCallback(frame, solver, placement, symbol);
  for (const placement of placements)
    placement.expected = placement.parameter ? solver.resolve(frame.declared(placement.parameter, symbol)) : UNKNOWN;

  const declared =
    creates?.type ?? (signature.returns.type === NEVER ? NEVER : frame.declared(signature.returns, symbol));
  const declaredType = solver.resolve(declared);
  const extensions = frame.environment.extensions.forCall(symbol);
  const view =
    symbol && extensions.length > 0
      ? createCallView(frame, { node, symbol, receiver, declaredType, rest }, placements)
      : undefined;
  const hasImpossibleArgument = placements.some(({ type }) => type === NEVER);
  let extended: Type | undefined;
  if (view && !hasImpossibleArgument && frame.trusts(symbol))
    for (const extension of extensions) extended ??= extension.returnType?.(view);

  const resolve = (type: Type): Type => solver.resolve(type);
  const returnType =
    extended ?? (frame.trusts(symbol) ? assertedResult(signature, placements, declaredType, resolve) : declaredType);
  // A built-in that always throws for these arguments is a fault to report, and no way of leaving.
  const isDecided =
    !hasImpossibleArgument &&
    symbol?.origin.file !== null &&
    (extended !== undefined || (declared.kind === 'derived' && declared.operation === 'conditional'));
  const neverReturns = returnType === NEVER && (declared === NEVER || isDecided);
  return {
    symbol,
    signature,
    receiver,
    arguments: placements,
    hasOpenSpread: rest !== undefined,
    returnType,
    neverReturns,
    resolve,
    view,
  };
}

function inferCallback(frame: Frame, solver: TemplateSolver, placement: Placement, symbol: Callee['symbol']): void {
  const { node, parameter } = placement;
  if (!isClosure(node.value)) return;
  const thisType = parameter?.closureThis
    ? solver.resolve(parameter.closureThis)
    : symbol?.fullName === 'Closure::bind()'
      ? UNKNOWN
      : undefined;
  let args = parameter && callbackArguments(solver.resolveSoFar(parameter.type));
  for (let round = 1; ; round++) {
    placement.type = evaluateClosure(frame, node.value, { args, thisType });
    if (parameter === undefined) return;
    solver.observe(parameter.name, parameter.type, withParameterTypes(placement.type, args));
    const previous = args ?? [];
    const next = callbackArguments(solver.resolveSoFar(parameter.type)) ?? [];
    if (
      round === MAX_CALLBACK_ROUNDS ||
      next.every((type, index) => previous[index] === UNKNOWN || isSubtype(type, previous[index] ?? type))
    )
      return;
    args = next.map((type, index) => widen(previous[index] ?? type, type));
  }
}

/** Templates that the other arguments have bound learn nothing from the wider types that a callback is able to take. */
function withParameterTypes(closure: Type, args: readonly Type[] | undefined): Type {
  if (closure.kind !== 'callable' || closure.signature === null || args === undefined) return closure;
  const parameters = closure.signature.parameters.map((parameter, index) => {
    const given = args[index];
    return given === undefined || given === UNKNOWN ? parameter : { ...parameter, type: given };
  });
  return callableType({ ...closure, signature: { ...closure.signature, parameters } });
}

function callbackArguments(expected: Type): Type[] | undefined {
  let args: Type[] | undefined;
  for (const member of membersOf(upperBound(expected))) {
    if (member.kind !== 'callable' || member.signature === null) continue;
    const others = args ?? [];
    args = member.signature.parameters.map(({ type }, index) =>
      union(type === VOID ? UNKNOWN : type, others[index] ?? NEVER),
    );
  }
  return args;
}
