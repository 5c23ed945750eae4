import {
  builtinClassIs,
  type ClassInfo,
  defineRule,
  describeType,
  everyMember,
  generalize,
  iterableValue,
  membersOf,
  NEVER,
  PHP_7_4,
  type RuleContext,
  type Type,
  upperBound,
  type Visitors,
  withoutNull,
} from '../../../src/plugin/index.js';
import { builtInAncestor } from '../../shared/built-in-ancestor.js';
import { areRelated, classesIn, mayHoldInstance } from '../classes.js';
import { builtinCalled } from '../names.js';
import { LOOSE_EQUALITY, onComparisons, ORDERING } from './sites.js';

const ORDERS_ITS_ARGUMENT = new Set(['sort', 'rsort', 'asort', 'arsort', 'min', 'max']);

const comparisons = onComparisons([...ORDERING, ...LOOSE_EQUALITY], (site, context) => {
  const { by, at, operator, leftType, rightType } = site;
  if (!mayLackOrder(leftType) && !mayLackOrder(rightType)) return;
  if (LOOSE_EQUALITY.includes(operator)) {
    const isInterval = (type: Type): boolean =>
      classesIn(type, context).some((owner) => owner.isSubclassOf('DateInterval'));
    if (context.phpVersion < PHP_7_4 || !isInterval(leftType) || !isInterval(rightType)) return;
    return context.report(at, `${by} cannot compare two DateInterval objects: PHP warns, and finds them unequal.`, {
      help: INTERVAL_CURE,
    });
  }
  const cure = cureFor(leftType, rightType, context);
  if (cure === undefined) return;
  // PHPDoc often says `array` of what holds mixed options.
  const array = leftType.kind === 'array' ? site.left : rightType.kind === 'array' ? site.right : undefined;
  const level = array && context.enforced.typeOf(array).kind === 'mixed' ? 'strict' : undefined;
  const [left, right] = [leftType, rightType].map((type) => describeType(generalize(type)));
  context.report(
    at,
    `There is no order between ${left} and ${right}, so the result of ${by} does not depend on which is greater.`,
    { level, help: cure },
  );
});

const INTERVAL_CURE = 'add each to the same date, and compare the dates.';

const visit: Visitors = {
  ...comparisons,
  call(site, context): void {
    comparisons.call?.(site, context);
    const name = site.node.kind === 'FunctionCall' ? builtinCalled(site) : undefined;
    if (name === undefined || !ORDERS_ITS_ARGUMENT.has(name)) return;
    const [first, second] = site.targets[0]?.arguments ?? [];
    if (!first || first.node.spread || (second && name.endsWith('sort'))) return;
    const [left, right] = second ? [first.type, second.type] : [iterableValue(first.type), iterableValue(first.type)];
    const cure = mayHoldInstance(left) && mayHoldInstance(right) ? cureFor(left, right, context) : undefined;
    if (cure)
      context.report(
        first.node,
        `${name}() needs an order, and values of ${describeType(generalize(left))} have none.`,
        { help: cure },
      );
  },
};

export const orderingUncomparable = defineRule({
  id: 'ordering.uncomparable',
  level: 'basic',
  severity: 'error',
  summary: 'Values that have no order are compared or sorted.',
  explanation:
    'Between enum cases, `DateInterval`s or objects of unrelated classes, `<` and `>` are both false. An array is greater than any number or string, and an object counts as 1 beside a number.',
  examples: {
    wrong:
      'enum Rank: int { case Low = 1; case High = 2; } function isBelow(Rank $a, Rank $b): bool { return $a < $b; }',
    right:
      'enum Rank: int { case Low = 1; case High = 2; } function isBelow(Rank $a, Rank $b): bool { return $a->value < $b->value; }',
  },
  supersedes: ['comparison.constant', 'operator.unsupported', 'equality.juggling'],
  visit,
});

function mayLackOrder(type: Type): boolean {
  return type.kind === 'array' || mayHoldInstance(type);
}

/** Undefined unless every pair of values, null aside, lacks an order. */
function cureFor(left: Type, right: Type, context: RuleContext): string | undefined {
  const [lefts = NEVER, rights = NEVER] = [left, right].map((type) => withoutNull(upperBound(type)));
  let cure: string | undefined;
  const isUnordered = everyMember(lefts, (a) =>
    membersOf(rights).every((b) => (cure = cureForPair(a, b, context) ?? cureForPair(b, a, context))),
  );
  return isUnordered ? cure : undefined;
}

function cureForPair(a: Type, b: Type, context: RuleContext): string | undefined {
  const isNumber = b.kind === 'int' || b.kind === 'float';
  if (a.kind === 'array')
    return isNumber || b.kind === 'string' ? 'compare its count(), or one of its elements.' : undefined;
  const [owner] = a.kind === 'intersection' ? [] : classesIn(a, context);
  const [other] = b.kind === 'intersection' ? [] : classesIn(b, context);
  if (!owner || owner.hasUnknownAncestor) return undefined;
  if (owner.classKind === 'enum') {
    if (!other && !isNumber && b.kind !== 'string') return undefined;
    return owner.backingType ? 'compare the ->value of each case.' : 'give the enum a method that ranks its cases.';
  }
  if (isNumber)
    return isPlain(owner) || owner.isSubclassOf('DateTimeInterface') || owner.isSubclassOf('DateInterval')
      ? 'compare a number that the object holds.'
      : undefined;
  if (!other || other.hasUnknownAncestor) return undefined;
  const builtin = builtInAncestor(owner);
  if (builtin && areRelated(owner, other) && builtinClassIs('uncomparable', builtin.name, context.phpVersion)) {
    return builtin.name === 'DateInterval' ? INTERVAL_CURE : 'compare a value that each holds.';
  }
  const isForeign =
    isPlain(owner) && (isPlain(other) || other.isSubclassOf('DateTimeInterface')) && !areRelated(owner, other);
  return isForeign ? 'compare a value that each holds.' : undefined;
}

/** Only a built-in class can define how it compares, or turn into a number. */
function isPlain(owner: ClassInfo): boolean {
  return owner.classKind === 'class' && builtInAncestor(owner) === undefined;
}
