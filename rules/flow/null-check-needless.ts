import {
  defineRule,
  describeType,
  type Expression,
  type Inferred,
  NEVER,
  NULL,
  relate,
  type RuleContext,
  truthiness,
} from '../../src/plugin/index.js';
import { findRedundancy, promiseNote } from './redundancy.js';

type Verdict = 'is always set' | 'is never set' | 'is always null' | 'is never empty' | 'is always empty';

export const nullCheckNeedless = defineRule({
  id: 'nullCheck.needless',
  level: 'standard',
  severity: 'warning',
  summary: 'The outcome of `??`, `??=`, `?->`, `isset` or `empty` is the same every time.',
  explanation:
    'The value always exists and is not null, or it never does, which often means a misspelt name. A typed property that may be uninitialised is a fair thing to test.',
  examples: {
    wrong: "function label(string $name): string { return $name ?? 'nobody'; }",
    right: "function label(?string $name): string { return $name ?? 'nobody'; }",
  },
  visit: {
    Coalesce: (node, context) => check(node.left, '??', context, judgeSet),
    CompoundAssign(node, context): void {
      // `$list ??= []` in front of a first write is a common way to start a variable.
      if (node.operator === '??' && context.presenceOf(node.target) === 'present')
        check(node.target, '??=', context, judgeSet);
    },
    Isset(node, context): void {
      for (const operand of node.operands) check(operand, 'isset', context, judgeSet);
    },
    Empty: (node, context) => check(node.operand, 'empty', context, judgeEmpty),
    MethodCall(node, context): void {
      if (node.nullsafe) check(node.object, '?->', context, judgeSet);
    },
    PropertyAccess(node, context): void {
      if (node.nullsafe) check(node.object, '?->', context, judgeSet);
    },
  },
});

function check(
  node: Expression,
  operator: string,
  context: RuleContext,
  judge: (node: Expression, facts: Inferred) => Verdict | undefined,
): void {
  const found = findRedundancy(node, context, (facts) => judge(node, facts));
  if (found === undefined) return;
  const type = context.typeOf(node);
  const reason =
    found.verdict === 'is never set' || found.verdict === 'is always null' ? '' : ` (it is ${describeType(type)})`;
  context.report(node, `This ${found.verdict}${reason}, so ${operator} has only one outcome.${promiseNote(found)}`, {
    level: found.level,
    help: 'remove the check, or check what was meant.',
  });
}

function judgeSet(node: Expression, facts: Inferred): Verdict | undefined {
  const presence = facts.presenceOf(node);
  const type = facts.typeOf(node);
  if (presence === 'absent') return 'is never set';
  if (presence !== 'present' || type === NEVER) return undefined;
  return type === NULL ? 'is always null' : relate(NULL, type) === 'no' ? 'is always set' : undefined;
}

function judgeEmpty(node: Expression, facts: Inferred): Verdict | undefined {
  const presence = facts.presenceOf(node);
  const type = facts.typeOf(node);
  if (presence === 'absent') return 'is never set';
  const answer = presence === 'present' && type !== NEVER ? truthiness(type) : 'maybe';
  return answer === 'maybe' ? undefined : answer === 'yes' ? 'is never empty' : 'is always empty';
}
