import { describe, expect, test } from 'vitest';
import { NEWEST_PHP } from '../../src/php-version.js';
import type { Diagnostic } from '../../src/plugin/diagnostic.js';
import { applySuppressions } from '../../src/run/suppressions/index.js';
import { parse } from '../../src/syntax/index.js';

const known = new Set(['function.notFound', 'null.access', 'mixed.call', 'suppression.unused']);

/** Each `hidden()` and `shown()` in the source has a function.notFound. `mixed.call` is switched off. */
function suppress(php: string): readonly Diagnostic[] {
  const source = `<?php\n${php}`;
  const { file: tree, error } = parse(source, { phpVersion: NEWEST_PHP });
  if (!tree) throw new Error(error?.message);
  const diagnostics = [...source.matchAll(/(hidden|shown)\([^()]*\)/g)].map(
    ({ 0: call, 1: message = '', index: start }) => ({
      rule: 'function.notFound',
      severity: 'error' as const,
      start,
      end: start + call.length,
      message,
      symbol: '',
    }),
  );
  return applySuppressions(diagnostics, { source, tree }, { known, isEnabled: (id) => id !== 'mixed.call' });
}

const IGNORE = '@phpcheck-ignore function.notFound';

describe.each(['\n', '\r\n', '\r'])('with lines that end in %j', (lineEnd) => {
  test.each([
    `shown();\nhidden(); // ${IGNORE}\nshown();`,
    `shown();\n# ${IGNORE} because of this, that\n\n// more\nhidden();\nshown();`,
    `/* ${IGNORE}*/ hidden();\nshown();`,
    `hidden(); /** ${IGNORE} */\nshown();`,
    `// ${IGNORE}\nrun(\n1,\nhidden(),\n);\nshown();`,
    `hidden(\n1,\n); // ${IGNORE}\nshown();`,
    `run(\nshown(),\n// ${IGNORE}\nhidden(),\nshown(),\n);`,
    `// ${IGNORE}\nif (1 &&\nhidden()) {\nshown();\n}`,
    `// ${IGNORE}\nhidden(1)->each(function () {\nshown();\n});`,
    `/** ${IGNORE} */\nfunction f() {\nif (1) {\nhidden();\n}\n}\nshown();`,
    `class A {\n/**\n * About hidden().\n * ${IGNORE}\n */\n#[B]\nfunction f() {\nhidden();\n}\nfunction g() {\nshown();\n}\n}`,
    `/** ${IGNORE} */\nnamespace A;\nfunction f() {\nhidden();\n}`,
    `?>\n<?php /* ${IGNORE} */ ?>\n<b><?= hidden() ?></b>\n<?= shown() ?>`,
    'hidden(); // @phpcheck-ignore mixed.call (one (old) reason, two), function.*',
    '/**\n * @phpcheck-ignore mixed.call,\n *   function.notFound\n */\nhidden();',
    `echo '// ${IGNORE}', shown();`,
    '// Never use @phpcheck-ignore for this.\nshown();',
    '// @phpcheck-ignore null.access, suppression.unused\nshown();',
    'hidden(); // @phpstan-ignore-line\nshown();',
    '/** @phpstan-ignore-next-line */\nhidden();\nshown();',
    'shown(); // @phpstan-ignore-next-line\nhidden();',
    '// @phpstan-ignore argument.type (why), function.notFound\nhidden();\n// @phpstan-ignore argument.type\nshown();',
    '/** @psalm-suppress NullReference, UndefinedFunction */\nfunction f() {\nhidden();\n}\n/** @psalm-suppress NullReference */\nshown();',
    '/** @psalm-suppress all */\nclass A {\nfunction f() {\nhidden();\n}\n}',
  ])('%j', (php) => {
    const left = suppress(php.replaceAll('\n', lineEnd)).map(({ message }) => message);
    expect(left).toEqual(php.match(/shown/g) ?? []);
  });
});

describe('an idle comment', () => {
  test('is reported at the rule that it names, in its declaration', () => {
    const php = `namespace A; class B { /** ${IGNORE}, null.access */ function f() { hidden(); } }`;
    const start = `<?php\n${php}`.indexOf('null.access');
    expect(suppress(php)).toMatchObject([{ rule: 'suppression.unused', start, end: start + 11, symbol: 'A\\B::f()' }]);
  });

  test.each([
    ['// @phpcheck-ignore null.acess', 'Did you mean "null.access"?'],
    ['// @phpcheck-ignore', 'names no rule'],
    ['/** @phpcheck-ignore */', 'names no rule'],
  ])('%s is explained', (php, message) => {
    expect(suppress(php)).toMatchObject([{ message: expect.stringContaining(message) }]);
  });

  test("is left alone if its rule did not run, or if it is another analyser's", () => {
    expect(
      suppress('// @phpcheck-ignore mixed.call\n// @phpstan-ignore-next-line\n/** @psalm-suppress all */\necho 1;'),
    ).toEqual([]);
  });
});
