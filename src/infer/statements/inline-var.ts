import type * as Ast from '../../syntax/ast/index.js';
import { MIXED, type Type } from '../../types/index.js';
import type { Frame } from '../frame.js';

/** An inline `@var` types what its statement assigns, or else the variable as it stands. */
export function applyInlineVars(frame: Frame, statement: Ast.Statement): void {
  if (!('docs' in statement) || statement.docs.length === 0) return;
  const isTrusted = !frame.environment.enforcedOnly;
  const targets = assignedBy(statement);
  for (const doc of statement.docs) {
    if (!doc.text.includes('var')) continue;
    for (const { variable, type } of frame.codebase.inlineVars(doc, frame.scope)) {
      const target =
        variable === null
          ? unnamedTarget(statement, targets)
          : targets.find((node) => node.kind === 'Variable' && node.name === variable);
      if (target) {
        if (isTrusted) frame.annotations.set(target.id, type);
      } else if (variable !== null) {
        declareVariable(frame, variable, isTrusted ? type : undefined);
      }
    }
  }
}

/** The tag also vouches that the variable exists, as in a template. */
function declareVariable({ state, slots }: Frame, name: string, type: Type | undefined): void {
  const slot = slots.variable(name);
  state.set(slot, type ?? state.get(slot) ?? MIXED);
}

function unnamedTarget(statement: Ast.Statement, targets: readonly Ast.Expression[]): Ast.Expression | undefined {
  if (statement.kind === 'Return') return statement.value ?? undefined;
  return statement.kind === 'Foreach' ? statement.value : targets[0];
}

function assignedBy(statement: Ast.Statement): readonly Ast.Expression[] {
  switch (statement.kind) {
    case 'ExpressionStatement':
      return assignedIn(statement.expression);
    case 'Foreach':
      return [...targetsOf(statement.value), ...(statement.key ? [statement.key] : [])];
    case 'Global':
      return statement.variables;
    case 'Static':
      return statement.variables.map(({ variable }) => variable);
    case 'While':
      return assignedIn(statement.condition);
    case 'If':
      return statement.branches.slice(0, 1).flatMap(({ condition }) => assignedIn(condition));
    case 'For':
      return statement.init.flatMap(assignedIn);
    default:
      return [];
  }
}

function assignedIn(node: Ast.Expression): Ast.Expression[] {
  switch (node.kind) {
    case 'Assign':
      return [...targetsOf(node.target), ...assignedIn(node.value)];
    case 'Not':
    case 'Silence':
    case 'Instanceof':
      return assignedIn(node.operand);
    case 'Logical':
    case 'Comparison':
      return [...assignedIn(node.left), ...assignedIn(node.right)];
    default:
      return [];
  }
}

function targetsOf(node: Ast.Expression): Ast.Expression[] {
  return node.kind === 'ListPattern' ? node.items.flatMap((item) => (item ? targetsOf(item.value) : [])) : [node];
}
