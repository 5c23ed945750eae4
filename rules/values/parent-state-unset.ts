import { defineRule, forEachChild, type Node } from '../../src/plugin/index.js';

export const parentStateUnset = defineRule({
  id: 'constructor.parentStateUnset',
  level: 'standard',
  severity: 'warning',
  summary: "A constructor skips its parent's, which is what sets a typed property.",
  explanation: 'The property stays uninitialised, and the first method that reads it throws an Error.',
  examples: {
    wrong:
      'class Pet { public function __construct(public string $name) {} }\nclass Cat extends Pet { public function __construct(public int $lives) {} }',
    right:
      "class Pet { public function __construct(public string $name) {} }\nclass Cat extends Pet { public function __construct(public int $lives) { parent::__construct('Tom'); } }",
  },
  visit: {
    Method(node, context): void {
      const owner = context.scope.class;
      if (node.body === null || !owner?.parent || owner.isAnonymous || node.name.name.toLowerCase() !== '__construct')
        return;
      const inherited = owner.parent.findMethod('__construct');
      const own = owner.findMethod('__construct');
      if (!inherited || !own || own.callsMethods.length > 0 || hasStaticCall(node)) return;
      const unset = inherited.owner
        .properties()
        .find(
          ({ name, nativeType, default: initial, isPromoted }) =>
            nativeType !== null &&
            (isPromoted || (initial === null && inherited.writesProperties.includes(name))) &&
            owner.findProperty(name)?.owner === inherited.owner &&
            !owner.methods().some((method) => method !== inherited && method.writesProperties.includes(name)),
        );
      if (unset)
        context.report(
          node.name,
          `This constructor never calls parent::__construct(), so ${unset.fullName} is never set.`,
          { help: 'call parent::__construct().' },
        );
    },
  },
});

function hasStaticCall(node: Node): boolean {
  let isFound = node.kind === 'StaticCall';
  forEachChild(node, (child) => {
    isFound ||= hasStaticCall(child);
  });
  return isFound;
}
