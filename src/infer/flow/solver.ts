// Forward dataflow. Blocks run in order, and a back edge that brings news restarts its loop. So the last visit to a
// block is made with the settled state, and what it records needs no replay.
import type { Block, Graph } from '../../cfg/index.js';
import { isSubtype, type Type, UNKNOWN, widen } from '../../types/index.js';
import type { Frame } from '../frame.js';
import { execute } from '../instructions.js';
import { assumeTest } from '../narrowing/tests.js';
import { CopyFacts } from './copy-facts.js';
import { isSameState, joinStates } from './join.js';
import type { State } from './state.js';

/** Widening ends long before this. It is a backstop, after which what still changes becomes unknown. */
const WIDENING_ROUNDS = 40;
/** Past this a loop is left as it is, which only a fault in the lattice could cause. */
const MAX_ROUNDS = 60;

const giveUp = (previous: Type, next: Type): Type => (isSubtype(next, previous) ? previous : UNKNOWN);

export class Solver {
  /** The join of the edges that have arrived at each block. */
  private readonly inputs: (State | undefined)[];
  private readonly rounds = new Map<Block, number>();
  /** The state that last left each widening block. */
  private readonly widenings = new Map<Block, State>();
  /** The state on entering each `try`, for a handler that nothing is seen to throw to. */
  private readonly tryEntries = new Map<Block, State>();
  private copies: CopyFacts | undefined;
  private handler: Block | null = null;

  constructor(
    private readonly frame: Frame,
    private readonly graph: Graph,
  ) {
    this.inputs = new Array<State | undefined>(graph.blocks.length);
  }

  solve(): void {
    const { blocks } = this.graph;
    this.inputs[0] = this.frame.state;
    for (let block = blocks[0]; block !== undefined;) block = this.run(block) ?? blocks[block.index + 1];
    this.copies?.publish();
  }

  /** For the graph's closing blocks, once it is solved. */
  stateAt(block: Block): State | undefined {
    return this.inputs[block.index];
  }

  /** An exception may leave from here. */
  mayThrow(): void {
    if (this.handler) this.send(this.handler, this.frame.state.copy());
  }

  enterTry(): void {
    if (this.handler) this.tryEntries.set(this.handler, this.frame.state.copy());
  }

  /** Gives the loop head to go back to, if there is one. */
  private run(block: Block): Block | undefined {
    const { frame, graph } = this;
    const arrived = this.inputs[block.index] ?? this.tryEntries.get(block);
    if (arrived === undefined) return undefined;
    const input = block.widens ? this.widened(block, arrived) : arrived;
    // A `goto` loop can be entered in the middle, by an edge that a restart would not pass again.
    const keepsInput = block.isLoopHead || graph.hasGoto || block.index >= graph.fallOff.index;
    if (!keepsInput) this.inputs[block.index] = undefined;
    frame.state = keepsInput ? input.copy() : input;
    this.handler = block.handler;
    for (const instruction of block.instructions) {
      const goesOn = execute(frame, this, instruction);
      if (block.isCopy) (this.copies ??= new CopyFacts(frame.facts)).collect(instruction.node);
      if (!goesOn) return undefined;
    }
    return this.leave(block);
  }

  private leave({ successors, test, index }: Block): Block | undefined {
    const { frame } = this;
    const output = frame.state;
    let restart: Block | undefined;
    let position = 0;
    for (const target of successors) {
      frame.state = ++position === successors.length ? output : output.copy();
      if (test) assumeTest(frame, test, position === 1);
      if (target.index > index) this.send(target, frame.state);
      else if (target.index >= 0 && this.sendBack(target, frame.state)) restart = target;
    }
    return restart;
  }

  private send(target: Block, state: State): void {
    const waiting = this.inputs[target.index];
    this.inputs[target.index] = waiting ? joinStates(this.frame, waiting, state, target.index) : state;
  }

  private widened(block: Block, state: State): State {
    const previous = this.widenings.get(block);
    const next = previous
      ? joinStates(this.frame, previous, state, block.index, this.nextRound(block) < WIDENING_ROUNDS ? widen : giveUp)
      : state;
    this.widenings.set(block, next);
    return next.copy();
  }

  /** Tells whether the loop must run again. */
  private sendBack(head: Block, state: State): boolean {
    const previous = this.inputs[head.index];
    const next = previous ? joinStates(this.frame, previous, state, head.index) : state;
    if ((previous && isSameState(previous, next)) || this.nextRound(head) >= MAX_ROUNDS) return false;
    this.inputs[head.index] = next;
    return true;
  }

  private nextRound(block: Block): number {
    const round = this.rounds.get(block) ?? 0;
    this.rounds.set(block, round + 1);
    return round;
  }
}
