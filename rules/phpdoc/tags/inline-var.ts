import { closestName, defineRule, forEachChild, type Node } from '../../../src/plugin/index.js';
import { onInlineDocs, tagRange } from '../docs.js';

export const phpdocUnknownVariable = defineRule({
  id: 'phpdoc.unknownVariable',
  level: 'standard',
  severity: 'warning',
  summary: 'An inline `@var` names a variable that is neither in its statement nor anywhere else in the function.',
  explanation:
    'The tag types nothing, usually because the variable was renamed. In top-level code, where `@var` also declares what a template is given, only a tag on an assignment or a loop is reported.',
  examples: {
    wrong: 'function first(array $rows): void {\n/** @var int $id */\n$key = $rows[0];\necho $key;\n}',
    right: 'function first(array $rows): void {\n/** @var int $key */\n$key = $rows[0];\necho $key;\n}',
  },
  visit: onInlineDocs((doc, node, context) => {
    const body = context.scope.function;
    const assigns =
      node.kind === 'Foreach' || (node.kind === 'ExpressionStatement' && node.expression.kind === 'Assign');
    if (body === undefined && (!assigns || doc.tags.length > 1 || node.docs.length > 1)) return;
    for (const { tag } of doc.tags) {
      const name = tag.kind === 'var' ? tag.variable : null;
      if (
        name === null ||
        name === 'this' ||
        /[-[]/.test(name) ||
        mayUse(node, name) ||
        mayUse(body ?? context.file, name)
      )
        continue;
      const closest = closestName(name, variablesIn(node, new Set()));
      context.report(tagRange(doc, tag), `@${tag.written} names $${name}, which this code does not have.`, {
        help: closest ? `did you mean $${closest}?` : 'name the variable that it describes, or remove the tag.',
      });
      // A block of stale tags has one cause.
      return;
    }
  }),
});

function mayUse(node: Node, name: string): boolean {
  if (node.kind === 'Variable') return node.name === name;
  if (node.kind === 'StringLiteral') return node.value === name;
  if (node.kind === 'Include' || (node.kind === 'Parameter' && node.name.name === name)) return true;
  let found = false;
  forEachChild(node, (child) => {
    found ||= mayUse(child, name);
  });
  return found;
}

function variablesIn(node: Node, names: Set<string>): Set<string> {
  if (node.kind === 'Variable') names.add(node.name);
  forEachChild(node, (child) => void variablesIn(child, names));
  return names;
}
