import type * as Ast from '../../syntax/ast/index.js';

/** Deeper expressions are hardly ever repeated, and a long method chain would cost quadratic time. */
const MAX_KEY_DEPTH = 6;

/**
 * A text that is the same for two expressions which read the same thing, or undefined if the expression writes or is
 * too involved. The variables that it reads are added to `variables`.
 */
export function expressionKey(
  node: Ast.Expression | Ast.Name | Ast.Identifier,
  variables: string[],
  depth = 0,
): string | undefined {
  if (depth > MAX_KEY_DEPTH) return undefined;
  switch (node.kind) {
    case 'Variable':
      variables.push(node.name);
      return `$${node.name}`;
    case 'Name':
    case 'Identifier':
      return node.name;
    case 'StringLiteral':
      return `${node.value.length}'${node.value}`;
    case 'IntLiteral':
    case 'BoolLiteral':
      return String(node.value);
    case 'NullLiteral':
      return 'null';
    case 'ConstantAccess':
      return node.name.name;
    case 'PropertyAccess':
      return compose('->', [node.object, node.name], variables, depth);
    case 'StaticPropertyAccess':
      return compose('::$', [node.class, node.name], variables, depth);
    case 'ClassConstantAccess':
      return compose('::', [node.class, node.name], variables, depth);
    case 'OffsetAccess':
      return node.offset ? compose('[]', [node.base, node.offset], variables, depth) : undefined;
    case 'Instanceof':
      return compose('instanceof', [node.operand, node.class], variables, depth);
    case 'Arithmetic':
      return compose(node.operator, [node.left, node.right], variables, depth);
    case 'Concat':
      return compose('.', node.parts, variables, depth);
    case 'Cast':
      return compose(`(${node.to})`, [node.operand], variables, depth);
    case 'FunctionCall':
      return compose('()', [node.callee, ...argumentValues(node)], variables, depth);
    case 'MethodCall':
      return compose('->()', [node.object, node.name, ...argumentValues(node)], variables, depth);
    case 'StaticCall':
      return compose('::()', [node.class, node.name, ...argumentValues(node)], variables, depth);
    default:
      return undefined;
  }
}

export function argumentValues(call: Ast.Call): Ast.Expression[] {
  return call.args.map(({ value }) => value);
}

export function compose(
  label: string,
  parts: readonly (Ast.Expression | Ast.Name | Ast.Identifier)[],
  variables: string[],
  depth = 0,
): string | undefined {
  let key = `${label}(`;
  for (const part of parts) {
    const partKey = expressionKey(part, variables, depth + 1);
    if (partKey === undefined) return undefined;
    key += `${partKey},`;
  }
  return `${key})`;
}
