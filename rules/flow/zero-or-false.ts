import {
  type Body,
  defineRule,
  type Expression,
  FALSE,
  intLiteral,
  NULL,
  relate,
  type RuleContext,
  someMember,
  type Statement,
  type Variable,
} from '../../src/plugin/index.js';
import { onConditions } from './conditions.js';

/** Each gives a position or key, for which 0 is a success, and false or null on failure. */
const FINDER = /^((mb_|grapheme_|iconv_)?str(i|r|ri)?pos|array_search|array_key_first|array_key_last|array_find_key)$/;

export const zeroOrFalse = defineRule({
  id: 'bool.zeroOrFalse',
  level: 'standard',
  severity: 'warning',
  summary: 'A position or key that may be 0 is tested for truth.',
  explanation:
    '`strpos`, `array_search` and their kin give 0 for a hit at the start and false for no hit. A truth test or `== false` cannot tell the two apart.',
  examples: {
    wrong: "function isMail(string $text): bool { return strpos($text, '@') != false; }",
    right: "function isMail(string $text): bool { return strpos($text, '@') !== false; }",
  },
  supersedes: ['condition.nonBool', 'bool.lossyCoercion'],
  visit: {
    ...onConditions(check),
    Cast(node, context): void {
      if (node.to === 'bool') check(node.operand, context);
    },
    Empty: (node, context) => check(node.operand, context),
    Comparison(node, context): void {
      if (node.operator !== '==' && node.operator !== '!=') return;
      if (node.right.kind === 'BoolLiteral') check(node.left, context);
      else if (node.left.kind === 'BoolLiteral') check(node.right, context);
    },
  },
});

function check(node: Expression, context: RuleContext): void {
  const finder = finderOf(node, context);
  if (finder === undefined) return;
  const type = context.typeOf(node);
  if (relate(intLiteral(0), type) === 'no' || (relate(FALSE, type) === 'no' && relate(NULL, type) === 'no')) return;
  context.report(node, `${finder}() gives 0 for a hit at the start, which this test takes for no hit.`, {
    help: `compare with !== ${relate(FALSE, type) === 'no' ? 'null' : 'false'}, or with > 0 if the start is not meant to count.`,
  });
}

function finderOf(node: Expression, context: RuleContext): string | undefined {
  if (node.kind === 'Assign') return finderOf(node.value, context);
  if (node.kind === 'Variable')
    return someMember(context.typeOf(node), ({ kind }) => kind === 'int') ? finderAssignedTo(node, context) : undefined;
  const name = node.kind === 'FunctionCall' ? context.callSite(node)?.targets[0]?.symbol?.name : undefined;
  return name !== undefined && FINDER.test(name) ? name : undefined;
}

/** Looks at the last statement before the test that assigns the variable, in the same list of statements. */
function finderAssignedTo(variable: Variable, context: RuleContext): string | undefined {
  let owner = context.parentOf(variable);
  while (
    owner &&
    !(
      'body' in owner &&
      Array.isArray(owner.body) &&
      owner.body.some(({ start }: Statement) => start <= variable.start)
    )
  )
    owner = context.parentOf(owner);
  const body: Body = owner && 'body' in owner && Array.isArray(owner.body) ? owner.body : [];
  const assignment = body
    .flatMap((statement) =>
      statement.kind === 'ExpressionStatement' && statement.end <= variable.start ? statement.expression : [],
    )
    .findLast(
      (node) => node.kind === 'Assign' && node.target.kind === 'Variable' && node.target.name === variable.name,
    );
  return assignment?.kind === 'Assign' &&
    assignment.value.kind === 'FunctionCall' &&
    context.typeOf(assignment) === context.typeOf(variable)
    ? finderOf(assignment.value, context)
    : undefined;
}
