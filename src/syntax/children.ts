import type { Node } from './ast/index.js';

type Visit = (child: Node) => void;

function visitAll(nodes: readonly Node[] | null, visit: Visit): void {
  if (nodes !== null) for (const node of nodes) visit(node);
}

/**
 * Visits the direct children in source order. The one exception is an anonymous class, which comes before the
 * arguments that are written inside it. The cases are ordered by how common they are.
 */
export function forEachChild(node: Node, visit: Visit): void {
  switch (node.kind) {
    case 'Variable':
    case 'Identifier':
    case 'Name':
    case 'StringLiteral':
    case 'IntLiteral':
    case 'KeywordHint':
    case 'BoolLiteral':
    case 'NullLiteral':
      return;
    case 'Argument':
      if (node.name) visit(node.name);
      visit(node.value);
      return;
    case 'ExpressionStatement':
      visit(node.expression);
      return;
    case 'ArrayItem':
      if (node.key) visit(node.key);
      visit(node.value);
      return;
    case 'Assign':
    case 'CompoundAssign':
      visit(node.target);
      visit(node.value);
      return;
    case 'FunctionCall':
      visit(node.callee);
      visitAll(node.args, visit);
      return;
    case 'PropertyAccess':
      visit(node.object);
      visit(node.name);
      return;
    case 'MethodCall':
      visit(node.object);
      visit(node.name);
      visitAll(node.args, visit);
      return;
    case 'OffsetAccess':
      visit(node.base);
      if (node.offset) visit(node.offset);
      return;
    case 'Arithmetic':
    case 'Comparison':
    case 'Logical':
    case 'Coalesce':
    case 'Pipe':
      visit(node.left);
      visit(node.right);
      return;
    case 'ArrayLiteral':
      visitAll(node.items, visit);
      return;
    case 'If':
      visitAll(node.branches, visit);
      visitAll(node.else, visit);
      return;
    case 'IfBranch':
    case 'While':
      visit(node.condition);
      visitAll(node.body, visit);
      return;
    case 'Return':
      if (node.value) visit(node.value);
      return;
    case 'Parameter':
      visitAll(node.attributes, visit);
      if (node.type) visit(node.type);
      visit(node.name);
      if (node.default) visit(node.default);
      visitAll(node.hooks, visit);
      return;
    case 'Method':
    case 'FunctionDeclaration':
    case 'PropertyHook':
      visitAll(node.attributes, visit);
      visit(node.name);
      visitAll(node.parameters, visit);
      if (node.returnType) visit(node.returnType);
      visitAll(node.body, visit);
      return;
    case 'Concat':
    case 'ShellExec':
      visitAll(node.parts, visit);
      return;
    case 'Not':
    case 'Unary':
    case 'Silence':
    case 'Cast':
    case 'Clone':
    case 'Empty':
    case 'Print':
    case 'Eval':
    case 'Include':
    case 'Throw':
    case 'YieldFrom':
      visit(node.operand);
      return;
    case 'StaticPropertyAccess':
    case 'ClassConstantAccess':
      visit(node.class);
      visit(node.name);
      return;
    case 'StaticCall':
      visit(node.class);
      visit(node.name);
      visitAll(node.args, visit);
      return;
    case 'ConstantAccess':
    case 'DynamicVariable':
    case 'Label':
      visit(node.name);
      return;
    case 'New':
      visit(node.class);
      visitAll(node.args, visit);
      return;
    case 'Ternary':
      visit(node.condition);
      if (node.then) visit(node.then);
      visit(node.else);
      return;
    case 'Isset':
      visitAll(node.operands, visit);
      return;
    case 'Foreach':
      visit(node.subject);
      if (node.key) visit(node.key);
      visit(node.value);
      visitAll(node.body, visit);
      return;
    case 'Property':
      visitAll(node.attributes, visit);
      if (node.type) visit(node.type);
      visit(node.name);
      if (node.default) visit(node.default);
      visitAll(node.hooks, visit);
      return;
    case 'Echo':
      visitAll(node.values, visit);
      return;
    case 'NullableHint':
      visit(node.inner);
      return;
    case 'UnionHint':
    case 'IntersectionHint':
      visitAll(node.members, visit);
      return;
    case 'Instanceof':
      visit(node.operand);
      visit(node.class);
      return;
    case 'Increment':
      visit(node.target);
      return;
    case 'SwitchCase':
      if (node.test) visit(node.test);
      visitAll(node.body, visit);
      return;
    case 'Switch':
      visit(node.subject);
      visitAll(node.cases, visit);
      return;
    case 'ClassConstant':
      visitAll(node.attributes, visit);
      if (node.type) visit(node.type);
      visit(node.name);
      visit(node.value);
      return;
    case 'ClassLike':
      visitAll(node.attributes, visit);
      if (node.name) visit(node.name);
      if (node.backingType) visit(node.backingType);
      if (node.parent) visit(node.parent);
      visitAll(node.interfaces, visit);
      visitAll(node.members, visit);
      return;
    case 'Closure':
      visitAll(node.attributes, visit);
      visitAll(node.parameters, visit);
      visitAll(node.uses, visit);
      if (node.returnType) visit(node.returnType);
      visitAll(node.body, visit);
      return;
    case 'ArrowFunction':
      visitAll(node.attributes, visit);
      visitAll(node.parameters, visit);
      if (node.returnType) visit(node.returnType);
      visitAll(node.body, visit);
      return;
    case 'ClosureUse':
      visit(node.variable);
      return;
    case 'SourceFile':
    case 'Namespace':
    case 'Block':
      visitAll(node.body, visit);
      return;
    case 'Use':
      visitAll(node.imports, visit);
      return;
    case 'ListPattern':
      for (const item of node.items) if (item) visit(item);
      return;
    case 'Try':
      visitAll(node.body, visit);
      visitAll(node.catches, visit);
      visitAll(node.finally, visit);
      return;
    case 'Catch':
      visitAll(node.classes, visit);
      if (node.variable) visit(node.variable);
      visitAll(node.body, visit);
      return;
    case 'For':
      visitAll(node.init, visit);
      visitAll(node.conditions, visit);
      visitAll(node.steps, visit);
      visitAll(node.body, visit);
      return;
    case 'DoWhile':
      visitAll(node.body, visit);
      visit(node.condition);
      return;
    case 'Global':
    case 'Static':
      visitAll(node.variables, visit);
      return;
    case 'StaticVariable':
      visit(node.variable);
      if (node.initial) visit(node.initial);
      return;
    case 'Unset':
      visitAll(node.targets, visit);
      return;
    case 'Exit':
      if (node.operand) visit(node.operand);
      return;
    case 'Yield':
      if (node.key) visit(node.key);
      if (node.value) visit(node.value);
      return;
    case 'Match':
      visit(node.subject);
      visitAll(node.arms, visit);
      return;
    case 'MatchArm':
      visitAll(node.conditions, visit);
      visit(node.body);
      return;
    case 'Attribute':
      visit(node.name);
      visitAll(node.args, visit);
      return;
    case 'EnumCase':
      visitAll(node.attributes, visit);
      visit(node.name);
      if (node.value) visit(node.value);
      return;
    case 'TraitUse':
      visitAll(node.traits, visit);
      visitAll(node.adaptations, visit);
      return;
    case 'TraitAlias':
      if (node.trait) visit(node.trait);
      visit(node.method);
      if (node.alias) visit(node.alias);
      return;
    case 'TraitPrecedence':
      visit(node.trait);
      visit(node.method);
      visitAll(node.insteadOf, visit);
      return;
    case 'ConstantStatement':
      visitAll(node.attributes, visit);
      visitAll(node.constants, visit);
      return;
    case 'ConstantDeclaration':
    case 'Directive':
      visit(node.name);
      visit(node.value);
      return;
    case 'Declare':
      visitAll(node.directives, visit);
      visitAll(node.body, visit);
      return;
    case 'Goto':
      visit(node.label);
      return;
    case 'FloatLiteral':
    case 'MagicConstant':
    case 'InlineHtml':
    case 'Nop':
    case 'Break':
    case 'Continue':
    case 'Import':
    case 'HaltCompiler':
      return;
    default:
      node satisfies never;
  }
}
