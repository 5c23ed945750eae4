import { expect, test } from 'vitest';
import { phpdocRules } from '../../../rules/phpdoc/index.js';
import { checkCode } from '../../../src/plugin/index.js';
import { testMarkedFiles, withRules } from '../../support/marked-files.js';

const options = withRules(phpdocRules);
testMarkedFiles(import.meta.url, options);

function findings(code: string, otherFiles = {}): string[] {
  return checkCode(`<?php ${code}`, { ...options, otherFiles }).map(
    ({ severity, message, help }) => `${severity}: ${message} ${help ?? ''}`,
  );
}

test('a PHPDoc type that is only partly impossible is a warning', () => {
  expect(findings('/** @param int|string $a\n@return string */ function f(int $a): int { return 1; }')).toEqual([
    expect.stringMatching(/^warning: PHPDoc says that \$a of f\(\) may be string, but its native type is int\./),
    expect.stringMatching(/^error: PHPDoc says that the result of f\(\) is string, but its native type is int\./),
  ]);
});

test('an override that only narrows a parameter is reported at strict', () => {
  const code = `<?php class Table { /** @param int|string $row */ function show($row): void {} }
    class Ids extends Table { /** @param int $row */ function show($row): void {} }`;
  expect(checkCode(code, options)).toEqual([]);
  expect(checkCode(code, { ...options, level: 'strict' })).toMatchObject([{ rule: 'override.docType' }]);
});

test('a misspelt type gets a suggestion', () => {
  expect(findings('/** @param strng $a\n@param postive-int $b */ function f($a, $b) {}').join()).toMatch(
    /did you mean string\?.*did you mean positive-int\?/,
  );
});

test('the effect of a callee in another file is named', () => {
  expect(
    findings('/** @pure */ function f() { return trace(); }', { 'trace.php': '<?php function trace() { echo 1; }' }),
  ).toEqual([expect.stringContaining('f() calls trace(), which prints')]);
});

test('a deprecation passes on its advice', () => {
  expect(findings('/** @deprecated use g() */ function f() {} f();')).toEqual([
    'warning: f() is deprecated. its deprecation says: use g()',
  ]);
});
