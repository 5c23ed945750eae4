import { defineRule } from '../../src/plugin/index.js';

export const propertyWriteOnly = defineRule({
  id: 'property.writeOnly',
  level: 'standard',
  severity: 'error',
  summary: 'A magic property that is declared with `@property-write` alone is read.',
  explanation: 'The class promises only to take a value under that name, and not to give one back.',
  examples: {
    wrong:
      '/** @property-write string $password */\nclass Login { public function __set(string $name, string $value): void {} }\nfunction show(Login $login): void { echo $login->password; }',
    right:
      "/** @property-write string $password */\nclass Login { public function __set(string $name, string $value): void {} }\nfunction clear(Login $login): void { $login->password = ''; }",
  },
  visit: {
    PropertyAccess(node, context): void {
      const property = context.propertyLookup(node)?.found[0]?.member;
      if (
        property?.isWriteOnly &&
        context.accessOf(node) === 'read' &&
        !context.scope.class?.isSubclassOf(property.owner.name)
      )
        context.report(node.name, `${property.fullName} can only be written.`, {
          help: 'declare it with @property if it can be read too.',
        });
    },
  },
});
