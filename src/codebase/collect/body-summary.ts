import type { Body, Expression, Name, Node, Statement } from '../../syntax/ast/index.js';
import { forEachChild, isThis } from '../../syntax/index.js';
import type { FinalCall, RoutineDeclaration } from '../declarations.js';

export type BodySummary = Pick<RoutineDeclaration, 'finalCalls' | 'writesProperties' | 'callsMethods'>;

export const NONE: readonly never[] = [];
export const NO_SUMMARY: BodySummary = { finalCalls: null, writesProperties: NONE, callsMethods: NONE };

/** A callee is not known yet, so these are the built-ins that usually change a property through a reference. */
const WRITES_FIRST_ARGUMENT =
  /^(?:array_(?:pop|push|shift|unshift|splice|walk)|[aku]{0,2}r?sort|shuffle|next|prev|reset|end)$/i;

function isRelative(node: Node): node is Name {
  return node.kind === 'Name' && (node.name === 'self' || node.name === 'static' || node.name === 'parent');
}

/** Gathers what others need to know of a body, from each of its nodes in turn. */
export class BodyObserver {
  /** The offset of the first `return` or `goto`, after which an ending proves nothing. */
  private firstEscape = Infinity;
  private writes: Set<string> | undefined;
  private calls: Set<string> | undefined;

  /** `isNested` is true inside a closure, which shares `$this` but returns on its own. */
  see(node: Node, isNested: boolean): void {
    switch (node.kind) {
      case 'Return':
      case 'Goto':
        if (!isNested) this.firstEscape = Math.min(this.firstEscape, node.start);
        break;
      case 'Assign':
        this.write(node.target);
        if (node.byRef) this.write(node.value);
        break;
      case 'CompoundAssign':
      case 'Increment':
        this.write(node.target);
        break;
      case 'Unset':
        for (const target of node.targets) this.write(target);
        break;
      case 'Foreach':
        this.write(node.value);
        if (node.byRef) this.write(node.subject);
        break;
      case 'MethodCall':
        if (isThis(node.object)) this.call(node.name);
        break;
      case 'StaticCall':
        if (isRelative(node.class)) this.call(node.name);
        break;
      case 'FunctionCall': {
        const { callee } = node;
        const first = node.args[0]?.value;
        if (callee.kind !== 'Name' || (first?.kind !== 'PropertyAccess' && first?.kind !== 'OffsetAccess')) break;
        if (WRITES_FIRST_ARGUMENT.test(callee.fallback ?? callee.name)) this.write(first);
        break;
      }
    }
  }

  summarise(body: Body): BodySummary {
    const escape = body.findIndex((statement) => statement.end > this.firstEscape);
    const before = escape < 0 ? body : body.slice(0, escape);
    const ending = endingOf(before);
    return {
      finalCalls: escape < 0 || ending?.length === 0 ? ending : endingAtReturn(body[escape], ending),
      writesProperties: this.writes ? [...this.writes].sort() : NONE,
      callsMethods: this.calls ? [...this.calls].sort() : NONE,
    };
  }

  private call(name: Node): void {
    if (name.kind === 'Identifier') (this.calls ??= new Set()).add(name.name.toLowerCase());
  }

  private write(target: Expression): void {
    while (target.kind === 'OffsetAccess') target = target.base;
    if (target.kind === 'ListPattern') {
      for (const item of target.items) if (item) this.write(item.value);
    } else if (target.kind === 'PropertyAccess' && isThis(target.object) && target.name.kind === 'Identifier') {
      (this.writes ??= new Set()).add(target.name.name);
    }
  }
}

type Ending = readonly FinalCall[] | null;

/** Only a last statement counts as a final call: code after a call that never returns would be dead. */
function endingOf(body: Body): Ending {
  let last: Ending = null;
  for (const statement of body) {
    if (statement.kind === 'Nop') continue;
    last = endingOfStatement(statement);
    if (last?.length === 0) break;
  }
  return last;
}

/** The ending of a body whose first way out is in this statement, given that of the code before it. */
function endingAtReturn(statement: Statement | undefined, before: Ending): Ending {
  if (statement?.kind !== 'Return') return null;
  return statement.value ? endingOfExpression(statement.value) : before;
}

function endingOfAll(bodies: readonly Body[]): Ending {
  const calls: FinalCall[] = [];
  for (const body of bodies) {
    const ending = endingOf(body);
    if (!ending) return null;
    calls.push(...ending);
  }
  return calls;
}

