// floor() and its kin give a float, but one that has no fraction to lose.
import {
  type Expression,
  forEachChild,
  isFunctionLike,
  type Node,
  type RuleContext,
  INT,
  isExpression,
  isSubtype,
  type Variable,
} from '../../../src/plugin/index.js';

const KEEPS_WHOLE: ReadonlySet<string> = new Set(['+', '-', '*']);

/** `assumed` holds the variables that are being looked into, as in `$a = $a + floor($b)`. */
export function isWhole(node: Node, context: RuleContext, assumed = new Set<string>()): boolean {
  switch (node.kind) {
    case 'FunctionCall': {
      const name = context.callSite(node)?.targets[0]?.symbol?.name;
      if (name === 'floor' || name === 'ceil' || (name === 'round' && node.args.length === 1)) return true;
      break;
    }
    case 'Arithmetic':
      if (KEEPS_WHOLE.has(node.operator))
        return isWhole(node.left, context, assumed) && isWhole(node.right, context, assumed);
      break;
  }
  if (isExpression(node) && isSubtype(context.typeOf(node), INT)) return true;
  return node.kind === 'Variable' && (assumed.has(node.name) || holdsWhole(node, context, assumed.add(node.name)));
}

/** Whether `statement` is an earlier one of a list in `owner` that also holds the variable. */
function alwaysRunsBefore(statement: Node, owner: Node, { start }: Variable): boolean {
  if (statement.kind !== 'ExpressionStatement' || statement.end > start) return false;
  const list: readonly Node[] = 'body' in owner && Array.isArray(owner.body) ? owner.body : [];
  return list.includes(statement) && list.some((node) => node.start <= start && start < node.end);
}

/** Whether all that can have been written to the variable is whole. */
function holdsWhole(variable: Variable, context: RuleContext, assumed: Set<string>): boolean {
  let values: (Expression | undefined)[] = [];
  const isSame = (node: Node): boolean => node.kind === 'Variable' && node.name === variable.name;
  const body = context.scope.function ?? context.file;
  const visit = (node: Node, parent: Node, grandparent?: Node): void => {
    if (node.kind === 'Assign' && isSame(node.target)) {
      const isFinal = grandparent !== undefined && alwaysRunsBefore(parent, grandparent, variable);
      values = isFinal && node.value.kind === 'FunctionCall' ? [node.value] : [...values, node.value];
    } else if (node.kind === 'CompoundAssign' && isSame(node.target)) {
      values.push(KEEPS_WHOLE.has(node.operator) ? node.value : undefined);
    } else if (
      node.kind === 'Variable' &&
      isSame(node) &&
      (parent.kind === 'Foreach' || context.accessOf(node) === 'reference')
    ) {
      values.push(undefined);
    } else if (!isFunctionLike(node)) {
      forEachChild(node, (child) => visit(child, node, parent));
    }
  };
  if (context.scope.signature?.parameters.some(({ name }) => name === variable.name)) values.push(undefined);
  forEachChild(body, (child) => visit(child, body));
  return values.length > 0 && values.every((value) => value !== undefined && isWhole(value, context, assumed));
}
