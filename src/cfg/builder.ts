import type * as Ast from '../syntax/ast/index.js';
import type { Access, Block, Graph, Instruction, Test } from './graph.js';

/** A construct that a jump may have to leave. */
export type Region =
  | { readonly kind: 'loop'; readonly onBreak: Block; readonly onContinue: Block }
  | { readonly kind: 'finally'; readonly body: Ast.Body; readonly outerHandler: Block | null };

type NodeFor<Op, Candidate = Instruction> = Candidate extends Instruction
  ? Op extends Candidate['op']
    ? Candidate['node']
    : never
  : never;

export function newBlock(): Block {
  return {
    index: -1,
    instructions: [],
    test: null,
    successors: [],
    handler: null,
    isLoopHead: false,
    widens: false,
    isCopy: false,
  };
}

/** The graph under construction, and the place in it where code is being added. */
export class Builder {
  readonly returns: Ast.Return[] = [];
  readonly yields: (Ast.Yield | Ast.YieldFrom)[] = [];
  readonly flags = new Set<string>();
  readonly exit = newBlock();
  readonly accept = newBlock();
  regions: readonly Region[] = [];
  handler: Block | null = null;
  finallyCopies = 0;
  private readonly blocks: Block[] = [];
  private readonly labels = new Map<string, Block>();
  private isCopying = false;
  private current = newBlock();

  constructor(readonly isPredicate: boolean) {
    this.start(this.current);
  }

  emit<Op extends Instruction['op']>(op: Op, node: NodeFor<Op>, access: Access = 'read'): void {
    this.current.instructions.push({ op, node, access } as Instruction);
  }

  /** Goes on in `block`, with no edge from the code before it. */
  start(block: Block): void {
    block.index = this.blocks.length;
    block.handler = this.handler;
    block.isCopy = this.isCopying;
    this.blocks.push(block);
    this.current = block;
  }

  /** Falls through into `block`. */
  enter(block: Block): void {
    this.jump(block);
    this.start(block);
  }

  /** Ends the current block. The caller starts the next one. */
  jump(target: Block): void {
    this.current.successors.push(target);
    if (target.index >= 0) target.isLoopHead = true;
  }

  branch(test: Test, whenTrue: Block, whenFalse: Block): void {
    this.current.test = test;
    this.jump(whenTrue);
    this.jump(whenFalse);
  }

  widen(): void {
    this.enter({ ...newBlock(), widens: true });
  }

  /** Marks the blocks that `lower` starts as one of several copies. It must end its last block. */
  copy(lower: () => void): void {
    const wasCopying = this.isCopying;
    this.isCopying = true;
    this.enter(newBlock());
    lower();
    this.isCopying = wasCopying;
  }

  within(region: Region, lower: () => void): void {
    const outer = this.regions;
    this.regions = [...outer, region];
    lower();
    this.regions = outer;
  }

  label(name: string): Block {
    const block = this.labels.get(name) ?? newBlock();
    this.labels.set(name, block);
    return block;
  }

  finish(): Graph {
    const fallOff = newBlock();
    this.enter(fallOff);
    this.enter(this.exit);
    this.start(this.accept);
    const { blocks, exit, accept, returns, yields, flags } = this;
    return { blocks, fallOff, exit, accept, returns, yields, flags, hasGoto: this.labels.size > 0 };
  }
}
