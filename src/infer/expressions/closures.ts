import { buildGraph, buildPredicateGraph, type Graph } from '../../cfg/index.js';
import type { ParameterInfo } from '../../codebase/symbols.js';
import type * as Ast from '../../syntax/ast/index.js';
import {
  callableType,
  CLOSURE,
  intersect,
  isMixed,
  isSubtype,
  merge,
  NEVER,
  NULL,
  type Type,
  union,
  UNKNOWN,
  VOID,
  widen,
} from '../../types/index.js';
import { bindParameters, solveBody } from '../bodies.js';
import { toCallableSignature } from '../calls/callables.js';
import { type BodyFacts, Facts, isReachable, type Scope } from '../facts.js';
import { Solver } from '../flow/solver.js';
import { typeOfValue } from '../flow/state.js';
import { type Environment, Frame } from '../frame.js';
import { capture, publishReferences, referenceCaptures } from './captures.js';
import { generatorType } from './generators.js';

export type ClosureNode = Ast.Closure | Ast.ArrowFunction;

/** What the place where a closure is written says about how it will be called. */
export interface ClosureHints {
  readonly args?: readonly Type[];
  readonly thisType?: Type;
}

/** A variable captured by reference feeds back into the closure. Widening settles it within these rounds. */
const MAX_CAPTURE_ROUNDS = 3;
/** Runs multiply with each loop or callback around a closure. Past this, nothing more is learnt of what it returns. */
const MAX_CLOSURE_RUNS = 100;

export function isClosure(node: Ast.Expression): node is ClosureNode {
  return node.kind === 'Closure' || node.kind === 'ArrowFunction';
}

export function evaluateClosure(outer: Frame, node: ClosureNode, hints: ClosureHints = {}): Type {
  const references = referenceCaptures(outer, node);
  const { type } = settle(outer, outer.environment, node, hints, references);
  publishReferences(outer, references);
  outer.facts.edit(node).reach = outer.state.reach;
  outer.facts.edit(node).type = type;
  return type;
}

/** What the closure returns for these arguments. It leaves no trace in the facts. */
export function tryClosure(outer: Frame, node: ClosureNode, args: readonly Type[]): Type {
  return settle(outer, scratch(outer, node), node, { args }, referenceCaptures(outer, node)).returns;
}

/** What is left of the arguments where the closure returns something truthy. */
export function filterByClosure(outer: Frame, node: ClosureNode, args: readonly Type[]): readonly Type[] {
  const graph = buildPredicateGraph(node.body);
  const frame = enter(outer, scratch(outer, node), node, graph, { args }, referenceCaptures(outer, node));
  const solver = new Solver(frame, graph);
  solver.solve();
  const accepted = solver.stateAt(graph.accept);
  return args.map((type, position) => {
    const parameter = node.parameters[position];
    if (accepted === undefined || !isReachable(accepted.reach)) return NEVER;
    if (parameter === undefined || parameter.variadic) return type;
    const narrowed = typeOfValue(accepted.get(frame.slots.variable(parameter.name.name)));
    return narrowed && isSubtype(narrowed, type) ? narrowed : type;
  });
}

function scratch({ environment }: Frame, node: ClosureNode): Environment {
  return { ...environment, facts: new Facts(node) };
}

function settle(
  outer: Frame,
  environment: Environment,
  node: ClosureNode,
  hints: ClosureHints,
  references: Map<string, Type>,
): { type: Type; returns: Type } {
  const record = environment.closures.get(node.id) ?? { graph: buildGraph(node.body), runs: 0 };
  environment.closures.set(node.id, record);
  const { graph } = record;
  if (++record.runs > MAX_CLOSURE_RUNS) return { type: CLOSURE, returns: UNKNOWN };
  for (let round = 1; ; round++) {
    const frame = enter(outer, environment, node, graph, hints, references);
    const body = solveBody(frame, graph, node);
    let hasGrown = false;
    for (const [name, before] of references) {
      const after = body.variableAtExit(name) ?? before;
      if (isSubtype(after, before)) continue;
      references.set(name, round === 1 ? merge(before, after) : widen(before, after));
      hasGrown = true;
    }
    if (hasGrown && round < MAX_CAPTURE_ROUNDS) continue;
    const returns = returnType(frame, node, body);
    const signature = frame.scope.signature && { ...toCallableSignature(frame, frame.scope.signature), returns };
    return { type: callableType({ isClosure: true, isPure: false, signature: signature ?? null }), returns };
  }
}

function enter(
  outer: Frame,
  environment: Environment,
  node: ClosureNode,
  graph: Graph,
  hints: ClosureHints,
  references: ReadonlyMap<string, Type>,
): Frame {
  const frame = new Frame(environment, closureScope(outer, node, hints), graph);
  capture(outer, frame, node, references);
  bindParameters(frame, node, (parameter, position) =>
    parameterType(frame, parameter, parameter.variadic ? undefined : hints.args?.[position]),
  );
  return frame;
}

function closureScope(outer: Frame, node: ClosureNode, hints: ClosureHints): Scope {
  const { scope, codebase, environment } = outer;
  const signature = codebase.signatureOf(node, environment.path, scope);
  const ownThis = typeOfValue(outer.state.get(outer.slots.variable('this')));
  // Where there is no object to capture, `$this` can only mean one that is bound later.
  const thisType = node.static ? undefined : (hints.thisType ?? ownThis ?? UNKNOWN);
  const isRebound = scope.isRebound || hints.thisType !== undefined || scope.class === undefined;
  return {
    // Binding a closure can also change what `self` means in it.
    class: hints.thisType === undefined ? scope.class : undefined,
    templates: [...signature.templates, ...scope.templates],
    function: node,
    signature,
    thisType,
    isRebound,
  };
}

function parameterType(frame: Frame, parameter: ParameterInfo, given: Type | undefined): Type {
  const declared = frame.declared(parameter);
  if (given === undefined || given === NEVER || frame.environment.enforcedOnly) return declared;
  if (isMixed(given) && given.kind !== 'template')
    return isMixed(declared) && declared.kind !== 'template' ? given : declared;
  const both = intersect(given, declared);
  return both === NEVER || parameter.byRef ? declared : both;
}

function returnType(frame: Frame, node: ClosureNode, body: BodyFacts): Type {
  const returns = body.returns.filter((statement) => isReachable(frame.facts.at(statement).reach));
  const values = returns.reduce<Type>((type, { value }) => (value ? merge(type, frame.typeOf(value)) : type), NEVER);
  const endsBare = isReachable(body.end) || returns.some(({ value }) => value === null);
  const returned = !endsBare ? values : values === NEVER ? VOID : union(values, NULL);
  const inferred = node.isGenerator ? generatorType(frame, body, returned) : returned;
  const declared = body.scope.signature && frame.declared(body.scope.signature.returns);
  if (declared === undefined || (isMixed(declared) && declared.kind !== 'template')) return inferred;
  const both = declared === VOID || inferred === VOID ? NEVER : intersect(inferred, declared);
  return both === NEVER ? declared : both;
}
