import fc from 'fast-check';
import { expect, test } from 'vitest';
import { closestName } from '../../src/did-you-mean.js';

test.each([
  ['strlne', ['strlen', 'strrev'], 'strlen'],
  ['getname', ['getNames', 'getName'], 'getName'],
  ['cat', ['cat', 'cut', 'bat'], 'bat'],
  ['id', ['is'], undefined],
  ['total', ['title'], undefined],
  ['Acme\\Shop\\Cat', ['Acme\\Shop\\Dog'], undefined],
  ['Acme\\Shop\\Invioce', ['Acme\\Shop\\Invoice'], 'Acme\\Shop\\Invoice'],
])('%s among %j is %s', (name, candidates, expected) => {
  expect(closestName(name, candidates)).toBe(expected);
});

test('the order of the candidates does not matter', () => {
  const word = fc.stringMatching(/^[abA]{6,10}$/);
  const property = fc.property(word, fc.array(word, { minLength: 10 }), (name, candidates) => {
    expect(closestName(name, candidates)).toBe(closestName(name, candidates.toReversed()));
  });
  fc.assert(property, { seed: 1 });
});
