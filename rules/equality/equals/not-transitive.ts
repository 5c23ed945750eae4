import { defineRule } from '../../../src/plugin/index.js';
import type { Route } from '../contract/conditions.js';
import { fieldPairOf, onEqualsMethods } from '../contract/equality.js';
import { fieldsOf, type Term } from '../contract/term.js';

export const equalsNotTransitive = defineRule({
  id: 'equals.notTransitive',
  level: 'standard',
  severity: 'warning',
  summary: 'An equality method is satisfied by either of two fields.',
  explanation:
    'If a equals b by one field and b equals c by the other, a need not equal c. What a set holds, or which duplicates are removed, then depends on the order. A tolerance has the same flaw, and is reported at `strict`.',
  examples: {
    wrong:
      'final class Size { public function __construct(public readonly int $w, public readonly int $h) {} public function equals(self $other): bool { return $this->w === $other->w || $this->h === $other->h; } }',
    right:
      'final class Size { public function __construct(public readonly int $w, public readonly int $h) {} public function equals(self $other): bool { return $this->w === $other->w && $this->h === $other->h; } }',
  },
  visit: onEqualsMethods(({ peerRoutes, method }, context) => {
    const help = 'require every field to match, or give the method a name such as matches().';
    const routes = peerRoutes.map(readRoute);
    for (const first of routes) {
      for (const second of routes) {
        const failed = [...first.equal.keys()].find((field) => second.unequal.has(field) && !second.equal.has(field));
        const instead = [...second.equal].find(([field]) => !first.equal.has(field));
        if (failed === undefined || instead === undefined || first.guards !== second.guards) continue;
        return context.report(
          instead[1].at,
          `${method.name}() accepts a match of $${failed} or of $${instead[0]}, so two objects can both equal a third and not each other.`,
          { help },
        );
      }
    }
    const near = peerRoutes.flat().find(({ match, holds }) => holds && match?.by === 'tolerance');
    if (near) {
      context.report(
        near.term.at,
        `${method.name}() allows a tolerance, so two objects can both equal a third and not each other.`,
        {
          level: 'strict',
          help: 'round both values and compare the results.',
        },
      );
    }
  }),
});

/** `guards` are the other tests of state: routes that differ in them are separate cases, and not alternatives. */
function readRoute(route: Route): { equal: Map<string, Term>; unequal: Set<string>; guards: string } {
  const read = { equal: new Map<string, Term>(), unequal: new Set<string>(), guards: '' };
  for (const { term, holds, match } of route) {
    const pair = match && fieldPairOf(match);
    if (!pair || pair.mine !== pair.theirs) read.guards += fieldsOf(term).size > 0 ? `${term.key}:${holds} ` : '';
    else if (holds) read.equal.set(pair.mine, term);
    else read.unequal.add(pair.mine);
  }
  return read;
}
