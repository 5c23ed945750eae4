import {
  arrayValues,
  builtinClassIs,
  type ClassInfo,
  defineRule,
  membersOf,
  type RuleContext,
  type Type,
} from '../../../src/plugin/index.js';
import { builtInAncestor } from '../../shared/built-in-ancestor.js';
import { areRelated, classesIn, mayHoldInstance } from '../classes.js';
import { LOOSE_EQUALITY, onComparisons, strictForm } from './sites.js';

/** Further down, a property is too far from what the comparison is about to be worth a finding. */
const MAX_PROPERTY_DEPTH = 2;

/** Types that cannot be instantiated to ask PHP, each with a recorded class that compares as all its instances do. */
const STAND_INS: ReadonlyMap<string, string> = new Map([
  ['DOMNode', 'DOMElement'],
  ['SplHeap', 'SplMinHeap'],
  ['Ds\\Collection', 'Ds\\Vector'],
  ['Ds\\Sequence', 'Ds\\Vector'],
  ['Ds\\Seq', 'Ds\\Vector'],
  ['Ds\\Heap', 'Ds\\PriorityQueue'],
]);

export const equalityOpaque = defineRule({
  id: 'equality.opaque',
  level: 'basic',
  severity: 'error',
  summary: '`==` is used on objects whose contents it cannot see.',
  explanation:
    '`==` compares declared properties. Classes such as `SplQueue`, `SplFileInfo`, `DOMElement` and `Ds\\Set` keep their contents elsewhere, so any two of them are equal. An object that holds one in a property is reported as a warning.',
  examples: {
    wrong: 'function same(SplFileInfo $a, SplFileInfo $b): bool { return $a == $b; }',
    right: 'function same(SplFileInfo $a, SplFileInfo $b): bool { return $a->getPathname() === $b->getPathname(); }',
  },
  supersedes: ['equality.juggling'],
  visit: onComparisons(LOOSE_EQUALITY, (site, context) => {
    const lefts = comparedClasses(site.leftType, context);
    const rights = lefts.length > 0 ? comparedClasses(site.rightType, context) : [];
    for (const left of lefts) {
      const right = rights.find((each) => areRelated(left, each));
      const owner = right && (right.isSubclassOf(left.name) ? right : left);
      if (!owner) continue;
      if (isOpaque(owner, context)) {
        return context.report(
          site.at,
          `${site.by} cannot see the contents of ${owner.name}, so it finds any two of them equal.`,
          {
            help: `compare what they hold or, to test for the same object, ${strictForm(site)}.`,
          },
        );
      }
      const hidden = hiddenProperty(owner, MAX_PROPERTY_DEPTH, context);
      if (hidden === undefined) continue;
      return context.report(
        site.at,
        `${site.by} cannot see the contents of ${hidden}, so it finds objects equal that differ only there.`,
        {
          level: 'standard',
          severity: 'warning',
          help: `compare the contents yourself or, to test for the same object, ${strictForm(site)}.`,
        },
      );
    }
  }),
});

/** `==` compares the elements of arrays by `==` too. */
function comparedClasses(type: Type, context: RuleContext): ClassInfo[] {
  if (type.kind === 'array') return comparedClasses(arrayValues(type), context);
  if (type.kind === 'union') return membersOf(type).flatMap((member) => comparedClasses(member, context));
  return mayHoldInstance(type) ? classesIn(type, context) : [];
}

function isOpaque(owner: ClassInfo, { phpVersion }: RuleContext): boolean {
  // A subclass's own properties may tell its instances apart.
  if (
    owner.origin.file !== null &&
    owner.properties().some(({ origin, isStatic, isMagic }) => origin.file !== null && !isStatic && !isMagic)
  )
    return false;
  for (let builtin = builtInAncestor(owner); builtin; builtin = builtin.parent) {
    if (builtinClassIs('alwaysEqual', STAND_INS.get(builtin.name) ?? builtin.name, phpVersion)) return true;
  }
  return false;
}

function hiddenProperty(owner: ClassInfo, depth: number, context: RuleContext): string | undefined {
  if (depth === 0 || builtInAncestor(owner)) return undefined;
  for (const { type, fullName, isStatic, isMagic } of owner.properties()) {
    if (isStatic || isMagic) continue;
    for (const held of comparedClasses(type, context)) {
      const hidden = isOpaque(held, context)
        ? `the ${held.name} in ${fullName}`
        : hiddenProperty(held, depth - 1, context);
      if (hidden) return hidden;
    }
  }
  return undefined;
}
