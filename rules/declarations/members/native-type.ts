import {
  defineRule,
  type IntersectionHint,
  PHP_8_2,
  type RuleContext,
  type TypeHint,
  type TypeKeyword,
  type UnionHint,
} from '../../../src/plugin/index.js';
import { type Fault, fault, repeats, reportFault } from '../fault.js';
import { alternativesOf, hasKeyword, isKeyword, printHint } from '../../shared/hints.js';

const STANDALONE: readonly TypeKeyword[] = ['mixed', 'void', 'never'];

export const nativeType = defineRule({
  id: 'declaration.type',
  level: 'basic',
  severity: 'error',
  summary: 'A native type is malformed, or is not allowed in its place.',
  explanation:
    '`mixed`, `void` and `never` stand alone. `void`, `never` and `static` are only for results, and `callable` is not for properties or constants. A union names nothing twice, and an intersection only classes and interfaces. PHP refuses to compile the file.',
  examples: {
    wrong: 'class Button { public ?callable $onClick = null; }',
    right: 'class Button { public ?Closure $onClick = null; }',
  },
  visit: {
    Parameter: ({ type, promotion }, context) => checkPlace(type, promotion ? 'property' : 'parameter', context),
    Property: ({ type }, context) => checkPlace(type, 'property', context),
    ClassConstant: ({ type }, context) => checkPlace(type, 'constant', context),
    NullableHint(node, context): void {
      const { inner } = node;
      if (inner.kind === 'KeywordHint' && (inner.keyword === 'null' || STANDALONE.includes(inner.keyword)))
        context.report(node, `${inner.keyword} cannot be made nullable.`, { help: 'remove the "?".' });
    },
    UnionHint: (node, context) => reportFault(node, repeatFault(node) ?? unionFault(node, context), context),
    IntersectionHint: (node, context) => reportFault(node, intersectionFault(node) ?? repeatFault(node), context),
  },
});

function checkPlace(hint: TypeHint | null, place: 'parameter' | 'property' | 'constant', context: RuleContext): void {
  if (hint === null) return;
  for (const member of alternativesOf(hint)) {
    if (
      member.kind === 'Name'
        ? member.name === 'static' && place !== 'constant'
        : isKeyword(member, 'void') || isKeyword(member, 'never')
    )
      context.report(member, `${printHint(member)} is only for results, so a ${place} cannot have it.`);
    else if (place !== 'parameter' && isKeyword(member, 'callable'))
      context.report(member, `A ${place} cannot have the type callable.`, {
        help: 'use Closure, or say callable in PHPDoc.',
      });
  }
}

/** In lower case and in order, so that equal types get equal lists. */
function partsOf(hint: TypeHint): string[] {
  return (hint.kind === 'IntersectionHint' ? hint.members : [hint]).map((part) => printHint(part).toLowerCase()).sort();
}

function repeatFault({ members }: UnionHint | IntersectionHint): Fault | undefined {
  const [repeated] = repeats(members, (member) => partsOf(member).join('&'));
  return repeated && fault(`The type names ${printHint(repeated)} twice.`, 'remove one.');
}

function intersectionFault({ members }: IntersectionHint): Fault | undefined {
  const odd = members.find((member) => member.kind !== 'Name' || member.name === 'static');
  return odd && fault(`${printHint(odd)} cannot be part of an intersection, which is only for classes and interfaces.`);
}

function unionFault(node: UnionHint, { phpVersion }: RuleContext): Fault | undefined {
  const { members } = node;
  const alone = STANDALONE.find((keyword) => hasKeyword(node, keyword));
  if (alone)
    return fault(
      `${alone} cannot be part of a union.`,
      alone === 'void' ? 'use null.' : alone === 'mixed' ? 'write mixed alone.' : 'remove it.',
    );
  if (hasKeyword(node, 'true') && hasKeyword(node, 'false'))
    return fault('A union cannot have both true and false.', 'write bool.');
  if (phpVersion < PHP_8_2 && members.every((member) => isKeyword(member, 'false') || isKeyword(member, 'null')))
    return fault('false and null need another type beside them before PHP 8.2.', 'write ?bool.');
  for (const narrow of members) {
    const wide = members.find((member) => member !== narrow && plainlyCovers(member, narrow));
    if (wide)
      return fault(
        `${printHint(wide)} already includes ${printHint(narrow)}, and PHP refuses the redundancy.`,
        `remove ${printHint(narrow)}.`,
      );
  }
  return undefined;
}

/** As far as PHP can tell without loading a class. */
function plainlyCovers(wide: TypeHint, narrow: TypeHint): boolean {
  if (wide.kind !== 'KeywordHint')
    return narrow.kind === 'IntersectionHint' && partsOf(wide).every((part) => partsOf(narrow).includes(part));
  if (wide.keyword === 'bool') return isKeyword(narrow, 'true') || isKeyword(narrow, 'false');
  if (wide.keyword === 'object') return narrow.kind !== 'KeywordHint';
  return wide.keyword === 'iterable' && /^(array|traversable)$/i.test(printHint(narrow));
}
