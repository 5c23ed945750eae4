import type * as Ast from '../syntax/ast/index.js';

/**
 * How an expression is used. `quiet` is inside `isset`, `empty` or `??`; `container` holds an element being written;
 * `update` is read and then written, as by `+=`.
 */
export type Access = 'read' | 'quiet' | 'write' | 'container' | 'update' | 'unset' | 'reference';

interface InstructionOf<Op extends string, Node extends Ast.Node> {
  readonly op: Op;
  readonly node: Node;
  readonly access: Access;
}

/** Operands come first, so an instruction finds their types already recorded. */
export type Instruction =
  | InstructionOf<'evaluate', Ast.Expression>
  /** Where a `?->` chain meets its short circuit. */
  | InstructionOf<'endChain', Ast.Expression>
  /** `$ok = condition` is stored on each branch, so that `$ok` stays tied to what the condition proved. */
  | InstructionOf<'storeTrue' | 'storeFalse' | 'stored', Ast.Assign>
  /** A comparison of a condition with a bool, on each of the condition's branches. */
  | InstructionOf<'compared', Ast.Comparison>
  | InstructionOf<'coalesceStore', Ast.CompoundAssign>
  | InstructionOf<'statement', Ast.Statement>
  | InstructionOf<'subject' | 'unmatched', Ast.Match | Ast.Switch>
  | InstructionOf<'bindElement' | 'writeBack', Ast.Foreach>
  | InstructionOf<'enterTry', Ast.Try>
  | InstructionOf<'bindCatch', Ast.Catch>
  | InstructionOf<'bindGlobal' | 'bindStatic' | 'unset', Ast.Expression>;

export type Test =
  | { readonly kind: 'truthy' | 'isSet' | 'notNull'; readonly node: Ast.Expression }
  | { readonly kind: 'case'; readonly node: Ast.Expression; readonly owner: Ast.Match | Ast.Switch }
  | { readonly kind: 'hasFirst'; readonly node: Ast.Expression };

export interface Block {
  /** Its place in `Graph.blocks`. Only a loop has an edge to the same or an earlier block. */
  index: number;
  readonly instructions: Instruction[];
  /** With a test, the successors are [when true, when false]. Without one, any of them may follow. */
  test: Test | null;
  readonly successors: Block[];
  /** Where an exception thrown here goes. */
  handler: Block | null;
  isLoopHead: boolean;
  /** Every way round a loop passes one of these. It comes before the loop's test, which then narrows what was widened. */
  widens: boolean;
  /** Its nodes are in other blocks too: a `finally` body, or a loop's condition. */
  isCopy: boolean;
}

export interface Graph {
  /** In source order, which is a reverse postorder with each loop contiguous. */
  readonly blocks: readonly Block[];
  /** Reached by running off the end of the body. */
  readonly fallOff: Block;
  /** Reached by every normal way out. */
  readonly exit: Block;
  /** In a predicate's graph, reached when it returns something truthy. */
  readonly accept: Block;
  readonly returns: readonly Ast.Return[];
  readonly yields: readonly (Ast.Yield | Ast.YieldFrom)[];
  /** Variables that are somewhere given a constant, a new object or a condition, and so may act as flags. */
  readonly flags: ReadonlySet<string>;
  readonly hasGoto: boolean;
}
