import {
  defineRule,
  type Expression,
  forEachChild,
  type If,
  type Node,
  type RuleContext,
} from '../../src/plugin/index.js';
import { briefRange } from '../shared/brief-range.js';

/** Syntax that gives the same answer twice in a row. */
const STEADY =
  /^(?:Variable|Name|Identifier|Argument|Not|Logical|Comparison|Instanceof|Isset|Empty|OffsetAccess|PropertyAccess|(?:Class)?ConstantAccess|(?:Int|Float|String|Bool|Null)Literal)$/;

export const conditionRepeated = defineRule({
  id: 'condition.repeated',
  level: 'standard',
  severity: 'warning',
  summary: 'A condition repeats one whose answer is already known.',
  explanation:
    'In a chain of `elseif`, `&&` or `||`, or at the very start of a branch, the second test adds nothing. It is mostly a copy that was meant to be changed.',
  examples: {
    wrong: "function is_image(string $type): bool { return $type === 'png' || $type === 'gif' || $type === 'png'; }",
    right: "function is_image(string $type): bool { return $type === 'png' || $type === 'gif' || $type === 'jpg'; }",
  },
  supersedes: ['condition.constant', 'comparison.constant', 'instanceof.constant', 'nullCheck.needless'],
  visit: {
    If: checkBranches,
    Logical(node, context): void {
      const parent = context.parentOf(node);
      if (node.operator === 'xor' || (parent?.kind === 'Logical' && parent.operator === node.operator)) return;
      checkSequence(operandsOf(node, node.operator), context);
    },
  },
});

function operandsOf(node: Expression, operator: string): Expression[] {
  return node.kind === 'Logical' && node.operator === operator
    ? [...operandsOf(node.left, operator), ...operandsOf(node.right, operator)]
    : [node];
}

function checkBranches({ branches }: If, context: RuleContext): void {
  if (branches.length > 1)
    checkSequence(
      branches.map(({ condition }) => condition),
      context,
    );
  for (const {
    condition,
    body: [first],
  } of branches) {
    const inner = first?.kind === 'If' ? first.branches[0]?.condition : undefined;
    if (!inner) continue;
    const known = operandsOf(condition, '&&');
    checkSequence([...known, ...operandsOf(inner, '&&')], context, known.length, known.length);
  }
}

/** Compares each test from position `from` on with the earlier ones before `until`. */
function checkSequence(tests: readonly Expression[], context: RuleContext, from = 1, until = tests.length): void {
  for (let index = from; index < tests.length; index++) {
    const test = tests[index];
    const earlier = test ? tests.findIndex((other) => isSame(other, test, context)) : index;
    if (
      test &&
      earlier < Math.min(index, until) &&
      tests.slice(earlier, index + 1).every((each) => isSteady(each, context))
    )
      context.report(briefRange(test), 'This has just been tested, and nothing can have changed it.', {
        help: 'remove the test, or test what was meant.',
      });
  }
}

/** The cheap comparisons come first, as nearly all tests differ. */
function isSame(a: Expression, b: Expression, context: RuleContext): boolean {
  return (
    a === b || (a.kind === b.kind && a.end - a.start === b.end - b.start && context.codeOf(a) === context.codeOf(b))
  );
}

function isSteady(node: Node, context: RuleContext): boolean {
  const callee = node.kind === 'FunctionCall' ? context.callSite(node)?.targets[0]?.symbol : undefined;
  let isSo =
    STEADY.test(node.kind) ||
    (callee?.origin.file === null &&
      (callee.purity === 'pure' || callee.name === 'is_resource') &&
      !callee.parameters.some(({ byRef }) => byRef));
  forEachChild(node, (child) => {
    isSo &&= isSteady(child, context);
  });
  return isSo;
}
