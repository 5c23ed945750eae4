// Follows every path through a method's flow graph, and through the helpers that it calls.
import {
  type Block,
  buildGraph,
  type ClassInfo,
  type Expression,
  type FunctionInfo,
  type FunctionLike,
  type Instruction,
  type MethodInfo,
  type Range,
  type RuleContext,
  type Test,
} from '../../../src/plugin/index.js';
import { evaluate, store, truthOf } from './evaluate.js';
import { Path, type Routine, type Tracer, type Write } from './path.js';
import { partsOf, type Term, TermFactory } from './term.js';

/** Paths double with each `if` in a row. A method that needs more blocks than this is left alone. */
const MAX_BLOCKS = 4000;
/** Helpers nested deeper than this count as unknown calls. */
const MAX_CALL_DEPTH = 6;

export interface Summary {
  readonly result: Term;
  /** What it, or a helper, stores in the properties of either object. */
  readonly writes: readonly Write[];
  /** The methods that were followed, in lower case. */
  readonly followed: ReadonlySet<string>;
}

/** With `takesPeer`, the first parameter is a second instance of the class. Undefined if it cannot be followed. */
export function summarise(
  method: MethodInfo,
  owner: ClassInfo,
  takesPeer: boolean,
  context: RuleContext,
): Summary | undefined {
  const node = context.codebase.syntaxOf(method);
  if (!node?.body) return undefined;
  const tracer = new GraphTracer(owner, context);
  const { terms } = tracer;
  const path = new Path({ self: method.owner, site: undefined, stack: [method] });
  path.variables.set('this', terms.make('object', 'this', [], node));
  node.parameters.forEach(({ name, promotion }, index) => {
    const value =
      takesPeer && index === 0 ? terms.make('object', 'other', [], name) : terms.make('input', name.name, [], name);
    path.variables.set(name.name, value);
    if (promotion) tracer.writes.push({ field: name.name, value });
  });
  const result = tracer.run(node, path);
  return result && tracer.budget > 0 ? { result, writes: tracer.writes, followed: tracer.followed } : undefined;
}

/** The result, and what is stored on the way: a memoised value is read back from its property. */
export function computedBy({ result, writes }: Summary): Term[] {
  const terms = new Set([result]);
  for (const term of terms) {
    const read = partsOf(term).filter(({ kind }) => kind === 'field');
    for (const { field, value } of writes) if (read.some(({ name }) => name === field)) terms.add(value);
  }
  return [...terms];
}

class GraphTracer implements Tracer {
  readonly terms = new TermFactory();
  readonly writes: Write[] = [];
  readonly followed = new Set<string>();
  budget = MAX_BLOCKS;

  constructor(
    readonly owner: ClassInfo,
    readonly context: RuleContext,
  ) {}

  run(node: FunctionLike, path: Path): Term | undefined {
    const graph = buildGraph(node.body ?? []);
    const [entry] = graph.blocks;
    if (graph.hasGoto) this.budget = 0;
    return entry && this.follow(entry, graph.exit, path, node);
  }

  call(
    callee: FunctionInfo | MethodInfo,
    receiver: Term | undefined,
    args: readonly Term[],
    at: Range,
    caller: Routine,
  ): Term | undefined {
    if (callee.origin.file === null || caller.stack.includes(callee) || caller.stack.length > MAX_CALL_DEPTH)
      return undefined;
    const node = this.context.codebase.syntaxOf(callee);
    if (
      !node?.body ||
      node.isGenerator ||
      node.readsExtraArguments ||
      node.parameters.some(({ variadic, byRef }) => variadic || byRef)
    )
      return undefined;
    const via = callee.name.toLowerCase();
    const path = new Path({
      self: 'owner' in callee ? callee.owner : undefined,
      site: at,
      stack: [...caller.stack, callee],
    });
    if (receiver) path.variables.set('this', receiver);
    node.parameters.forEach(({ name, default: fallback, promotion }, index) => {
      const value = args[index] ?? (fallback ? evaluate(fallback, path, this) : this.terms.unknown(at));
      path.variables.set(name.name, value);
      if (promotion) this.writes.push({ field: name.name, value });
    });
    this.followed.add(via);
    const result = this.run(node, path);
    return result && { ...result, via };
  }

  /** A loop's body is followed once, which is enough to see what it reads. */
  private follow(block: Block, exit: Block, path: Path, body: Range): Term | undefined {
    if (--this.budget <= 0) return undefined;
    if (block === exit) {
      return path.returned
        ? this.valueOf(path.returned, path)
        : this.terms.make('constant', 'null', [], path.placeOf(body));
    }
    for (const instruction of block.instructions) if (!this.step(instruction, path)) return undefined;
    const onward = (next: Block | undefined, branch: Path): Term | undefined =>
      next && next.index > block.index ? this.follow(next, exit, branch, body) : undefined;
    const { test, successors } = block;
    if (test === null) {
      // A `try` may also go to its handler, and the handler to any of its clauses.
      const handler = block.instructions.some(({ op }) => op === 'enterTry') ? block.handler : null;
      const ways = [...successors, ...(handler ? [handler] : [])].filter(({ index }) => index > block.index);
      const results = ways.map((next) => onward(next, ways.length > 1 ? path.fork() : path));
      return results.reduce((a, b) => this.terms.choice(this.terms.unknown(path.placeOf(body)), a, b), undefined);
    }
    const condition = this.conditionOf(test, path);
    const known = path.known.get(condition.key) ?? truthOf(condition);
    const [whenTrue, whenFalse] = [true, false].map((holds, index) =>
      known === !holds ? undefined : onward(successors[index], path.assuming(test.node, condition, holds)),
    );
    return this.terms.choice(condition, whenTrue, whenFalse);
  }

  private conditionOf(test: Test, path: Path): Term {
    const value = this.valueOf(test.node, path);
    const at = path.placeOf(test.node);
    if (test.kind === 'truthy') return value;
    if (test.kind !== 'case')
      return this.terms.make('apply', test.kind === 'hasFirst' ? 'count' : 'isset', [value], at);
    const subject = this.valueOf(test.owner.subject, path);
    return this.terms.make('apply', test.owner.kind === 'Match' ? '===' : '==', [subject, value], at);
  }

  private valueOf(node: Expression, path: Path): Term {
    return path.values.get(node) ?? evaluate(node, path, this);
  }

  /** False where the path ends without a value. */
  private step({ op, node, access }: Instruction, path: Path): boolean {
    switch (op) {
      case 'statement':
        if (node.kind === 'Return') path.returned = node.value;
        path.discarded = node.kind === 'ExpressionStatement' ? node.expression : null;
        break;
      case 'evaluate':
        if (node.kind === 'Throw' || node.kind === 'Exit') return false;
        if (access !== 'write') path.values.set(node, evaluate(node, path, this));
        break;
      case 'stored':
        path.values.set(node, evaluate(node, path, this));
        break;
      case 'coalesceStore':
        store(node.target, this.valueOf(node.value, path), path, this);
        break;
      case 'bindElement': {
        const subject = [this.valueOf(node.subject, path)];
        const at = path.placeOf(node.subject);
        if (node.key) store(node.key, this.terms.make('apply', 'each key', subject, at), path, this);
        store(node.value, this.terms.make('apply', 'each value', subject, at), path, this);
      }
    }
    return true;
  }
}
