import {
  comparisonType,
  defineRule,
  describeType,
  type Expression,
  FALSE,
  finiteValues,
  type Match,
  NEVER,
  type RuleContext,
  type Switch,
  type Type,
} from '../../src/plugin/index.js';
import { findRedundancy, promiseNote } from './redundancy.js';

export const unreachableArm = defineRule({
  id: 'match.unreachableArm',
  level: 'standard',
  severity: 'warning',
  summary: 'An arm of a `match` or a case of a `switch` can never be chosen.',
  explanation:
    'An earlier one has the same value, or the subject cannot have that value. A `default` after arms that cover everything is left alone.',
  examples: {
    wrong: "function size(int $n): string { return match ($n) { 1 => 'one', '2' => 'two', default => 'many' }; }",
    right: "function size(int $n): string { return match ($n) { 1 => 'one', 2 => 'two', default => 'many' }; }",
  },
  visit: {
    Match: (node, context) =>
      checkTests(
        node,
        node.arms.flatMap(({ conditions }) => conditions ?? []),
        context,
      ),
    Switch: (node, context) =>
      checkTests(
        node,
        node.cases.flatMap(({ test }) => test ?? []),
        context,
      ),
  },
});

function checkTests(owner: Match | Switch, tests: readonly Expression[], context: RuleContext): void {
  const operator = owner.kind === 'Match' ? '===' : '==';
  const noun = owner.kind === 'Match' ? 'arm' : 'case';
  const seen = new Set<Type>();
  for (const test of tests) {
    const type = context.typeOf(test);
    if (owner.subject.kind === 'BoolLiteral' || type === NEVER) continue;
    const isFixed = test.kind.endsWith('Literal') || test.kind === 'ClassConstantAccess';
    if (isFixed && finiteValues(type)?.length === 1 && seen.has(type)) {
      context.report(test, `An earlier ${noun} already takes ${describeType(type)}, so this one is never chosen.`, {
        help: 'remove it, or fix its value.',
      });
      continue;
    }
    if (isFixed) seen.add(type);
    if (context.caseSubject(test) === NEVER) return reportExhausted(owner, test, context);
    const found = findRedundancy(test, context, (facts) => {
      const subject = facts.caseSubject(test);
      return subject &&
        subject !== NEVER &&
        comparisonType(operator, subject, facts.typeOf(test), context.phpVersion) === FALSE
        ? true
        : undefined;
    });
    if (found === undefined) continue;
    const subject = describeType(context.caseSubject(test) ?? NEVER);
    context.report(
      test,
      `This ${noun} is never chosen: the subject is ${subject} here, and never ${describeType(type)}.${promiseNote(found)}`,
      { level: found.level, help: 'remove it, or fix its value.' },
    );
  }
}

function reportExhausted({ kind, subject }: Match | Switch, test: Expression, context: RuleContext): void {
  const found = findRedundancy(
    subject,
    context,
    (facts) => (facts.typeOf(subject) !== NEVER && facts.caseSubject(test) === NEVER) || undefined,
  );
  if (found === undefined) return;
  context.report(
    test,
    `This is never chosen: the ${kind === 'Match' ? 'arms' : 'cases'} before it cover ${describeType(context.typeOf(subject))}.${promiseNote(found)}`,
    { level: found.level, help: 'remove it, or fix the subject.' },
  );
}
