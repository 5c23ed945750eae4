import { defineRule, type RuleContext, type Type } from '../../src/plugin/index.js';
import { faultyPart, isObject, lacksAncestor } from '../shared/faulty-part.js';

export const offsetNotAccessible = defineRule({
  id: 'offset.notAccessible',
  level: 'basic',
  severity: 'error',
  summary: 'Something that is not an array, a string or an ArrayAccess is indexed or destructured.',
  explanation:
    'On an object PHP throws. On a number or bool it warns and gives null, or throws when written to. A string cannot be appended to with `[]`.',
  examples: {
    wrong: "function year(DateTime $day): mixed { return $day['year']; }",
    right: "function year(DateTime $day): string { return $day->format('Y'); }",
  },
  visit: {
    OffsetAccess(node, context): void {
      const access = context.accessOf(node);
      const container = context.typeOf(node.base);
      if (container.kind === 'array' || context.presenceOf(node) === 'present') return;
      const isQuiet = access === 'quiet' || access === 'unset';
      const isWrite = access === 'write' || access === 'container' || access === 'reference';
      const fault = faultyPart(container, (member) => {
        if (member.kind === 'string') return node.offset === null;
        // `isset` on the wrong object throws, but is commonly how a union with an array is told apart.
        if (isQuiet) return container.kind !== 'union' && isClosedObject(member, context);
        return isScalarOrClosed(member, context) && !(isWrite && member.kind === 'bool' && !member.value);
      });
      if (fault === undefined) return;
      const use = node.offset === null ? 'appended to with []' : 'used as an array';
      context.report(node.base, `This ${fault.phrase}, which cannot be ${use}.`, {
        level: fault.level,
        help: 'make sure that it is an array first.',
      });
    },
    ListPattern(node, context): void {
      const source = context.writtenType(node);
      const parent = context.parentOf(node);
      // In a condition, destructuring null or false is how the end of a sequence shows.
      const isTested = parent?.kind === 'Assign' && context.parentOf(parent)?.kind !== 'ExpressionStatement';
      const fault =
        source &&
        faultyPart(
          source,
          (member) =>
            member.kind === 'string' ||
            (member.kind === 'null' || member.kind === 'bool' ? !isTested : isScalarOrClosed(member, context)),
        );
      if (fault)
        context.report(node, `The value to destructure ${fault.phrase}, and not an array.`, {
          level: fault.level,
          help: 'make sure that it is an array first.',
        });
    },
  },
});

function isScalarOrClosed(type: Type, context: RuleContext): boolean {
  return (
    type.kind === 'int' ||
    type.kind === 'float' ||
    type.kind === 'bool' ||
    type.kind === 'resource' ||
    type.kind === 'iterable' ||
    isClosedObject(type, context)
  );
}

/** These have array access built in, without the interface. */
const INDEXABLE_CLASSES = [
  'ArrayAccess',
  'SimpleXMLElement',
  'DOMNodeList',
  'DOMNamedNodeMap',
  'Dom\\NodeList',
  'Dom\\HTMLCollection',
  'ResourceBundle',
  'FFI\\CData',
  'PDORow',
];

function isClosedObject(type: Type, context: RuleContext): boolean {
  return isObject(type) && INDEXABLE_CLASSES.every((name) => lacksAncestor(type, name, context));
}
