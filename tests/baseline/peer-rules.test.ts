import { expect, it } from 'vitest';
import { matchesRulePattern, type Peer, rulesForPeerCode } from '../../src/peer-rules.js';

it.each<[Peer, string, string, string]>([
  ['phpstan', 'argument.type', 'argument.type', 'argument.count'],
  ['phpstan', 'method.nonObject', 'null.access', 'argument.type'],
  ['phpstan', 'booleanAnd.leftAlwaysTrue', 'condition.constant', 'null.access'],
  ['phpstan', 'method.internal', 'internal.access', 'internal.error'],
  ['psalm', 'PossiblyNullReference', 'null.access', 'method.notFound'],
  ['psalm', 'TooFewArguments', 'argument.count', 'argument.type'],
  ['psalm', 'UndefinedDocblockClass', 'class.notFound', 'method.notFound'],
  ['mago', 'possibly-invalid-argument', 'argument.type', 'return.type'],
])('%s %s covers %s but not %s', (peer, code, covered, other) => {
  const covers = (rule: string): boolean =>
    rulesForPeerCode(peer, code).some((pattern) => matchesRulePattern(pattern, rule));
  expect([covers(covered), covers(other)]).toEqual([true, false]);
});

it('maps nothing for a code that it does not know', () => {
  expect(rulesForPeerCode('psalm', 'TaintedSql')).toEqual([]);
});
