import type {
  ClassInfo,
  Expression,
  FunctionInfo,
  FunctionLike,
  MethodInfo,
  Range,
  RuleContext,
} from '../../../src/plugin/index.js';
import type { Term, TermFactory } from './term.js';

export interface Write {
  readonly field: string;
  readonly value: Term;
}

export interface Routine {
  /** What `self` means. */
  readonly self: ClassInfo | undefined;
  /** The call in the summarised method that led here. */
  readonly site: Range | undefined;
  readonly stack: readonly (FunctionInfo | MethodInfo)[];
}

/** What all the paths of one summary share. */
export interface Tracer {
  readonly owner: ClassInfo;
  readonly context: RuleContext;
  readonly terms: TermFactory;
  readonly writes: Write[];
  run(node: FunctionLike, path: Path): Term | undefined;
  /** Undefined if the callee cannot be followed. */
  call(
    callee: FunctionInfo | MethodInfo,
    receiver: Term | undefined,
    args: readonly Term[],
    at: Range,
    caller: Routine,
  ): Term | undefined;
}

/** One way through a body, as far as it has been followed. */
export class Path {
  returned: Expression | null = null;
  /** The expression of the current statement, if nothing uses its value. */
  discarded: Expression | null = null;

  constructor(
    readonly routine: Routine,
    readonly variables = new Map<string, Term>(),
    readonly values = new Map<Expression, Term>(),
    /** How each test went, by its syntax and by the key of its term. */
    readonly outcomes = new Map<Expression, boolean>(),
    readonly known = new Map<number, boolean>(),
  ) {}

  placeOf(range: Range): Range {
    return this.routine.site ?? range;
  }

  fork(): Path {
    const path = new Path(
      this.routine,
      new Map(this.variables),
      new Map(this.values),
      new Map(this.outcomes),
      new Map(this.known),
    );
    path.returned = this.returned;
    path.discarded = this.discarded;
    return path;
  }

  assuming(test: Expression, condition: Term, holds: boolean): Path {
    const path = this.fork();
    path.outcomes.set(test, holds);
    path.known.set(condition.key, holds);
    return path;
  }

  /** The truth of a condition that the graph has turned into branches. */
  outcomeOf(node: Expression): boolean | undefined {
    if (node.kind === 'Not') {
      const outcome = this.outcomeOf(node.operand);
      return outcome === undefined ? undefined : !outcome;
    }
    if (node.kind !== 'Logical' || node.operator === 'xor') return this.outcomes.get(node);
    const left = this.outcomeOf(node.left);
    return left === (node.operator === '||') ? left : this.outcomeOf(node.right);
  }
}
