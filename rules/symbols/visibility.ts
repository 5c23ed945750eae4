import {
  canAccess,
  defineRule,
  type MemberInfo,
  type MemberLookup,
  type Range,
  type RuleContext,
} from '../../src/plugin/index.js';
import { isPartial, loudLookup, onProperties } from './members.js';

const EXPLANATION =
  'A private member is for its own class alone, and a protected one for that class and its relatives. PHP throws an Error.';

export const visibilityMethod = defineRule({
  id: 'visibility.method',
  level: 'basic',
  severity: 'error',
  summary: 'A private or protected method or constructor is called from outside.',
  explanation: EXPLANATION,
  examples: {
    wrong: 'class Cat { protected function purr(): void {} }\nfunction pet(Cat $cat): void { $cat->purr(); }',
    right: 'class Cat { public function purr(): void {} }\nfunction pet(Cat $cat): void { $cat->purr(); }',
  },
  visit: {
    call({ node, lookup }, context): void {
      if (node.kind === 'FunctionCall') return;
      if (node.kind !== 'New') check(node.name, lookup, context);
      else if (node.class.kind !== 'ClassLike') check(node.class, lookup, context);
    },
  },
});

export const visibilityProperty = defineRule({
  id: 'visibility.property',
  level: 'basic',
  severity: 'error',
  summary: 'A private or protected property is used from outside.',
  explanation: EXPLANATION,
  examples: {
    wrong: 'class Cat { protected int $lives = 9; }\nfunction left(Cat $cat): int { return $cat->lives; }',
    right: 'class Cat { public int $lives = 9; }\nfunction left(Cat $cat): int { return $cat->lives; }',
  },
  visit: onProperties((node, context) => check(node.name, loudLookup(node, context), context)),
});

export const visibilityConstant = defineRule({
  id: 'visibility.constant',
  level: 'basic',
  severity: 'error',
  summary: 'A private or protected class constant is read from outside.',
  explanation: EXPLANATION,
  examples: {
    wrong: 'class Cat { protected const LIVES = 9; }\nfunction left(): int { return Cat::LIVES; }',
    right: 'class Cat { public const LIVES = 9; }\nfunction left(): int { return Cat::LIVES; }',
  },
  visit: { ClassConstantAccess: (node, context) => check(node.name, context.constantLookup(node), context) },
});

function check(range: Range, lookup: MemberLookup<MemberInfo> | undefined, context: RuleContext): void {
  if (lookup === undefined) return;
  for (const { member } of lookup.found) {
    if (canAccess(context.scope, member)) continue;
    const caller = context.scope.class?.name ?? 'outside its class';
    return context.report(range, `${member.fullName} is ${member.visibility}, and cannot be used from ${caller}.`, {
      level: isPartial(lookup, 1) ? 'standard' : 'basic',
      help: 'go through a public member, or widen its visibility.',
    });
  }
}
