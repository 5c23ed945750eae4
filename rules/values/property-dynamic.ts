import { classNames, closestName, defineRule, describeType, PHP_8_2, unionOf } from '../../src/plugin/index.js';

export const propertyDynamic = defineRule({
  id: 'property.dynamic',
  level: 'basic',
  severity: 'error',
  summary: 'A property is written that its class does not declare.',
  explanation:
    'It is often a misspelling. PHP creates the property, which is deprecated from 8.2 and throws in a readonly class or an enum. For older targets this is a warning.',
  examples: {
    wrong: "final class Dog { public function rename(): void { $this->name = 'Rex'; } }",
    right: "final class Dog { public string $name = ''; public function rename(): void { $this->name = 'Rex'; } }",
  },
  visit: {
    PropertyAccess(node, context): void {
      const access = context.accessOf(node);
      const lookup =
        access === 'write' || access === 'container' || access === 'reference'
          ? context.propertyLookup(node)
          : undefined;
      if (
        lookup === undefined ||
        lookup.missing.length === 0 ||
        node.name.kind !== 'Identifier' ||
        context.isOptional(node)
      )
        return;
      const owner = unionOf(lookup.missing);
      const classes = classNames(owner).flatMap((name) => context.codebase.findClass(name) ?? []);
      const closest = closestName(
        node.name.name,
        classes.flatMap((info) => info.properties().map(({ name }) => name)),
      );
      const throws = classes.some(({ isReadonly, classKind }) => isReadonly || classKind === 'enum');
      context.report(
        node.name,
        `${classes.map(({ name }) => name).join('|') || describeType(owner)} declares no property $${node.name.name}, so this ${throws ? 'throws' : classes.every(({ isFinal }) => isFinal) ? 'creates one' : 'creates one unless a subclass has it'}.`,
        {
          level: lookup.found.length + lookup.open.length > 0 ? 'standard' : 'basic',
          severity: throws || context.phpVersion >= PHP_8_2 ? 'error' : 'warning',
          help: closest === undefined ? 'declare the property.' : `did you mean $${closest}?`,
        },
      );
    },
  },
});
