import {
  defineRule,
  type Parameter,
  PHP_8_0,
  PHP_8_1,
  PHP_8_3,
  PHP_8_4,
  type PhpVersion,
} from '../../../src/plugin/index.js';
import { onFunctions } from '../../shared/functions.js';
import { allowsNull } from '../../shared/hints.js';
import { reportSince } from './since.js';

export const deprecatedImplicitNullable = defineRule({
  id: 'deprecated.implicitNullable',
  level: 'basic',
  severity: 'warning',
  summary: 'A parameter is nullable only through its default of null.',
  explanation: 'From 8.4, PHP raises a deprecation whenever it compiles the file.',
  examples: {
    wrong: 'function greet(string $name = null): void {}',
    right: 'function greet(?string $name = null): void {}',
  },
  visit: {
    Parameter({ name, type, default: value, promotion }, context): void {
      if (type && value?.kind === 'NullLiteral' && !promotion && !allowsNull(type))
        reportSince(
          PHP_8_4,
          name,
          `Making $${name.name} nullable through its default alone`,
          'add null to its type, as in ?string.',
          context,
        );
    },
  },
});

/** `Foo $a = null` was the old way to write `?Foo`, and PHP took a while to tell the other nullable forms from it. */
function ignoredDefaultSince({ type, default: value }: Parameter): PhpVersion | undefined {
  if (type === null || value?.kind !== 'NullLiteral') return PHP_8_0;
  if (type.kind === 'NullableHint') return PHP_8_1;
  return allowsNull(type) ? PHP_8_3 : undefined;
}

export const deprecatedOptionalBeforeRequired = defineRule({
  id: 'deprecated.optionalBeforeRequired',
  level: 'basic',
  severity: 'warning',
  summary: 'A parameter with a default comes before a required one.',
  explanation: 'The default can never be used. From 8.0, PHP raises a deprecation whenever it compiles the file.',
  examples: {
    wrong: 'function pad(int $width = 8, string $text): void {}',
    right: 'function pad(string $text, int $width = 8): void {}',
  },
  visit: onFunctions(({ parameters }, context) => {
    let required: Parameter | undefined;
    for (let index = parameters.length - 1; index >= 0; index--) {
      const parameter = parameters[index];
      if (!parameter || parameter.variadic) continue;
      if (parameter.default === null) required ??= parameter;
      const since = required && parameter.default && ignoredDefaultSince(parameter);
      if (required && since)
        reportSince(
          since,
          parameter.name,
          `A default for $${parameter.name.name}, before the required $${required.name.name},`,
          'remove the default, or move the parameter after the required ones.',
          context,
        );
    }
  }),
});

export const deprecatedSerializable = defineRule({
  id: 'deprecated.serializable',
  level: 'basic',
  severity: 'warning',
  summary: 'A class implements `Serializable` without `__serialize` and `__unserialize`.',
  explanation: 'From 8.1, PHP raises a deprecation whenever it loads the class.',
  examples: {
    wrong:
      "final class Token implements Serializable { public function serialize(): string { return ''; } public function unserialize(string $data): void {} }",
    right:
      'final class Token { public function __serialize(): array { return []; } public function __unserialize(array $data): void {} }',
  },
  visit: {
    ClassLike(node, context): void {
      const info = context.scope.class;
      if (
        info?.classKind !== 'class' ||
        info.isAbstract ||
        info.hasUnknownAncestor ||
        !info.isSubclassOf('Serializable')
      )
        return;
      const range = node.name ?? node.parent ?? node.interfaces[0];
      if (range && !(info.hasMethod('__serialize') && info.hasMethod('__unserialize')))
        reportSince(
          PHP_8_1,
          range,
          'Implementing Serializable without __serialize() and __unserialize()',
          'add the two methods.',
          context,
        );
    },
  },
});