function endingOfStatement(statement: Statement): Ending {
  switch (statement.kind) {
    case 'ExpressionStatement':
      return endingOfExpression(statement.expression);
    case 'Block':
      return endingOf(statement.body);
    case 'If':
      return statement.else && endingOfAll([statement.else, ...statement.branches.map((branch) => branch.body)]);
    case 'Try': {
      const cleanup = statement.finally && endingOf(statement.finally);
      if (cleanup?.length === 0) return cleanup;
      return endingOfAll([statement.body, ...statement.catches.map((handler) => handler.body)]);
    }
    case 'Switch': {
      if (statement.cases.every((branch) => branch.test) || jumpsOut(statement, 0)) return null;
      const bodies = statement.cases.map((branch) => branch.body);
      return endingOfAll(bodies.filter((body, index) => body.length > 0 || index === bodies.length - 1));
    }
    case 'While':
    case 'DoWhile':
      return isAlwaysTrue(statement.condition) && !jumpsOut(statement, 0) ? NONE : null;
    case 'For':
      return statement.conditions.length === 0 && !jumpsOut(statement, 0) ? NONE : null;
    default:
      return null;
  }
}

/** Of the parts that always run, any one is enough to end the body. */
function endingOfExpression(expression: Expression): Ending {
  const endings = certainParts(expression).map(endingOfExpression);
  const own = ownEnding(expression);
  const all = [...endings, own].filter((ending) => ending !== null);
  if (all.length < 2) return all[0] ?? null;
  return all.some((ending) => ending.length === 0) ? NONE : [{ anyOf: all }];
}

function certainParts(expression: Expression): readonly Expression[] {
  switch (expression.kind) {
    case 'Assign':
      return [expression.value];
    case 'Silence':
    case 'Cast':
    case 'Not':
      return [expression.operand];
    case 'FunctionCall':
    case 'StaticCall':
    case 'New':
      return expression.args.map(({ value }) => value);
    case 'MethodCall':
      return expression.nullsafe ? NONE : expression.args.map(({ value }) => value);
    default:
      return NONE;
  }
}

function endingOfBranches(branches: readonly Expression[]): Ending {
  const calls: FinalCall[] = [];
  for (const branch of branches) {
    const ending = endingOfExpression(branch);
    if (!ending) return null;
    calls.push(...ending);
  }
  return calls;
}

function ownEnding(expression: Expression): Ending {
  switch (expression.kind) {
    case 'Exit':
    case 'Throw':
      return NONE;
    case 'Ternary':
      return expression.then && endingOfBranches([expression.then, expression.else]);
    case 'Match':
      return endingOfBranches(expression.arms.map(({ body }) => body));
    case 'FunctionCall': {
      const { callee } = expression;
      if (expression.firstClass || callee.kind !== 'Name') return null;
      return [{ function: callee.name, fallback: callee.fallback }];
    }
    case 'MethodCall':
      if (expression.firstClass || !isThis(expression.object) || expression.name.kind !== 'Identifier') return null;
      return [{ class: 'static', method: expression.name.name }];
    case 'StaticCall':
      if (expression.firstClass || expression.class.kind !== 'Name' || expression.name.kind !== 'Identifier')
        return null;
      return [{ class: expression.class.name, method: expression.name.name }];
    default:
      return null;
  }
}

function isAlwaysTrue(condition: Expression): boolean {
  return (condition.kind === 'BoolLiteral' || condition.kind === 'IntLiteral') && Boolean(condition.value);
}

const LOOPS: ReadonlySet<string> = new Set(['While', 'DoWhile', 'For', 'Foreach', 'Switch']);

/** Whether a jump leaves the loop or switch that is `depth` levels up from the node; 0 is the node itself. */
function jumpsOut(node: Node, depth: number, isSwitch = node.kind === 'Switch'): boolean {
  if (node.kind === 'Break') return node.depth >= depth;
  if (node.kind === 'Continue') return isSwitch ? node.depth >= depth : node.depth > depth;
  if (node.kind === 'ExpressionStatement') return false;
  let found = false;
  forEachChild(node, (child) => {
    found ||= jumpsOut(child, LOOPS.has(node.kind) ? depth + 1 : depth, isSwitch);
  });
  return found;
}
