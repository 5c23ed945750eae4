import { expect, test } from 'vitest';
import { callsRules } from '../../../rules/calls/index.js';
import { checkCode, type Level } from '../../../src/plugin/index.js';
import { testMarkedFiles, withRules } from '../../support/marked-files.js';

const options = withRules(callsRules);

testMarkedFiles(import.meta.url, options);

function pass(given: string, expected: string, level: Level = 'standard'): string[] {
  const code = `<?php /** @param ${expected} $x */ function take($x) {} /** @param ${given} $x */ function give($x) { take($x); }`;
  return checkCode(code, { ...options, level }).map(({ severity }) => severity);
}

test.each([
  ['array', 'int', ['error'], ['error']],
  ['int|null', 'int', [], ['error']],
  ['list<int|null>', 'list<int>', [], ['error']],
  ['string', 'literal-string', [], ['error']],
  ['string', 'non-empty-string', [], ['warning']],
  ['array<int, int>', 'list<int>', [], ['warning']],
  ['Exception', 'LogicException', [], ['warning']],
  ['mixed', 'int', [], []],
])('%s into %s is graded by level', (given, expected, atBasic, atStandard) => {
  expect([pass(given, expected, 'basic'), pass(given, expected)]).toEqual([atBasic, atStandard]);
});

test('the message names the member that does not fit', () => {
  const [finding] = checkCode('<?php function f(string|array $text) { strlen($text); }', options);
  expect(finding?.message).toBe('Parameter $string of strlen() expects string, but the value may be array.');
});
