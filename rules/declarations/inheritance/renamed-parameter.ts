import { defineRule, PHP_8_0 } from '../../../src/plugin/index.js';
import { ownOverrides } from './overrides.js';
import { onHeirs } from './supertypes.js';

export const renamedParameter = defineRule({
  id: 'override.renamedParameter',
  level: 'strict',
  severity: 'warning',
  summary: 'An override gives a parameter another name.',
  explanation:
    'A call with named arguments that is written for the parent throws an Error on this class. Methods marked `@no-named-arguments` are exempt, and so are magic methods, which PHP calls by position.',
  examples: {
    wrong:
      'interface Pet { public function feed(int $grams): void; }\nclass Cat implements Pet { public function feed(int $amount): void {} }',
    right:
      'interface Pet { public function feed(int $grams): void; }\nclass Cat implements Pet { public function feed(int $grams): void {} }',
  },
  visit: onHeirs((heir, context) => {
    if (context.phpVersion < PHP_8_0) return;
    for (const { method, prototypes, node } of ownOverrides(heir)) {
      const binding = prototypes.filter((each) => each.acceptsNamedArguments && each.visibility !== 'private');
      if (!node || method.name.startsWith('__')) continue;
      for (const [index, { name, variadic }] of node.parameters.entries()) {
        const [prototype] = binding;
        const inherited = prototype?.parameters[index];
        if (
          !inherited ||
          variadic ||
          inherited.variadic ||
          binding.some(({ parameters }) => parameters[index]?.name === name.name)
        )
          continue;
        context.report(
          name,
          `${method.fullName} says $${name.name} where ${prototype.fullName} says $${inherited.name}.`,
          { help: `name it $${inherited.name}.` },
        );
      }
    }
  }),
});
