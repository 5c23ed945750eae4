import { defineRule, describeType, isMixed, isReachable, NEVER, relate, subtract } from '../../src/plugin/index.js';

export const assertionImpossible = defineRule({
  id: 'assertion.impossible',
  level: 'standard',
  severity: 'warning',
  summary: 'A function that asserts a type is given a value that can never pass.',
  explanation:
    'By its `@phpstan-assert` or `@psalm-assert` tag, the call always throws. Often the arguments are the wrong ones.',
  examples: {
    wrong:
      '/** @phpstan-assert string $value */\nfunction need_text(mixed $value): void { is_string($value) or throw new TypeError(); }\nneed_text(42);',
    right:
      "/** @phpstan-assert string $value */\nfunction need_text(mixed $value): void { is_string($value) or throw new TypeError(); }\nneed_text('42');",
  },
  visit: {
    call({ node, targets: [target, other] }, context): void {
      if (!target || other || target.signature.assertions.length === 0 || !isReachable(context.reachOf(node))) return;
      for (const { when, parameter, path, type, negated, oneWay } of target.signature.assertions) {
        const argument = target.arguments.find((bound) => bound.parameter?.name === parameter);
        if (when !== 'always' || path.length > 0 || type === 'truthy' || !argument || argument.type === NEVER) continue;
        if (argument.node.spread) continue;
        const asserted = target.resolve(type);
        const given = context.enforced.typeOf(argument.node.value);
        if (given === NEVER || asserted === NEVER || isMixed(asserted)) continue;
        const fails = negated ? !oneWay && subtract(given, asserted) === NEVER : relate(given, asserted) === 'no';
        if (fails)
          context.report(
            argument.node,
            `This is ${describeType(given)}, so the assertion that it is ${negated ? 'not ' : ''}${describeType(asserted)} always fails.`,
            { help: 'assert the type that is meant, or pass the right value.' },
          );
      }
    },
  },
});
