import { closestName, defineRule, type DocFault, type DocReading } from '../../../src/plugin/index.js';
import { firstLineOf, isPrefixed, isReplaced, onDocs, rangeAt } from '../docs.js';

/** Tags that were never meant for prose. */
const STRUCTURED_TAG = /^(?:template|extends$|implements$|method$|mixin$|param-|assert-|require-)/;
/** The start of a generic type, shape or callable, or brackets with no word of prose. */
const STRUCTURED_TYPE = /^[\w\\|?-]*(?:\w[<{]|(?:callable|Closure)\()|^[[(]\S*(?:\s+\$\w+)?$/;
const WORD = /^[\w\\:*-]+/;
const HYPHENATED_KEYWORDS = [
  'array-key',
  'callable-string',
  'class-string',
  'literal-string',
  'lowercase-string',
  'negative-int',
  'non-empty-array',
  'non-empty-list',
  'non-empty-string',
  'non-falsy-string',
  'non-negative-int',
  'numeric-string',
  'positive-int',
];

function isMeantAsType(doc: DocReading, { tag }: DocFault): boolean {
  return isPrefixed(tag) || STRUCTURED_TAG.test(tag.written) || STRUCTURED_TYPE.test(firstLineOf(doc, tag));
}

function wordAt(doc: DocReading, offset: number): string {
  return WORD.exec(doc.text.slice(offset))?.[0] ?? '';
}

export const phpdocSyntax = defineRule({
  id: 'phpdoc.syntax',
  level: 'standard',
  severity: 'error',
  summary: 'A PHPDoc tag cannot be parsed.',
  explanation:
    'The tag is ignored, so the type that it was meant to give is not checked. A plain tag that holds prose or an old notation is a warning, and only at `strict`.',
  examples: {
    wrong: '/** @param array<int, string $names */\nfunction greet(array $names): void {}',
    right: '/** @param array<int, string> $names */\nfunction greet(array $names): void {}',
  },
  visit: onDocs((doc, _, context) => {
    for (const problem of doc.problems) {
      if (problem.about !== 'syntax') continue;
      const { tag, message } = problem;
      const isFault = isMeantAsType(doc, problem);
      context.report(rangeAt(doc, tag.offset, `@${tag.written}`), `@${tag.written} cannot be read: ${message}.`, {
        level: isFault ? 'standard' : 'strict',
        severity: isFault ? 'error' : 'warning',
        help: 'correct the tag; until then it is ignored.',
      });
    }
  }),
});

export const phpdocInvalidType = defineRule({
  id: 'phpdoc.invalidType',
  level: 'standard',
  severity: 'error',
  summary: 'A PHPDoc type parses but means nothing: an unknown keyword, an empty range, or an impossible array key.',
  explanation: 'The type is ignored or widened, so less is checked than its author believes.',
  examples: {
    wrong: '/** @param int<10, 1> $stars */\nfunction rate(int $stars): void {}',
    right: '/** @param int<1, 10> $stars */\nfunction rate(int $stars): void {}',
  },
  visit: onDocs((doc, _, context) => {
    for (const problem of doc.problems) {
      const { tag, about, message, offset } = problem;
      if (about !== 'type' || isReplaced(doc, tag)) continue;
      const word = wordAt(doc, offset);
      const closest =
        HYPHENATED_KEYWORDS.includes(word) || !word.includes('-') ? undefined : closestName(word, HYPHENATED_KEYWORDS);
      if (closest === undefined && !isMeantAsType(doc, problem)) continue;
      context.report(rangeAt(doc, offset, word), `In @${tag.written}, ${message}.`, {
        help: closest ? `did you mean ${closest}?` : 'correct the type.',
      });
    }
  }),
});

export const phpdocUnknownConstant = defineRule({
  id: 'phpdoc.unknownConstant',
  level: 'standard',
  severity: 'error',
  summary: 'A PHPDoc type names a class constant that does not exist.',
  explanation: 'The type is unknown, so nothing is checked against it.',
  examples: {
    wrong: 'final class Door { const OPEN = 1; }\n/** @param Door::SHUT $state */\nfunction set(int $state): void {}',
    right: 'final class Door { const OPEN = 1; }\n/** @param Door::OPEN $state */\nfunction set(int $state): void {}',
  },
  visit: onDocs((doc, _, context) => {
    for (const { tag, about, message, offset } of doc.problems) {
      if (about !== 'constant') continue;
      const word = wordAt(doc, offset);
      const isOfUser = context.scope.class?.classKind === 'trait' && /^(?:self|static)::/.test(word);
      // `Foo::bar()` is prose about a method, and a subclass may declare what `static::` asks for.
      if (isOfUser || word.startsWith('static::') || doc.text[offset + word.length] === '(') continue;
      context.report(rangeAt(doc, offset, word), `In @${tag.written}, ${message}.`, {
        help: 'name a constant that exists.',
      });
    }
  }),
});

export const phpdocUnknownAlias = defineRule({
  id: 'phpdoc.unknownAlias',
  level: 'standard',
  severity: 'error',
  summary: 'A type alias is imported from a class that does not declare it.',
  explanation: 'The alias is unknown wherever it is used, so nothing is checked against it.',
  examples: {
    wrong: 'final class Table {}\n/** @phpstan-import-type Row from Table */\nfinal class Report {}',
    right:
      '/** @phpstan-type Row array{id: int} */\nfinal class Table {}\n/** @phpstan-import-type Row from Table */\nfinal class Report {}',
  },
  visit: onDocs((doc, _, context) => {
    for (const { about, message, offset } of doc.problems)
      if (about === 'import')
        context.report(rangeAt(doc, offset, wordAt(doc, offset)), `${message}.`, {
          help: 'declare it there with @phpstan-type, or import it from the class that does.',
        });
  }),
});
