// The outcomes come from real PHP, through scripts/record-calls.mjs.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { callsRules } from '../../../rules/calls/index.js';
import { checkCode, PHP_8_2 } from '../../../src/plugin/index.js';
import { withRules } from '../../support/marked-files.js';

const recorded = JSON.parse(readFileSync(new URL('php-outcomes.json', import.meta.url), 'utf8')) as Record<
  string,
  string
>;

function predict(statement: string): string {
  const findings = checkCode(`<?php ${statement}`, { ...withRules(callsRules), phpVersion: PHP_8_2 });
  const error = findings.find(({ severity }) => severity === 'error');
  return error === undefined ? 'fine' : error.rule === 'int.lossyCoercion' ? 'deprecated' : 'refused';
}

test('conversions, formats and patterns get an error exactly where PHP objects', () => {
  const wrong = Object.entries(recorded).filter(([statement, outcome]) => predict(statement) !== outcome);
  expect(wrong.map((entry) => entry.join(' is '))).toEqual([]);
});
