import { type Body, defineRule, type Import, type RuleContext } from '../../../src/plugin/index.js';
import { declaredBy, nameKey } from './top-level.js';

export const importClash = defineRule({
  id: 'import.clash',
  level: 'basic',
  severity: 'error',
  summary: 'An import takes a name that another import, or a declaration in the file, has.',
  explanation: 'A short name can stand for only one thing, and PHP refuses to compile the file.',
  examples: {
    wrong: 'use Random\\Engine;\nclass Engine {}',
    right: 'use Random\\Engine as RandomEngine;\nclass Engine {}',
  },
  visit: {
    SourceFile: ({ body }, context) => check(body, context),
    Namespace: ({ body }, context) => check(body, context),
  },
});

function check(body: Body, context: RuleContext): void {
  const imports = new Map<string, Import>();
  const help = 'remove the import, or give it another name with `as`.';
  for (const statement of body) {
    if (statement.kind !== 'Use') continue;
    for (const node of statement.imports) {
      const key = nameKey(node.of, node.alias);
      const earlier = imports.get(key);
      if (earlier)
        context.report(node, `The name ${node.alias} is already taken by the import of ${earlier.name}.`, { help });
      else imports.set(key, node);
    }
  }
  if (imports.size === 0) return;
  for (const statement of body) {
    if (statement.kind === 'Namespace') continue;
    for (const { of, name, fullName } of declaredBy(statement)) {
      const rival = imports.get(nameKey(of, name.name));
      // PHP notices a declaration in front of the import only in some cases.
      if (rival && rival.start < name.start && nameKey(of, rival.name) !== nameKey(of, fullName))
        context.report(name, `The name ${name.name} is already taken by the import of ${rival.name}.`, { help });
    }
  }
}
