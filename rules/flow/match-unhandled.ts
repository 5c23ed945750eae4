import { defineRule, describeType, finiteValues, isMixed, isReachable, NEVER } from '../../src/plugin/index.js';

export const matchUnhandled = defineRule({
  id: 'match.unhandled',
  level: 'standard',
  severity: 'error',
  summary: 'A `match` has no arm for some value of its subject.',
  explanation:
    'PHP throws an UnhandledMatchError for such a value. Where the subject is `mixed` or `true`, or the error is caught, this is reported at `strict` only.',
  examples: {
    wrong:
      'enum Light { case Red; case Green; }\nfunction go(Light $light): bool { return match ($light) { Light::Green => true }; }',
    right:
      'enum Light { case Red; case Green; }\nfunction go(Light $light): bool { return match ($light) { Light::Green => true, Light::Red => false }; }',
  },
  visit: {
    Match(node, context): void {
      const left = context.unmatchedType(node);
      if (
        left === NEVER ||
        left.kind === 'unknown' ||
        node.arms.some(({ conditions }) => conditions === null) ||
        !isReachable(context.reachOf(node.subject))
      )
        return;
      const tests = node.arms.flatMap(({ conditions }) => conditions ?? []);
      const isInDoubt = isMixed(left) || tests.some((test) => finiteValues(context.typeOf(test))?.length !== 1);
      let isCaught = false;
      for (
        let parent = context.parentOf(node);
        parent && parent !== context.scope.function;
        parent = context.parentOf(parent)
      ) {
        isCaught ||=
          parent.kind === 'Try' &&
          parent.catches.some(({ classes }) => classes.some(({ name }) => name === 'UnhandledMatchError'));
      }
      const values = node.subject.kind === 'BoolLiteral' ? 'when no condition holds' : `for ${describeType(left)}`;
      context.report(node.subject, `This match has no arm ${values}, and then throws.`, {
        level: isInDoubt || isCaught ? 'strict' : 'standard',
        help: 'add the missing arms, or a default.',
      });
    },
  },
});
