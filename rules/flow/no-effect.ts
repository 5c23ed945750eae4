import {
  CLOSURE,
  defineRule,
  type Expression,
  isMixed,
  isReachable,
  relate,
  type RuleContext,
} from '../../src/plugin/index.js';

export const noEffect = defineRule({
  id: 'deadCode.noEffect',
  level: 'standard',
  severity: 'warning',
  summary: 'A statement computes a value and drops it.',
  explanation:
    'Usually an assignment or a `return` is missing, `==` was typed for `=`, or a pure function or a method of an immutable object was expected to change its argument.',
  examples: {
    wrong: 'function clean(string $name): string { trim($name); return $name; }',
    right: 'function clean(string $name): string { return trim($name); }',
  },
  visit: {
    ExpressionStatement({ expression, docs }, context): void {
      // A lone variable under a doc comment is there to carry the comment.
      if (docs.length > 0 || !isReachable(context.reachOf(expression)) || !hasNoEffect(expression, context)) return;
      if (context.scope.function?.kind === 'PropertyHook' || isRunForExceptions(expression, context)) return;
      const help =
        expression.kind === 'Comparison' && expression.operator === '=='
          ? 'did you mean `=`?'
          : 'use the result, or remove the statement.';
      context.report(expression, 'This has no effect: its result is dropped.', { help });
    },
  },
});

function hasNoEffect(node: Expression, context: RuleContext): boolean {
  const all = (...operands: readonly Expression[]): boolean =>
    operands.every((operand) => hasNoEffect(operand, context));
  switch (node.kind) {
    // Phan reads annotations from string statements.
    case 'StringLiteral':
      return !node.value.trimStart().startsWith('@');
    case 'Variable':
    case 'IntLiteral':
    case 'FloatLiteral':
    case 'BoolLiteral':
    case 'NullLiteral':
    case 'ConstantAccess':
    case 'Closure':
    case 'ArrowFunction':
      return true;
    // Its operands may have effects, but the operation itself is still wasted.
    case 'Comparison':
    case 'Arithmetic':
    case 'Concat':
    case 'Not':
    case 'Unary':
    case 'Instanceof':
    case 'ArrayLiteral':
      return true;
    case 'OffsetAccess':
      return context.typeOf(node.base).kind === 'array';
    case 'PropertyAccess':
      return (
        context.propertyLookup(node)?.found.some(({ member }) => !member.isMagic && member.hooks === null) ?? false
      );
    case 'Logical':
    case 'Coalesce':
      return all(node.right);
    case 'Ternary':
      return all(node.then ?? node.condition, node.else);
    case 'FunctionCall':
    case 'MethodCall':
    case 'StaticCall': {
      const targets = context.callSite(node)?.targets ?? [];
      return (
        targets.length > 0 &&
        targets.every(
          ({ signature, returnType, arguments: args }) =>
            signature.purity === 'pure' &&
            returnType.kind !== 'void' &&
            returnType.kind !== 'never' &&
            !signature.assertions.some(({ when }) => when === 'always') &&
            !args.some(
              ({ parameter, type, expected }) =>
                parameter?.byRef ||
                type.kind === 'callable' ||
                (relate(CLOSURE, expected) === 'yes' && !isMixed(expected)),
            ),
        )
      );
    }
    default:
      return false;
  }
}

/** Inside `try`, or before a look at the last error, a call may be made only to see whether it fails. */
function isRunForExceptions(node: Expression, context: RuleContext): boolean {
  if (!node.kind.endsWith('Call')) return false;
  const statement = context.parentOf(node);
  const isDecoder =
    node.kind === 'FunctionCall' && node.callee.kind === 'Name' && /(^|\\)(json|preg)_\w+$/i.test(node.callee.name);
  return isDecoder || (statement !== undefined && context.parentOf(statement)?.kind === 'Try');
}
