import { defineRule, isSealed } from '../../src/plugin/index.js';
import { argumentAt, builtInFunctionName, calleeRange } from './callees.js';

export const unserializeUnrestricted = defineRule({
  id: 'unserialize.unrestricted',
  level: 'strict',
  severity: 'warning',
  summary: '`unserialize` is called without `allowed_classes`.',
  explanation:
    'Whoever controls the text can then create objects of any class, and so run their `__wakeup` and `__destruct` methods.',
  examples: {
    wrong: 'function load(string $text): mixed { return unserialize($text); }',
    right: 'function load(string $text): mixed { return unserialize($text, ["allowed_classes" => false]); }',
  },
  visit: {
    call(site, context): void {
      const target = site.targets[0];
      if (builtInFunctionName(site) !== 'unserialize' || target === undefined || target.hasOpenSpread) return;
      const options = argumentAt(target, 1)?.type;
      if (
        options &&
        (options.kind !== 'array' || !isSealed(options) || options.entries.some(({ key }) => key === 'allowed_classes'))
      )
        return;
      context.report(calleeRange(site.node), 'unserialize() may create objects of any class here.', {
        help: "pass `['allowed_classes' => false]`, or list the classes.",
      });
    },
  },
});
