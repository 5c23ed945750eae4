// Every construct that compares two values, in one form.
import {
  type ComparisonOperator,
  type Expression,
  iterableValue,
  NEVER,
  type Range,
  type RuleContext,
  truthiness,
  type Type,
  type Visitors,
} from '../../../src/plugin/index.js';
import { briefRange, isBrief } from '../../shared/brief-range.js';
import { builtinCalled } from '../names.js';

export interface ComparisonSite {
  /** How a message names the construct: `==`, `switch` or `in_array()`. */
  readonly by: string;
  readonly operator: ComparisonOperator;
  readonly at: Range;
  readonly left: Expression;
  /** For a search, the array that is searched. */
  readonly right: Expression;
  readonly leftType: Type;
  /** For a search, the type of the elements. */
  readonly rightType: Type;
}

export const LOOSE_EQUALITY: readonly ComparisonOperator[] = ['==', '!='];
export const IDENTITY: readonly ComparisonOperator[] = ['===', '!=='];
export const ORDERING: readonly ComparisonOperator[] = ['<', '<=', '>', '>=', '<=>'];

/** The positions of the needle and the haystack. The flag for strictness comes third. */
const SEARCHES: ReadonlyMap<string, readonly [number, number]> = new Map([
  ['in_array', [0, 1]],
  ['array_search', [0, 1]],
  ['array_keys', [1, 0]],
]);

export function onComparisons(
  operators: readonly ComparisonOperator[],
  visit: (site: ComparisonSite, context: RuleContext) => void,
): Visitors {
  const wanted = new Set(operators);
  const offer = (
    by: string,
    operator: ComparisonOperator,
    at: Range,
    left: Expression,
    right: Expression,
    context: RuleContext,
    rightType = context.typeOf(right),
  ): void => {
    const leftType = context.typeOf(left);
    if (leftType !== NEVER && rightType !== NEVER)
      visit({ by, operator, at, left, right, leftType, rightType }, context);
  };
  return {
    Comparison(node, context): void {
      if (wanted.has(node.operator) && !context.isOverloaded(node))
        offer(
          node.operator,
          node.operator,
          isBrief(node) ? node : briefRange(node.left),
          node.left,
          node.right,
          context,
        );
    },
    Switch({ subject, cases }, context): void {
      if (!wanted.has('==') || subject.kind === 'BoolLiteral') return;
      for (const { test } of cases) if (test) offer('switch', '==', test, subject, test, context);
    },
    Match({ subject, arms }, context): void {
      if (!wanted.has('===')) return;
      for (const { conditions } of arms)
        for (const test of conditions ?? []) offer('match', '===', test, subject, test, context);
    },
    call(site, context): void {
      const name = site.node.kind === 'FunctionCall' ? builtinCalled(site) : undefined;
      const positions = name === undefined ? undefined : SEARCHES.get(name);
      const [target] = site.targets;
      if (!positions || !target || site.node.args.some(({ spread }) => spread)) return;
      const [needle, haystack, strict] = [...positions, 2].map((index) =>
        target.arguments.find(({ parameter }) => parameter === target.signature.parameters[index]),
      );
      const isStrict = strict ? truthiness(strict.type) : 'no';
      const operator = isStrict === 'yes' ? '===' : '==';
      if (!needle || !haystack || isStrict === 'maybe' || !wanted.has(operator)) return;
      const at = briefRange(site.node);
      const elements = haystack.type.kind === 'unknown' ? haystack.type : iterableValue(haystack.type);
      offer(`${name}()`, operator, at, needle.node.value, haystack.node.value, context, elements);
    },
  };
}

/** How to make the comparison strict. */
export function strictForm({ by }: ComparisonSite): string {
  return by === 'switch'
    ? 'use match, which compares with ==='
    : by.endsWith('()')
      ? `pass true as the third argument of ${by}`
      : `use ${by}=`;
}
