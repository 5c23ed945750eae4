import { classNames, defineRule } from '../../../src/plugin/index.js';

export const phpdocUnlistedHeir = defineRule({
  id: 'phpdoc.unlistedHeir',
  level: 'standard',
  severity: 'error',
  summary: 'A class extends or implements a sealed type that does not list it.',
  explanation: '`@phpstan-sealed` and `@psalm-inheritors` name all the subtypes, so that code may handle just those.',
  examples: {
    wrong:
      '/** @phpstan-sealed Circle */\ninterface Shape {}\nfinal class Circle implements Shape {}\nfinal class Square implements Shape {}',
    right:
      '/** @phpstan-sealed Circle|Square */\ninterface Shape {}\nfinal class Circle implements Shape {}\nfinal class Square implements Shape {}',
  },
  visit: {
    ClassLike(node, context): void {
      const info = context.scope.class;
      if (!info || info.hasUnknownAncestor) return;
      for (const name of node.parent ? [node.parent, ...node.interfaces] : node.interfaces) {
        const heirs = context.codebase.findClass(name.name)?.permittedHeirs.flatMap(classNames) ?? [];
        if (heirs.length > 0 && !heirs.some((heir) => info.isSubclassOf(heir)))
          context.report(name, `${name.name} is sealed, and does not list ${info.fullName}.`, {
            help: 'add it to the list, or extend a class that is on it.',
          });
      }
    },
  },
});
