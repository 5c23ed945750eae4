// What each group of a pattern captures, and which groups take part in a match.
import {
  intersect,
  NEVER,
  NON_EMPTY_STRING,
  NON_FALSY_STRING,
  NUMERIC_STRING,
  STRING,
  stringLiteral,
  type Type,
  union,
  unionOf,
} from '../../../plugin/index.js';
import { combinations } from '../arguments.js';
import { parseRegex, type Regex, type RegexNode } from './parser.js';

export interface Captures {
  /** By group number; 0 is the whole match. */
  readonly types: readonly Type[];
  readonly names: readonly (string | undefined)[];
  /** The groups that take part in every match. */
  readonly certain: ReadonlySet<number>;
  /** The sets of groups that can take part together, where the pattern chooses between a few. */
  readonly alternatives: readonly ReadonlySet<number>[] | undefined;
}

/** The texts of a group that are listed one by one. */
const MAX_LISTED_TEXTS = 16;
/** The characters of a class that are listed: `[+-]` is a choice of signs, while `[a-z]` is just a letter. */
const MAX_LISTED_CHARACTERS = 4;
const MAX_ALTERNATIVES = 6;
/** Patterns are few and are met again on every pass over a loop. The cap only bounds a long-lived process. */
const MAX_CACHED_PATTERNS = 5000;

function childrenIn(node: RegexNode): readonly RegexNode[] {
  if ('items' in node) return node.items;
  return 'inner' in node && node.inner ? [node.inner] : [];
}

function textsOf(node: RegexNode): string[] | undefined {
  const texts = listTexts(node);
  return texts && texts.length <= MAX_LISTED_TEXTS ? texts : undefined;
}

function listTexts(node: RegexNode): string[] | undefined {
  switch (node.kind) {
    case 'character':
      return node.options !== undefined && node.options.length <= MAX_LISTED_CHARACTERS
        ? node.options.split('')
        : undefined;
    case 'assertion':
      return [''];
    case 'anything':
      return undefined;
    case 'capture':
      return textsOf(node.inner);
    case 'repeat': {
      const texts = node.max === 1 ? textsOf(node.inner) : undefined;
      return texts && node.min === 0 ? ['', ...texts] : texts;
    }
    case 'sequence':
      return combinations(node.items.map(textsOf))?.map((parts) => parts.join(''));
    case 'choice': {
      const lists = node.items.map(textsOf);
      return lists.every((list) => list !== undefined) ? lists.flat() : undefined;
    }
  }
}

function shortestLength(node: RegexNode): number {
  if (node.kind === 'character') return 1;
  if (node.kind === 'assertion' || node.kind === 'anything') return 0;
  const lengths = childrenIn(node).map(shortestLength);
  const length = node.kind === 'choice' ? Math.min(...lengths) : lengths.reduce((sum, one) => sum + one, 0);
  return node.kind === 'repeat' ? length * node.min : length;
}

function consistsOf(node: RegexNode, allowed: RegExp): boolean {
  if (node.kind === 'character') return node.options !== undefined && allowed.test(node.options);
  return (
    node.kind === 'assertion' ||
    (node.kind !== 'anything' && childrenIn(node).every((child) => consistsOf(child, allowed)))
  );
}

function describedText(node: RegexNode): Type {
  const length = shortestLength(node);
  if (length > 1 || (length > 0 && consistsOf(node, /^[^0]*$/))) return NON_FALSY_STRING;
  return length > 0 ? NON_EMPTY_STRING : STRING;
}

function capturedText(node: RegexNode): Type {
  const texts = textsOf(node);
  if (texts) return unionOf(texts.map(stringLiteral));
  if (!consistsOf(node, /^\d*$/)) return describedText(node);
  return shortestLength(node) > 0
    ? intersect(describedText(node), NUMERIC_STRING)
    : union(stringLiteral(''), NUMERIC_STRING);
}

function certainGroups(node: RegexNode): number[] {
  if ((node.kind === 'repeat' && node.min === 0) || (node.kind === 'assertion' && node.isNegative)) return [];
  const lists = childrenIn(node).map(certainGroups);
  if (node.kind === 'choice') return lists.reduce((shared, list) => shared.filter((index) => list.includes(index)));
  return node.kind === 'capture' ? [node.index, ...lists.flat()] : lists.flat();
}

/** Undefined when there are too many, or when a repeated choice lets groups from several rounds mix. */
function participants(node: RegexNode): number[][] | undefined {
  if (node.kind === 'assertion' && node.isNegative) return [[]];
  const lists = childrenIn(node).map(participants);
  if (!lists.every((list) => list !== undefined)) return undefined;
  let sets = node.kind === 'choice' ? lists.flat() : combinations(lists)?.map((parts) => parts.flat());
  if (sets === undefined || (node.kind === 'repeat' && node.max > 1 && sets.length > 1)) return undefined;
  if (node.kind === 'capture') sets = sets.map((set) => [node.index, ...set]);
  if (node.kind === 'repeat' && node.min === 0) sets = [[], ...sets];
  const distinct = [...new Map(sets.map((set) => [set.join(), set])).values()];
  return distinct.length > MAX_ALTERNATIVES ? undefined : distinct;
}

function analyse({ root, names, resetsStart }: Regex): Captures {
  const types = [resetsStart ? STRING : describedText(root)];
  let hasChoice = false;
  const visit = (node: RegexNode, isInChoice: boolean): void => {
    if (node.kind === 'capture') {
      types[node.index] = union(types[node.index] ?? NEVER, capturedText(node.inner));
      hasChoice ||= isInChoice;
    }
    for (const child of childrenIn(node)) visit(child, isInChoice || node.kind === 'choice');
  };
  visit(root, false);
  return {
    types,
    names: [undefined, ...names],
    certain: new Set([0, ...certainGroups(root)]),
    alternatives: hasChoice ? participants(root)?.map((set) => new Set([0, ...set])) : undefined,
  };
}

const cache = new Map<string, Captures | undefined>();

export function capturesOf(pattern: string): Captures | undefined {
  if (!cache.has(pattern)) {
    if (cache.size >= MAX_CACHED_PATTERNS) cache.clear();
    const regex = parseRegex(pattern);
    cache.set(pattern, regex && analyse(regex));
  }
  return cache.get(pattern);
}
