// One call to one callee: its arguments, templates, callbacks and result.
import type { FunctionInfo, MethodInfo, Signature } from '../../codebase/symbols.js';
import type * as Ast from '../../syntax/ast/index.js';
import {
  BOOL,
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
import { type ClosureNode, evaluateClosure, isClosure } from '../expressions/closures.js';
import type { CallExtension, CallView } from '../extensions.js';
import type { CallTarget } from '../facts.js';
import type { Frame } from '../frame.js';
import { assertedResult } from '../narrowing/assertions.js';
import { placeArguments, type Placement } from './arguments.js';
import { ArgumentView } from './call-view.js';
import { TemplateSolver } from './templates.js';

export interface Callee {
  readonly symbol: FunctionInfo | MethodInfo | undefined;
  readonly signature: Signature;
  readonly receiver?: Type;
  /** For `new`: the class's templates, which are inferred too, and the object in terms of them. */
  readonly creates?: { readonly templates: readonly TemplateDeclaration[]; readonly type: Type };
}

export class ResolvedCall implements CallTarget {
  readonly symbol: Callee['symbol'];
  readonly signature: Signature;
  readonly receiver: Type | undefined;
  readonly arguments: readonly Placement[];
  neverReturns = false;
  extensions: readonly CallExtension[] = NO_EXTENSIONS;
  /** Present when an extension has something to say about this callee. */
  view: CallView | undefined;

  constructor(
    callee: Callee,
    placements: readonly Placement[],
    readonly hasOpenSpread: boolean,
    private readonly solver: TemplateSolver,
    public returnType: Type,
  ) {
    this.symbol = callee.symbol;
    this.signature = callee.signature;
    this.receiver = callee.receiver;
    this.arguments = placements;
  }

  resolve(type: Type): Type {
    return this.solver.resolve(type);
  }
}

const NO_EXTENSIONS: readonly CallExtension[] = [];

/** A callback's result can feed its own parameters, as in `array_reduce`. Widening settles that within these rounds. */
const MAX_CALLBACK_ROUNDS = 3;

export function resolveCall(frame: Frame, node: Ast.Call, callee: Callee): ResolvedCall {
  const { symbol, signature, receiver, creates } = callee;
  const { placements, rest } = placeArguments(frame, node.args, signature);
  const solver = new TemplateSolver(frame, callee, placements);
  let hasImpossibleArgument = false;
  for (const placement of placements) {
    if (isClosure(placement.node.value)) inferCallback(frame, solver, placement, placement.node.value, symbol);
    hasImpossibleArgument ||= placement.type === NEVER;
  }
  for (const placement of placements)
    placement.expected = placement.parameter ? solver.resolve(frame.declared(placement.parameter, symbol)) : UNKNOWN;

  const { returns } = signature;
  const declared = creates?.type ?? (returns.type === NEVER ? NEVER : frame.declared(returns, symbol));
  const call = new ResolvedCall(callee, placements, rest !== undefined, solver, solver.resolve(declared));
  let extended: Type | undefined;
  call.extensions = frame.environment.extensions.forCall(symbol);
  if (symbol && call.extensions.length > 0) {
    const view = (call.view = new ArgumentView(frame, node, symbol, receiver, call.returnType, rest, placements));
    if (!hasImpossibleArgument && frame.trusts(symbol))
      for (const extension of call.extensions) extended ??= extension.returnType?.(view);
  }
  if (extended) call.returnType = extended;
  else if (call.returnType === BOOL && frame.trusts(symbol)) call.returnType = assertedResult(call);
  if (call.returnType === NEVER) {
    // A built-in that always throws for these arguments is a fault to report, so the code after it is still checked.
    const isDecided =
      !hasImpossibleArgument &&
      symbol?.origin.file !== null &&
      (extended !== undefined || (declared.kind === 'derived' && declared.operation === 'conditional'));
    call.neverReturns = declared === NEVER || isDecided;
    if (extended === NEVER) frame.markImpossible();
  }
  return call;
}

function inferCallback(
  frame: Frame,
  solver: TemplateSolver,
  placement: Placement,
  closure: ClosureNode,
  symbol: Callee['symbol'],
): void {
  const { parameter } = placement;
  const thisType = parameter?.closureThis
    ? solver.resolve(parameter.closureThis)
    : symbol?.fullName === 'Closure::bind()'
      ? UNKNOWN
      : undefined;
  let args = parameter && callbackArguments(solver.resolveSoFar(parameter.type));
  for (let round = 1; ; round++) {
    placement.type = evaluateClosure(frame, closure, { args, thisType });
    if (parameter === undefined) return;
    solver.observe(parameter, withParameterTypes(placement.type, args));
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
