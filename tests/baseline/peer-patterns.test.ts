import { expect, test } from 'vitest';
import { builtinRules } from '../../rules/index.js';
import { matchesRulePattern, PEER_TABLES } from '../../src/peer-rules.js';

test.each(Object.entries(PEER_TABLES))('every pattern for %s matches a rule', (_, table) => {
  const patterns = new Set(table.flatMap(([, rules]) => rules.split(' ')));
  const unmatched = [...patterns].filter((pattern) => !builtinRules.some(({ id }) => matchesRulePattern(pattern, id)));
  expect(unmatched).toEqual([]);
});
