import type { Body, Expression } from '../syntax/ast/index.js';
import { Builder } from './builder.js';
import { lowerExpression } from './expressions.js';
import type { Graph } from './graph.js';
import { lowerBody } from './statements.js';

export type * from './graph.js';
export { isCondition } from './conditions.js';
export { isPlace } from './places.js';

/** Nested functions and classes are not entered: each body has a graph of its own. */
export function buildGraph(body: Body): Graph {
  return build(body, false);
}

/** A graph in which `return x` branches on `x`, to learn what a truthy result says of the parameters. */
export function buildPredicateGraph(body: Body): Graph {
  return build(body, true);
}

/** For an expression outside any body, such as a default value. */
export function buildExpressionGraph(expression: Expression): Graph {
  const builder = new Builder(false);
  lowerExpression(builder, expression);
  return builder.finish();
}

function build(body: Body, isPredicate: boolean): Graph {
  const builder = new Builder(isPredicate);
  lowerBody(builder, body);
  return builder.finish();
}
