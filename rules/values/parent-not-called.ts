import { builtinClassIs, type ClassInfo, defineRule, forEachChild, type Node } from '../../src/plugin/index.js';
import { builtInAncestor } from '../shared/built-in-ancestor.js';

export const parentNotCalled = defineRule({
  id: 'constructor.parentNotCalled',
  level: 'basic',
  severity: 'error',
  summary: 'A constructor does not call that of a built-in parent which cannot work without it.',
  explanation:
    'Classes such as DateTime, SplFileObject, PDO and the SPL iterators set up hidden state in their constructor. Without it, the first use of the object throws.',
  examples: {
    wrong: 'final class Birthday extends DateTimeImmutable { public function __construct(public string $who) {} }',
    right:
      "final class Birthday extends DateTimeImmutable { public function __construct(public string $who) { parent::__construct('today'); } }",
  },
  visit: {
    Method(node, context): void {
      const owner = context.scope.class;
      if (node.body === null || !owner?.parent || node.name.name.toLowerCase() !== '__construct') return;
      const builtIn = builtInAncestor(owner);
      if (!builtIn || !builtinClassIs('needsConstructor', builtIn.name, context.phpVersion) || standsIn(owner, builtIn))
        return;
      const wrapsOne = context.scope.signature?.parameters.some(
        ({ type }) => type.kind === 'object' && type.name === builtIn.name,
      );
      if (wrapsOne || mayConstructParent(context.parentOf(node) ?? node)) return;
      context.report(
        node.name,
        `This constructor never calls parent::__construct(), without which ${builtIn.name} throws on first use.`,
        { help: 'call parent::__construct().' },
      );
    },
  },
});

/** Anywhere in the class will do, as a lazy subclass calls it on first use. */
function mayConstructParent(node: Node): boolean {
  let isFound =
    node.kind === 'StringLiteral'
      ? /__construct$/i.test(node.value)
      : node.kind === 'StaticCall' &&
        (node.name.kind !== 'Identifier' || node.name.name.toLowerCase() === '__construct');
  forEachChild(node, (child) => {
    isFound ||= mayConstructParent(child);
  });
  return isFound;
}

/** A decorator or test double replaces methods of the built-in, and may never touch its state. */
function standsIn(owner: ClassInfo, builtIn: ClassInfo): boolean {
  const methods = builtIn.methods().filter(({ name, isStatic }) => !isStatic && !name.startsWith('__'));
  return methods.filter(({ name }) => owner.findMethod(name)?.origin.file !== null).length * 2 >= methods.length;
}
