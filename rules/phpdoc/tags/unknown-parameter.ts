import { closestName, containsType, defineRule, type ReadTag } from '../../../src/plugin/index.js';
import { describeFunction, onFunctions } from '../../shared/functions.js';
import { isPrefixed, readingOf, tagRange } from '../docs.js';

export const phpdocUnknownParameter = defineRule({
  id: 'phpdoc.unknownParameter',
  level: 'standard',
  severity: 'error',
  summary: 'A tag names a parameter that the function does not have.',
  explanation:
    'The tag has no effect, usually because the parameter was renamed. For a plain `@param` this is a warning, and functions that call `func_get_args` may document more than they declare.',
  examples: {
    wrong: '/** @param positive-int $cout */\nfunction order(int $count): void {}',
    right: '/** @param positive-int $count */\nfunction order(int $count): void {}',
  },
  visit: onFunctions((node, context) => {
    const doc = readingOf(node, context);
    if (doc === undefined || node.kind === 'PropertyHook') return;
    const isUnknown = (name: string): boolean =>
      name !== 'this' && node.parameters.every((each) => each.name.name !== name);
    for (const read of doc.tags) {
      const { tag } = read;
      const name = unknownParameterIn(read, isUnknown);
      if (name === undefined) continue;
      if (tag.kind === 'param' && (node.readsExtraArguments || tag.variadic || node.parameters.at(-1)?.variadic))
        continue;
      const closest = closestName(
        name,
        node.parameters.map((each) => each.name.name),
      );
      context.report(
        tagRange(doc, tag),
        `@${tag.written} names $${name}, which is not a parameter of ${describeFunction(node, context)}.`,
        {
          severity: tag.kind === 'param' && !isPrefixed(tag) ? 'warning' : 'error',
          help: closest ? `did you mean $${closest}?` : 'name a parameter, or remove the tag.',
        },
      );
    }
  }),
});

function unknownParameterIn({ tag, type }: ReadTag, isUnknown: (name: string) => boolean): string | undefined {
  if (tag.kind === 'assert' || tag.kind === 'param' || tag.kind === 'param-out' || tag.kind === 'param-closure-this') {
    // `$options['size']` describes a part of the parameter.
    if (tag.variable !== null && isUnknown(tag.variable) && !/[-[]/.test(tag.variable)) return tag.variable;
  }
  // A lone `@return $total` is prose.
  if (!type?.isOpen || type.kind === 'parameter') return undefined;
  let found: string | undefined;
  containsType(type, (part) => {
    const subject = part.kind === 'derived' ? part.operands[0] : undefined;
    if (subject?.kind === 'parameter' && isUnknown(subject.name)) found = subject.name;
    return found !== undefined;
  });
  return found;
}
