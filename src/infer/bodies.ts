import { buildExpressionGraph, buildGraph, type Graph } from '../cfg/index.js';
import type { ParameterInfo } from '../codebase/symbols.js';
import type * as Ast from '../syntax/ast/index.js';
import { ARRAY_KEY, arrayOf, listOf, mapMembers, MIXED, type Type, upperBound } from '../types/index.js';
import { literalType } from './expressions/literals.js';
import { markAssigned, wasAssigned } from './expressions/properties.js';
import type { BodyFacts, Scope } from './facts.js';
import { Solver } from './flow/solver.js';
import { typeOfValue } from './flow/state.js';
import { type Environment, Frame } from './frame.js';
import { PHP_8_0 } from '../php-version.js';

/** Top-level code may be included from anywhere, so its scope is open. */
export function inferFile(environment: Environment, file: Ast.SourceFile, scope: Scope): void {
  const graph = buildGraph(file.body);
  const frame = new Frame(environment, scope, graph);
  frame.state.isOpen = true;
  solveBody(frame, graph, file);
}

export function inferFunction(environment: Environment, node: Ast.FunctionLike, scope: Scope): void {
  if (node.body === null) return;
  const graph = buildGraph(node.body);
  const frame = new Frame(environment, scope, graph);
  bindParameters(frame, node, (parameter) => frame.declared(parameter));
  if (node.kind === 'PropertyHook' && node.parameters.length === 0 && node.name.name.toLowerCase() === 'set') {
    const value = frame.slots.variable('value');
    frame.state.set(value, frame.state.get(value) ?? MIXED);
  }
  solveBody(frame, graph, node);
}

/** For an expression outside any body, such as a default value. */
export function inferExpression(environment: Environment, node: Ast.Expression, scope: Scope): Type {
  const literal = literalType(node);
  if (literal) {
    const known = environment.facts.edit(node);
    known.reach = 'live';
    return (known.type = literal);
  }
  const graph = buildExpressionGraph(node);
  const frame = new Frame(environment, scope, graph);
  new Solver(frame, graph).solve();
  return frame.typeOf(node);
}

export function bindParameters(
  frame: Frame,
  node: Ast.FunctionLike,
  typeOf: (parameter: ParameterInfo, position: number) => Type,
): void {
  const { state, slots, scope } = frame;
  if (scope.thisType) state.set(slots.variable('this'), scope.thisType);
  scope.signature?.parameters.forEach((parameter, position) => {
    const slot = slots.variable(parameter.name);
    const type = withoutConditionals(typeOf(parameter, position));
    const takesNames =
      frame.version >= PHP_8_0 &&
      scope.signature?.acceptsNamedArguments &&
      node.kind !== 'Closure' &&
      node.kind !== 'ArrowFunction';
    state.write(slot, parameter.variadic ? (takesNames ? arrayOf(ARRAY_KEY, type) : listOf(type)) : type);
    if (node.parameters[position]?.promotion) markAssigned(frame, parameter.name);
  });
}

/** Inside the body, a type that depends on another argument may be either of its branches. */
function withoutConditionals(type: Type): Type {
  return type.isOpen
    ? mapMembers(type, (member) =>
        member.kind === 'derived' && member.operation === 'conditional' ? upperBound(member) : member,
      )
    : type;
}

export function solveBody(frame: Frame, graph: Graph, node: Ast.Node): BodyFacts {
  const solver = new Solver(frame, graph);
  solver.solve();
  const exit = solver.stateAt(graph.exit);
  const facts: BodyFacts = {
    scope: frame.scope,
    end: solver.stateAt(graph.fallOff)?.reach ?? 'dead',
    returns: graph.returns,
    yields: graph.yields,
    variableAtExit: (name): Type | undefined => typeOfValue(exit?.get(frame.slots.variable(name))),
    assignsProperty: (name): boolean => exit === undefined || wasAssigned(frame, exit, name),
  };
  frame.facts.bodies.set(node.id, facts);
  return facts;
}
