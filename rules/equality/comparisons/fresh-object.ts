import {
  buildGraph,
  type CallTarget,
  defineRule,
  type Expression,
  type RuleContext,
  type Visitors,
} from '../../../src/plugin/index.js';
import { classesIn, mayHoldInstance } from '../classes.js';
import { isDsCollection, onKeyUses } from '../keys/key-uses.js';
import { equalsMethodOf, isDsKey } from '../names.js';
import { IDENTITY, onComparisons } from './sites.js';

const comparisons = onComparisons(IDENTITY, ({ by, at, left, right, leftType, rightType }, context) => {
  if (
    !mayHoldInstance(leftType) ||
    !(mayHoldInstance(rightType) || rightType.kind === 'mixed' || rightType.kind === 'objectShape')
  ) {
    if (right.kind !== 'New' && right.kind !== 'Clone') return;
  }
  const candidates =
    by.endsWith('()') && right.kind === 'ArrayLiteral' ? right.items.map(({ value }) => value) : [right];
  const fresh = [left, ...candidates].find((side) => isFresh(side, context));
  if (!fresh) return;
  const [owner] = classesIn(context.typeOf(fresh), context);
  const equals = owner && equalsMethodOf(owner, context);
  context.report(
    at,
    `${by} tests for the very same object, and one that has just been made is never the same as another.`,
    {
      help: equals ? `compare them with ${equals.name}().` : 'compare their values.',
    },
  );
});

const keyUses = onKeyUses((use, context) => {
  if (use.stores || !isFresh(use.key, context)) return;
  if (isDsCollection(use) && classesIn(use.type, context).some((owner) => isDsKey(owner) || owner.hasUnknownAncestor))
    return;
  context.report(
    use.key,
    `${use.collection} looks for the very same object, so it never finds one that has just been made.`,
    {
      help: 'look up the object that was stored, or key the collection by a value.',
    },
  );
});

const visit: Visitors = {
  ...comparisons,
  ...keyUses,
  call(site, context): void {
    comparisons.call?.(site, context);
    keyUses.call?.(site, context);
  },
};

export const equalityFreshObject = defineRule({
  id: 'equality.freshObject',
  level: 'basic',
  severity: 'error',
  summary: 'An identity test or look-up is made with an object that has just been created.',
  explanation:
    '`===`, `match`, a strict `in_array()`, `SplObjectStorage` and `WeakMap` ask for the very same object. The result of `new`, `clone` or a factory that always returns one of those is never that object.',
  examples: {
    wrong: "function isEpoch(DateTimeImmutable $day): bool { return $day === new DateTimeImmutable('@0'); }",
    right: "function isEpoch(DateTimeImmutable $day): bool { return $day == new DateTimeImmutable('@0'); }",
  },
  supersedes: ['comparison.constant', 'match.unreachableArm'],
  visit,
});

function isCreation(node: Expression | null): boolean {
  return node?.kind === 'New' || node?.kind === 'Clone';
}

function isFresh(node: Expression, context: RuleContext): boolean {
  if (node.kind !== 'StaticCall' && node.kind !== 'MethodCall') return isCreation(node);
  const targets =
    node.firstClass || (node.kind === 'MethodCall' && node.nullsafe) ? [] : (context.callSite(node)?.targets ?? []);
  const isNamedClass = node.kind === 'StaticCall' && node.class.kind === 'Name' && node.class.name !== 'static';
  return targets.length > 0 && targets.every((target) => alwaysCreates(target, isNamedClass, context));
}

function alwaysCreates({ symbol, returnType }: CallTarget, isNamedClass: boolean, context: RuleContext): boolean {
  if (!symbol || !('owner' in symbol) || returnType.kind !== 'object') return false;
  if (symbol.origin.file === null) return symbol.owner.name === 'DateTimeImmutable';
  if (!isNamedClass && !symbol.isFinal && !symbol.owner.isFinal) return false;
  const { returns } = buildGraph(context.codebase.syntaxOf(symbol)?.body ?? []);
  return returns.length > 0 && returns.every(({ value }) => isCreation(value));
}
