import {
  builtinAvailability,
  closestName,
  defineRule,
  type DocReading,
  type RuleContext,
} from '../../../src/plugin/index.js';
import { closestSymbol, shortName } from '../../symbols/suggestions.js';
import { firstLineOf, isPrefixed, isReplaced, onDocs, rangeAt } from '../docs.js';

type Mention = DocReading['classes'][number];

const KEYWORDS = [
  'array',
  'bool',
  'boolean',
  'callable',
  'false',
  'float',
  'int',
  'integer',
  'iterable',
  'mixed',
  'null',
  'object',
  'resource',
  'string',
  'true',
  'void',
];
/** Capitalised words that start a sentence far more often than they name a class. */
const SENTENCE_START =
  /^(?:A|An|The|If|When|Whether|On|In|This|Returns?|Throws|Always|Nothing|None|No|Not|See|Any|All|Same|Either)$/;

export const phpdocUnknownClass = defineRule({
  id: 'phpdoc.unknownClass',
  level: 'standard',
  severity: 'error',
  summary: 'A PHPDoc type names a class, template or alias that is declared nowhere.',
  explanation:
    'Nothing is checked against an unknown type. Most often an import is missing. A sentence in place of a type, as in `@return the total`, is not reported.',
  examples: {
    wrong: '/** @param list<DateTimeImutable> $days */\nfunction book(array $days): void {}',
    right: '/** @param list<DateTimeImmutable> $days */\nfunction book(array $days): void {}',
  },
  visit: onDocs((doc, node, context) => {
    for (const mention of doc.classes) {
      const { name, written, offset, tag } = mention;
      if (context.codebase.findClass(name) || isProse(doc, mention) || isReplaced(doc, tag)) continue;
      // A comment costs nothing at run time, so it may name a class that only another version of PHP has.
      if (context.isOptional(node) || context.mayExist('class', name) || builtinAvailability('class', name)) continue;
      if (doc.classes.find((other) => other.name === name && !isReplaced(doc, other.tag)) !== mention) continue;
      context.report(rangeAt(doc, offset, written), `@${tag.written} names the class ${name}, which is not found.`, {
        help: cureFor(mention, context),
      });
    }
  }),
});

function isProse(doc: DocReading, { tag, written }: Mention): boolean {
  if (isPrefixed(tag) || ('variable' in tag && tag.variable !== null)) return false;
  const line = firstLineOf(doc, tag);
  if (!line.startsWith(written) || !/^(?:[\s,.:]|$)/.test(line.slice(written.length))) return false;
  if (tag.kind === 'use' || SENTENCE_START.test(written)) return true;
  return line !== written && /^[a-z]+$/.test(written) && closestName(written, KEYWORDS) === undefined;
}

function cureFor({ name, written }: Mention, { codebase }: RuleContext): string {
  const global = codebase.findClass(shortName(name));
  if (global) return `did you mean \\${global.name}? Import it with \`use\`, or write the backslash.`;
  const closest = closestName(written, KEYWORDS) ?? closestSymbol(codebase, 'class', name);
  return closest ? `did you mean ${closest}?` : 'import it with `use`, or declare it with @template or @phpstan-type.';
}
