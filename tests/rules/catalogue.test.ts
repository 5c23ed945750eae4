import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { builtinRules } from '../../rules/index.js';
import { ruleReference } from '../../scripts/lib/rule-reference.mjs';
import { checkCode, parsePhpVersion, type Rule } from '../../src/plugin/index.js';
import { listRules } from '../../src/run/index.js';
import { withRules } from '../support/marked-files.js';

function rulesFoundIn(code: string, { level, examples }: Rule): string[] {
  const options = { ...withRules(builtinRules), level, phpVersion: parsePhpVersion(examples.phpVersion ?? '') };
  return checkCode(`<?php\n${code}`, options).map(({ rule }) => rule);
}

describe.each(builtinRules)('$id', (rule) => {
  test('reports its wrong example', () => {
    expect(rulesFoundIn(rule.examples.wrong, rule)).toContain(rule.id);
  });

  test('no rule reports its right example', () => {
    expect(rulesFoundIn(rule.examples.right, rule)).toEqual([]);
  });
});

test('a rule supersedes only rules that exist', () => {
  const ids = builtinRules.map(({ id }) => id);
  expect(builtinRules.flatMap(({ supersedes = [] }) => supersedes.filter((id) => !ids.includes(id)))).toEqual([]);
});

test('docs/rules.md is up to date; npm run docs rewrites it', async () => {
  expect(readFileSync('docs/rules.md', 'utf8')).toBe(ruleReference(await listRules({ root: process.cwd() })));
});
