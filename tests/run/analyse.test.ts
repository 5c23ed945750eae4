import { chmodSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { analyse, type AnalysisOptions } from '../../src/run/index.js';
import { type Files, scratchProject } from '../project/scratch-project.js';

async function check(files: Files, options: AnalysisOptions = {}): Promise<string[]> {
  const { findings } = await analyse({ root: scratchProject(files), cache: false, ...options });
  return findings.map(({ file, line, rule }) => `${file}:${line} ${rule}`);
}

describe('findings', () => {
  test('have places in characters, and readable text', async () => {
    const root = scratchProject({ 'a.php': "<?php\r\nfunction é(): void { echo 'ü'; grüße(); }" });
    const { findings } = await analyse({ root });
    expect(findings).toMatchObject([{ file: 'a.php', line: 2, column: 32, rule: 'function.notFound', symbol: 'é()' }]);
    expect(findings[0]?.message).toContain('grüße');
  });

  test('a file that does not parse gives one finding, and none where its names are used', async () => {
    const files = { 'a.php': '<?php\nclass Cat { function }', 'b.php': '<?php\nnew Cat();\nnew Dog();' };
    expect(await check(files)).toEqual(['a.php:2 syntax.error', 'b.php:3 class.notFound']);
  });

  test.skipIf(process.platform === 'win32' || process.getuid?.() === 0)('what cannot be read is named', async () => {
    const root = scratchProject({ 'a.php': '<?php', 'b.php': '<?php nope();', 'c/d.php': '<?php' });
    for (const path of ['a.php', 'c']) chmodSync(join(root, path), 0);
    const { findings } = await analyse({ root }).finally(() => chmodSync(join(root, 'c'), 0o755));
    expect(findings.map(({ file, rule }) => `${file} ${rule}`)).toEqual([
      'a.php internal.error',
      'b.php function.notFound',
      'c internal.error',
    ]);
  });

  test('#line maps later findings to the original', async () => {
    const root = scratchProject({
      'out/page.php': '<?php\na();\n#line 12 "page.tpl"\n\nb();\n#line 40\nc();\n#line 7 "views/top.tpl"\nd();',
      'out/page.tpl': '',
    });
    const { findings } = await analyse({ root });
    expect(findings.map(({ file, line, generated }) => [file, line, generated?.line])).toEqual([
      ['out/page.php', 2, undefined],
      ['out/page.tpl', 13, 5],
      ['out/page.tpl', 40, 7],
      ['views/top.tpl', 7, 9],
    ]);
  });
});

describe('declarations', () => {
  test('come from scanned folders, where nothing is reported', async () => {
    const files = {
      'src/a.php': '<?php new Old_Cat(); feed(LIVES, NAME);\nunknown();',
      'lib/cat.php': "<?php class Cat {} class_alias(Cat::class, 'Old_Cat'); function feed($a, $b) { nope(); }",
      'lib/constants.php': "<?php const LIVES = 9; function boot() { define('NAME', 'Tom'); }",
    };
    expect(await check(files, { paths: ['src'], scan: ['lib'] })).toEqual(['src/a.php:2 function.notFound']);
  });

  test('come from Composer packages', async () => {
    const files = {
      'a.php': '<?php (new Acme\\Cat())->meow(); purr();\n(new Acme\\Cat())->bark();',
      'vendor/acme/cat/src/Cat.php': '<?php namespace Acme; final class Cat { function meow() {} }',
      'vendor/acme/cat/purr.php': '<?php function purr() {}',
      'vendor/composer/installed.json': [
        { name: 'acme/cat', autoload: { 'psr-4': { 'Acme\\': 'src' }, files: ['purr.php'] } },
      ],
    };
    expect(await check(files)).toEqual(['a.php:2 method.notFound']);
  });

  test("a missing vendor folder gives one hint, and only the project's own unknown names", async () => {
    const root = scratchProject({
      'composer.json': { require: { 'acme/cat': '*' }, autoload: { 'psr-4': { 'App\\': 'src' } } },
      'src/a.php': '<?php namespace App; new \\Acme\\Cat(); purr(LIVES);\nnew Typo();',
    });
    const { findings, notes } = await analyse({ root });
    expect(findings).toMatchObject([{ line: 2, rule: 'class.notFound' }]);
    expect(notes).toEqual([expect.stringContaining('composer install')]);
  });

  test('a stub replaces PHPDoc, and a broken one is refused', async () => {
    const files = {
      'a.php': '<?php function feed($grams) {}\nfeed([]);',
      'feed.stub': '<?php /** @param int $grams */ function feed($grams) {}',
      'broken.stub': '<?php function (',
    };
    expect(await check(files, { stubs: ['feed.stub'] })).toEqual(['a.php:2 argument.type']);
    await expect(check(files, { stubs: ['broken.stub'] })).rejects.toThrow('Cannot use the stub file broken.stub');
  });
});

describe('severities', () => {
  const files = { 'a.php': '<?php nope();', 'old/b.php': '<?php nope();', 'old/new/c.php': '<?php nope();' };

  test('apply by rule, group and path', async () => {
    const { findings } = await analyse({
      root: scratchProject(files),
      rules: { '*': 'off', 'function.*': 'warning' },
      overrides: [
        { paths: ['old'], rules: { '*': 'off' } },
        { paths: ['**/new'], rules: { 'function.notFound': 'error' } },
      ],
    });
    expect(findings.map(({ file, severity }) => `${file} ${severity}`)).toEqual([
      'a.php warning',
      'old/new/c.php error',
    ]);
  });

  test('a rule that runs nowhere is listed, on a warm run too', async () => {
    const options = { root: scratchProject(files), rules: { 'function.notFound': 'off' } } as const;
    const cold = await analyse(options);
    expect(cold.skippedRules).toContain('function.notFound');
    expect(cold.skippedRules).not.toContain('class.notFound');
    expect(await analyse(options)).toEqual(cold);
  });

  test('an unknown rule is refused', async () => {
    const run = check(files, { rules: { 'function.notFuond': 'off' } });
    await expect(run).rejects.toThrow('Did you mean "function.notFound"?');
  });
});

test('the shards together give the whole', async () => {
  const source = (i: number): string => `<?php function f${i}(int $a) {} f${(i + 1) % 12}([]);`;
  const root = scratchProject(Object.fromEntries(Array.from({ length: 12 }, (_, i) => [`${i}.php`, source(i)])));
  const whole = await analyse({ root, cache: false });
  const shards = await Promise.all([1, 2, 3].map((index) => analyse({ root, shard: { index, count: 3 } })));
  expect(whole.findings).toHaveLength(12);
  expect(shards.flatMap(({ files }) => files).sort()).toEqual(whole.files);
  expect(new Set(shards.flatMap(({ findings }) => findings))).toEqual(new Set(whole.findings));
});

test('a placeholder among the analysed files does not hide the real declaration in a scanned one', async () => {
  const files = {
    'app/noop.php': '<?php function greet() {}',
    'app/a.php': "<?php greet('Ann');",
    'lib/b.php': '<?php function greet($name) { echo $name; }',
  };
  expect(await check(files, { paths: ['app'], scan: ['lib'] })).toEqual([]);
});
