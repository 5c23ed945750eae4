import { defineRule, stringValues, type Type } from '../../src/plugin/index.js';
import { briefRange } from '../shared/brief-range.js';
import { argumentAt, builtInFunctionName } from './callees.js';
import { patternProblem } from './regex-syntax.js';

const PATTERN_FUNCTIONS: ReadonlySet<string> = new Set([
  'preg_match',
  'preg_match_all',
  'preg_replace',
  'preg_replace_callback',
  'preg_replace_callback_array',
  'preg_filter',
  'preg_split',
  'preg_grep',
]);

export const regexInvalid = defineRule({
  id: 'regex.invalid',
  level: 'basic',
  severity: 'error',
  summary: 'A constant regular expression does not compile.',
  explanation: 'PHP warns, and the function gives false or null whatever the subject.',
  examples: {
    wrong: 'function isCode(string $text): bool { return preg_match("/^([a-z]+$/", $text) === 1; }',
    right: 'function isCode(string $text): bool { return preg_match("/^([a-z]+)$/", $text) === 1; }',
  },
  visit: {
    call(site, context): void {
      const name = builtInFunctionName(site);
      const argument = name && PATTERN_FUNCTIONS.has(name) && site.targets[0] && argumentAt(site.targets[0], 0);
      if (!argument) return;
      for (const pattern of patternsIn(argument.type, name === 'preg_replace_callback_array')) {
        const problem = patternProblem(pattern, context.phpVersion);
        if (problem)
          return context.report(briefRange(argument.node.value), `The regular expression is invalid: ${problem}.`);
      }
    },
  },
});

function patternsIn(type: Type, areKeys: boolean): string[] {
  if (type.kind !== 'array') return stringValues(type) ?? [];
  return type.entries.flatMap((entry) => (areKeys ? String(entry.key) : (stringValues(entry.type) ?? [])));
}
