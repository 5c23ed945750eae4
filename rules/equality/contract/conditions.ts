// The ways in which an equality method can say yes.
import { truthOf } from './evaluate.js';
import { isApplication, isSide, type Term } from './term.js';

/** A method with more ways to succeed than this is left alone. */
const MAX_ROUTES = 200;

export interface Condition {
  readonly term: Term;
  readonly holds: boolean;
  /** Set if the term says that two values are equal. */
  readonly match?: Match;
}

export interface Match {
  readonly left: Term;
  readonly right: Term;
  /** An operator, a function, a `->method`, or `tolerance`. */
  readonly by: string;
  /** The whole test. */
  readonly term: Term;
}

/** Conditions that together make the method return true. */
export type Route = readonly Condition[];

const THREE_WAY = /^(<=>|strcmp|strcasecmp|strnatcmp|strnatcasecmp|bccomp|gmp_cmp|->compare(to)?)$/;

export function acceptingRoutes(result: Term, equalsNames: ReadonlySet<string>): Route[] | undefined {
  let budget = MAX_ROUTES;
  const routesTo = (term: Term, holds: boolean): Route[] => {
    const [first, second, third] = term.operands;
    const known = truthOf(term);
    if (budget < 0 || known !== undefined) return known === holds ? [[]] : [];
    if (term.kind === 'choice' && first && second && third) {
      const routes = [second, third].flatMap((branch) => {
        const rests = routesTo(branch, holds);
        return rests.length === 0
          ? []
          : routesTo(first, branch === second).flatMap((start) => rests.map((rest) => [...start, ...rest]));
      });
      if (routes.length > MAX_ROUTES) budget = -1;
      return routes;
    }
    if (first && isApplication(term, /^(!|\(bool\))$/)) return routesTo(first, holds === (term.name !== '!'));
    if (first && second && isApplication(term, /^===?$/)) {
      const [flag, tested] = first.kind === 'constant' ? [first, second] : [second, first];
      if (flag.kind === 'constant' && /^(true|false)$/.test(flag.name))
        return routesTo(tested, holds === (flag.name === 'true'));
      if (
        flag.kind === 'constant' &&
        flag.name === '0' &&
        (tested.kind === 'choice' || isApplication(tested, THREE_WAY))
      )
        return routesTo(tested, !holds);
    }
    const isThreeWay = isApplication(term, THREE_WAY);
    const isOutside = isApplication(term, /^>=?$/) === (first?.name === 'abs');
    const matches = matchesIn(term, equalsNames);
    if (matches.length === 0) return [[{ term, holds }]];
    const isEqual = isThreeWay || (matches[0]?.by === 'tolerance' && isOutside) ? !holds : holds;
    const conditions = matches.map((match) => ({ term, holds: isEqual, match }));
    return isEqual ? [conditions] : conditions.map((condition) => [condition]);
  };
  const routes = routesTo(result, true);
  return budget < 0 ? undefined : routes;
}

/** The pairs of values that the term compares. Two array literals are compared item by item. */
export function matchesIn(term: Term, equalsNames: ReadonlySet<string>): Match[] {
  const [left, right] = term.operands;
  if (term.kind !== 'apply' || !left || !right) return [];
  if (/^[<>]=?$/.test(term.name)) {
    const difference = [left, right].find((side) => isApplication(side, 'abs'))?.operands[0];
    const [a, b] = difference && isApplication(difference, '-') ? difference.operands : [];
    return a && b ? [{ left: a, right: b, by: 'tolerance', term }] : [];
  }
  const by = term.name;
  if (!/^(===?|hash_equals)$/.test(by) && !THREE_WAY.test(by) && !(by.startsWith('->') && equalsNames.has(by.slice(2))))
    return [];
  const pair = (a: Term, b: Term): Match[] =>
    isApplication(a, '[]') && isApplication(b, '[]') && a.operands.length === b.operands.length && a.operands.length > 0
      ? a.operands.flatMap((item, index) => pair(item, b.operands[index] ?? item))
      : [{ left: a, right: b, by, term }];
  return pair(left, right);
}

/** Whether the route is taken only when both sides are one and the same object. */
export function isIdentityRoute(route: Route): boolean {
  const objectOf = (term: Term): Term | undefined =>
    isApplication(term, /^spl_object_(id|hash)$/) ? term.operands[0] : term;
  return route.some(({ holds, match }) => {
    if (!holds || !match || (match.by !== '===' && match.left.kind === 'object')) return false;
    const sides = [objectOf(match.left), objectOf(match.right)];
    return sides.some((side) => isSide(side, 'this')) && sides.some((side) => isSide(side, 'other'));
  });
}

/** The classes that the route needs the argument to be an instance of. */
export function classesRequiredBy(route: Route): string[] {
  return route.flatMap(({ term, holds }) => {
    const [subject, name] = term.operands;
    return holds && isApplication(term, 'instanceof') && isSide(subject, 'other') && name?.kind === 'constant'
      ? name.name
      : [];
  });
}
