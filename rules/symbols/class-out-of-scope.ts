import { defineRule } from '../../src/plugin/index.js';
import { classUser, isRelativeName } from './class-names.js';

export const classOutOfScope = defineRule({
  id: 'class.outOfScope',
  level: 'basic',
  severity: 'error',
  summary: '`self` or `static` is used outside a class, or `parent` in a class that has none.',
  explanation: 'The word stands for no class there, and PHP stops with an error.',
  examples: {
    wrong: 'class Cat { public function __construct() { parent::__construct(); } }',
    right: 'class Cat extends ArrayObject { public function __construct() { parent::__construct(); } }',
  },
  visit: {
    Name(node, context): void {
      if (!isRelativeName(node) || !classUser(node, context)) return;
      const { class: owner, function: body, isRebound } = context.scope;
      if (isRebound || owner?.classKind === 'trait') return;
      if (owner === undefined) {
        // Top-level code may be a template that a method includes.
        if (body) context.report(node, `\`${node.name}\` is used outside a class.`, { help: 'name the class.' });
      } else if (node.name === 'parent' && owner.parent === undefined && !owner.hasUnknownAncestor) {
        context.report(node, `\`parent\` is used in ${owner.name}, which has no parent.`, {
          help: 'remove it, or extend a class.',
        });
      }
    },
  },
});
