import {
  defineRule,
  type FunctionDeclaration,
  type Method,
  type RuleContext,
  type TagKind,
} from '../../../src/plugin/index.js';
import { onDocs, rangeAt, readingOf, tagRange, typeTag } from '../docs.js';

const TYPING_TAGS: ReadonlySet<TagKind> = new Set([
  'param',
  'return',
  'var',
  'property',
  'property-read',
  'property-write',
]);

export const phpdocMisplacedTag = defineRule({
  id: 'phpdoc.misplacedTag',
  level: 'standard',
  severity: 'warning',
  summary:
    'A type is given with the wrong tag: `@var` for a parameter, or `@param`, `@return` or `@property` for a declared property.',
  explanation: 'The tag is ignored there, so the parameter or property is left without the type.',
  examples: {
    wrong: '/** @var list<string> $names */\nfunction greet(array $names): void {}',
    right: '/** @param list<string> $names */\nfunction greet(array $names): void {}',
  },
  visit: {
    FunctionDeclaration: checkFunction,
    Method: checkFunction,
    Property(node, context): void {
      const doc = readingOf(node, context);
      // Beside a `@var`, other tags describe the callable or the object that it holds.
      const read = typeTag(doc, 'var')
        ? undefined
        : doc?.tags.find(({ tag, type }) => type !== null && TYPING_TAGS.has(tag.kind));
      if (doc?.tags.length === 1 && read)
        context.report(tagRange(doc, read.tag), `@${read.tag.written} gives no type to a declared property.`, {
          help: 'write @var.',
        });
    },
  },
});

function checkFunction(node: FunctionDeclaration | Method, context: RuleContext): void {
  const doc = readingOf(node, context);
  if (doc === undefined) return;
  for (const { tag, type } of doc.tags) {
    if (tag.kind !== 'var' || type === null) continue;
    const name = node.parameters.find((parameter) => parameter.name.name === tag.variable)?.name.name;
    if (name !== undefined && !typeTag(doc, 'param', name))
      context.report(tagRange(doc, tag), `@${tag.written} gives no type to the parameter $${name}.`, {
        help: 'write @param.',
      });
  }
}

export const phpdocTraitAsType = defineRule({
  id: 'phpdoc.traitAsType',
  level: 'standard',
  severity: 'warning',
  summary: 'A trait is named as a type.',
  explanation: 'No object is an instance of a trait, not even one whose class uses it.',
  examples: {
    wrong: 'trait Greets {}\n/** @param Greets $host */\nfunction visit(object $host): void {}',
    right: 'interface Greeter {}\n/** @param Greeter $host */\nfunction visit(object $host): void {}',
  },
  visit: onDocs((doc, _, context) => {
    for (const { name, written, offset, isType, tag } of doc.classes) {
      if (!isType || !TYPING_TAGS.has(tag.kind) || context.codebase.findClass(name)?.classKind !== 'trait') continue;
      if (!/-string<$/.test(doc.text.slice(tag.offset, offset)))
        context.report(rangeAt(doc, offset, written), `${name} is a trait, and no object is an instance of one.`, {
          help: 'name an interface that its users implement.',
        });
    }
  }),
});
