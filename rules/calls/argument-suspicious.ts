import { type CallTarget, defineRule, FALSE, isSubtype, NEVER, STRING } from '../../src/plugin/index.js';
import { argumentAt, builtInFunctionName, calleeRange } from './callees.js';

export const argumentSuspicious = defineRule({
  id: 'argument.suspicious',
  level: 'standard',
  severity: 'warning',
  summary: 'A built-in function is called in a way that runs, but can hardly be meant.',
  explanation:
    '`is_a()` is always false for a class name unless its third argument is true. A search within one constant character has its arguments the wrong way round. `printf($text)` takes any `%` in the text for a placeholder.',
  examples: {
    wrong: 'function is_error(string $class): bool { return is_a($class, Exception::class); }',
    right: 'function is_error(string $class): bool { return is_a($class, Exception::class, true); }',
  },
  supersedes: ['condition.constant'],
  visit: {
    call(site, context): void {
      const name = builtInFunctionName(site);
      const target = site.targets[0];
      const found = name && target && !target.hasOpenSpread ? suspicion(name, target) : undefined;
      if (found) context.report(calleeRange(site.node), `${name}() ${found.problem}.`, { help: found.help });
    },
  },
});

function suspicion(name: string, target: CallTarget): { problem: string; help: string } | undefined {
  switch (name) {
    case 'is_a': {
      const subject = argumentAt(target, 0)?.type ?? NEVER;
      if (subject === NEVER || !isSubtype(subject, STRING) || (argumentAt(target, 2)?.type ?? FALSE) !== FALSE)
        return undefined;
      return {
        problem: 'is always false for a string, unless strings are allowed',
        help: 'pass true as the third argument.',
      };
    }
    case 'strpos':
    case 'stripos':
    case 'strrpos':
    case 'strstr':
    case 'str_contains':
    case 'str_starts_with':
    case 'str_ends_with': {
      const [haystack, needle] = [0, 1].map((position) => argumentAt(target, position)?.node.value);
      if (haystack?.kind !== 'StringLiteral' || haystack.value.length > 1 || needle?.kind === 'StringLiteral')
        return undefined;
      return {
        problem: 'searches within a single constant character',
        help: 'pass the text first, and what to look for second.',
      };
    }
    case 'printf':
    case 'sprintf': {
      const [format, value] = target.arguments;
      if (value || format?.type !== STRING || format.node.value.kind !== 'Variable') return undefined;
      return {
        problem: 'is given a variable as its format and no values, so a % in it can throw',
        help: 'use the text as it is.',
      };
    }
    default:
      return undefined;
  }
}
