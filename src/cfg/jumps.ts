import type * as Ast from '../syntax/ast/index.js';
import { type Builder, newBlock } from './builder.js';
import { lowerCondition } from './conditions.js';
import { lowerExpression } from './expressions.js';
import type { Block } from './graph.js';
import { lowerTarget } from './places.js';
import { lowerBody } from './statements.js';

/** Each way out of a `try` gets its own copy of `finally`, which is exponential in nesting. Past this, abrupt exits skip it. */
const MAX_FINALLY_COPIES = 200;

export function lowerReturn(builder: Builder, node: Ast.Return): void {
  builder.returns.push(node);
  if (builder.isPredicate && node.value) {
    lowerCondition(builder, node.value, builder.accept, builder.exit);
    return builder.start(newBlock());
  }
  if (node.value) lowerExpression(builder, node.value);
  leave(builder, 0, builder.exit);
}

export function lowerBreak(builder: Builder, node: Ast.Break | Ast.Continue): void {
  let loopsToLeave = node.depth;
  const depth = builder.regions.findLastIndex((region) => region.kind === 'loop' && --loopsToLeave <= 0);
  const loop = builder.regions[depth];
  // With no such loop, PHP refuses to compile the file, and a rule says so.
  if (loop?.kind === 'loop') leave(builder, depth + 1, node.kind === 'Break' ? loop.onBreak : loop.onContinue);
}

/** Jumps to `target`, running the `finally` of every region from `depth` inwards. */
function leave(builder: Builder, depth: number, target: Block): void {
  const { regions, handler } = builder;
  for (let index = regions.length - 1; index >= depth; index--) {
    const region = regions[index];
    if (region?.kind !== 'finally') continue;
    builder.regions = regions.slice(0, index);
    builder.handler = region.outerHandler;
    if (builder.finallyCopies < MAX_FINALLY_COPIES) lowerFinally(builder, region.body);
  }
  builder.jump(target);
  builder.regions = regions;
  builder.handler = handler;
  builder.start(newBlock());
}

function lowerFinally(builder: Builder, body: Ast.Body): void {
  const after = newBlock();
  builder.finallyCopies++;
  builder.copy(() => {
    lowerBody(builder, body);
    builder.jump(after);
  });
  builder.start(after);
}

export function lowerTry(builder: Builder, node: Ast.Try): void {
  const body = node.finally;
  if (body === null) return lowerTryCatch(builder, node);
  const outerHandler = builder.handler;
  const onThrow = newBlock();
  const onSuccess = newBlock();
  builder.within({ kind: 'finally', body, outerHandler }, () => {
    protect(builder, node, onThrow);
    lowerTryCatch(builder, node);
  });
  builder.jump(onSuccess);
  builder.handler = outerHandler;
  builder.start(onThrow);
  if (builder.finallyCopies < MAX_FINALLY_COPIES) lowerFinally(builder, body);
  if (outerHandler) builder.jump(outerHandler);
  builder.start(onSuccess);
  lowerFinally(builder, body);
}

function lowerTryCatch(builder: Builder, node: Ast.Try): void {
  if (node.catches.length === 0) return lowerBody(builder, node.body);
  const outerHandler = builder.handler;
  const dispatch = newBlock();
  const after = newBlock();
  protect(builder, node, dispatch);
  lowerBody(builder, node.body);
  builder.jump(after);
  builder.handler = outerHandler;
  builder.start(dispatch);
  const clauses = node.catches.map((clause) => ({ clause, entry: newBlock() }));
  for (const { entry } of clauses) builder.jump(entry);
  if (outerHandler && !node.catches.some(catchesEverything)) builder.jump(outerHandler);
  for (const { clause, entry } of clauses) {
    builder.start(entry);
    if (clause.variable) lowerTarget(builder, clause.variable, 'write');
    builder.emit('bindCatch', clause);
    lowerBody(builder, clause.body);
    builder.jump(after);
  }
  builder.start(after);
}

function protect(builder: Builder, node: Ast.Try, handler: Block): void {
  builder.handler = handler;
  builder.enter(newBlock());
  builder.emit('enterTry', node);
}

function catchesEverything(clause: Ast.Catch): boolean {
  return clause.classes.some(({ name }) => name.toLowerCase() === 'throwable');
}
