import { type Body, defineRule, type RuleContext, type Statement } from '../../src/plugin/index.js';
import { headOf } from '../shared/ranges.js';

/** Declarations are hoisted, and a spare `break` or closing tag is only habit. */
const HARMLESS: ReadonlySet<Statement['kind']> = new Set([
  'FunctionDeclaration',
  'ClassLike',
  'Nop',
  'InlineHtml',
  'HaltCompiler',
  'Label',
  'Break',
  'Use',
  'Namespace',
]);

export const unreachable = defineRule({
  id: 'deadCode.unreachable',
  level: 'standard',
  severity: 'warning',
  summary: 'No path leads to a statement.',
  explanation:
    'Everything before it returns, throws, exits, loops for ever or calls a function that never returns. Either the statement is left over, or the jump before it is a mistake.',
  examples: {
    wrong: "function greet(): string { return 'hi'; echo 'sent'; }",
    right: "function greet(): string { echo 'sent'; return 'hi'; }",
  },
  visit: {
    SourceFile: checkBody,
    Namespace: checkBody,
    Block: checkBody,
    FunctionDeclaration: checkBody,
    Method: checkBody,
    Closure: checkBody,
    PropertyHook: checkBody,
    IfBranch: checkBody,
    SwitchCase: checkBody,
    Catch: checkBody,
    While: checkBody,
    DoWhile: checkBody,
    For: checkBody,
    Foreach: checkBody,
    If: (node, context) => checkBody({ body: node.else }, context),
    Try(node, context): void {
      checkBody(node, context);
      checkBody({ body: node.finally }, context);
    },
  },
});

function checkBody({ body }: { readonly body: Body | null }, context: RuleContext): void {
  let previous: Statement | undefined;
  for (const statement of body ?? []) {
    if (context.reachOf(statement) !== 'dead') {
      previous = statement;
    } else if (previous && !HARMLESS.has(statement.kind)) {
      if (!isSafetyNet(statement, previous)) {
        context.report(headOf(statement), 'This statement can never run: the code before it always leaves.', {
          help: 'remove it, or fix the jump before it.',
        });
      }
      previous = undefined;
    }
  }
}

/** A way out right after a call guards against the day when that call does return. */
function isSafetyNet(statement: Statement, previous: Statement): boolean {
  if (
    previous.kind !== 'ExpressionStatement' ||
    previous.expression.kind === 'Throw' ||
    previous.expression.kind === 'Exit'
  )
    return false;
  return (
    statement.kind === 'Return' ||
    (statement.kind === 'ExpressionStatement' &&
      (statement.expression.kind === 'Exit' || statement.expression.kind === 'Throw'))
  );
}
