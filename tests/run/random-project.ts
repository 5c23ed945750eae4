import fc from 'fast-check';
import type { Files } from '../project/scratch-project.js';

/** So few names that files keep declaring, shadowing and missing what others use. */
const className = fc.constantFrom('Ant', 'Bee', 'Cat', 'Dog');
const functionName = fc.constantFrom('feed', 'pet');
const member = fc.constantFrom('run', 'sit');
const type = fc.oneof(fc.constantFrom('int', 'string', 'array', '?int'), className);
const value = fc.constantFrom('1', "'a'", '[]', 'null', 'LIMIT', 'Ant::SIZE');
const body = fc.constantFrom('return $a;', 'exit;', 'return func_get_args();', 'echo 1; return $a;');

function php(strings: TemplateStringsArray, ...parts: fc.Arbitrary<string>[]): fc.Arbitrary<string> {
  return fc.tuple(...parts).map((values) => String.raw({ raw: strings }, ...values));
}

const method = php`/** @return ${type} */ public function ${member}(${type} $a) { ${body} }`;

const declaration = fc.oneof(
  php`class ${className} { const SIZE = ${value}; ${method} }`,
  php`class ${className} extends ${className} { ${method} }`,
  php`final class ${className} { use Habits; }`,
  php`trait Habits { ${method} }`,
  php`function ${functionName}(${type} $a) { ${body} }`,
  php`const LIMIT = ${value};`,
  php`define('LIMIT', ${value});`,
  php`class_alias(${className}::class, '${className}');`,
);

const use = fc.oneof(
  php`\\phpcheck\\dumpType((new ${className}())->${member}(${value}));`,
  php`\\phpcheck\\dumpType(${functionName}(${value}, ${value}));`,
  php`\\phpcheck\\dumpType(${value});`,
  php`\\phpcheck\\dumpType((new \\Acme\\${className}())->${member}(${value}));`,
);

const header = fc.constantFrom('', '', '', '', 'namespace Acme;', 'namespace Acme;', 'class {');
const source = php`<?php ${header}\n${declaration}\n${declaration}\n${use}\n${use}\n`;

const path = fc.oneof(
  { weight: 4, arbitrary: php`src/${fc.constantFrom('a', 'b', 'c', 'd', 'e')}.php` },
  php`lib/${fc.constantFrom('x', 'y')}.php`,
  php`vendor/acme/zoo/${className}.php`,
);

export const randomProject: fc.Arbitrary<Files> = fc
  .array(fc.tuple(path, source), { minLength: 10, maxLength: 16 })
  .map((files) => ({
    'src/main.php': '<?php',
    'lib/main.php': '<?php',
    'vendor/composer/installed.json': [{ name: 'acme/zoo', autoload: { 'psr-4': { 'Acme\\': '' } } }],
    ...Object.fromEntries(files),
  }));

/** Takes a file's content, or null if it does not exist, and gives the new one. */
type Rewrite = (content: string | null) => string | null;

const swap = (a: fc.Arbitrary<string>): fc.Arbitrary<Rewrite> =>
  fc.tuple(a, a).map(
    ([from, to]) =>
      (content) =>
        content?.replace(from, () => to) ?? null,
  );

export const randomEdit: fc.Arbitrary<[string, Rewrite]> = fc.tuple(
  path,
  fc.oneof(
    source.map(
      (text): Rewrite =>
        () =>
          text,
    ),
    fc.constant<Rewrite>(() => null),
    swap(type),
    swap(value),
    swap(body),
    swap(member),
  ),
);
