import {
  BOOL,
  defineRule,
  describeType,
  isMixed,
  someMember,
  subtract,
  NEVER,
  truthyPart,
} from '../../src/plugin/index.js';

export const matchNonBoolArm = defineRule({
  id: 'match.nonBoolArm',
  level: 'standard',
  severity: 'error',
  summary: 'An arm of `match (true)` has a condition that can be truthy without being `true`.',
  explanation:
    '`match` compares with `===`, so a truthy 1, string or object does not select the arm as it would select an `if`.',
  examples: {
    wrong:
      "function kind(string $text): string { return match (true) { preg_match('/^\\d/', $text) => 'number', default => 'word' }; }",
    right:
      "function kind(string $text): string { return match (true) { preg_match('/^\\d/', $text) === 1 => 'number', default => 'word' }; }",
  },
  supersedes: ['match.unreachableArm'],
  visit: {
    Match({ subject, arms }, context): void {
      if (subject.kind !== 'BoolLiteral' || !subject.value) return;
      for (const test of arms.flatMap(({ conditions }) => conditions ?? [])) {
        const type = context.typeOf(test);
        if (someMember(type, isMixed) || truthyPart(subtract(type, BOOL)) === NEVER) continue;
        context.report(
          test,
          `This condition is ${describeType(type)}, and match (true) takes the arm only for true itself.`,
          { help: 'compare it, or cast it with (bool).' },
        );
      }
    },
  },
});
