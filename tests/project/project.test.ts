import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { ClassLocator } from '../../src/project/class-locator.js';
import { readComposerProject } from '../../src/project/composer.js';
import { loadProject } from '../../src/project/project.js';
import { packageOf } from '../../src/project/vendor.js';
import { lowestAllowedVersion } from '../../src/project/version-constraint.js';
import { UsageError } from '../../src/usage-error.js';
import { scratchProject } from './scratch-project.js';

const empty = (...names: string[]): Record<string, string> => Object.fromEntries(names.map((name) => [name, '<?php']));

describe('discovery', () => {
  test('leaves out dependencies and hidden folders unless they are named', () => {
    const root = scratchProject(empty('a.php', 'b.txt', 'vendor/c.php', 'x/node_modules/d.php', '.git/e.php'));
    expect(loadProject(root, {}).analysed).toEqual(['a.php']);
    expect(loadProject(root, { paths: ['vendor', 'b.txt'] }).analysed).toEqual(['b.txt', 'vendor/c.php']);
    expect(loadProject(root, { extensions: ['txt'] }).analysed).toEqual(['b.txt']);
  });

  test("defaults to composer.json's autoload paths, which stay visible when only a part is named", () => {
    const root = scratchProject({
      ...empty('src/A.php', 'tests/B.php', 'other.php'),
      'composer.json': {
        autoload: { 'psr-4': { 'App\\': ['src/', 'gone/'] } },
        'autoload-dev': { classmap: ['tests'] },
      },
    });
    expect(loadProject(root, {}).analysed).toEqual(['src/A.php', 'tests/B.php']);
    expect(loadProject(root, { paths: ['tests'] }).roles.get('src/A.php')).toBe('own');
  });

  test('excluded files are visible but not analysed', () => {
    const root = scratchProject(empty('a.php', 'gen/b.php', 'general.php', 'x/y/c.tpl.php', '[id]/d.php'));
    const project = loadProject(root, { excludes: ['gen/', '**/*.tpl.php', '[id]'] });
    expect(project.analysed).toEqual(['a.php', 'general.php']);
    expect(project.roles.get('gen/b.php')).toBe('own');
  });

  test('expands globs', () => {
    const root = scratchProject(empty('p/a/src/A.php', 'p/a/tests/T.php', 'p/b/src/B.php'));
    expect(loadProject(root, { paths: ['p/*/src'] }).analysed).toEqual(['p/a/src/A.php', 'p/b/src/B.php']);
  });

  test.skipIf(process.platform === 'win32')('survives link loops, and finds a file once', () => {
    const root = scratchProject(empty('src/a.php'));
    symlinkSync('..', join(root, 'src/up'));
    symlinkSync('src', join(root, 'alias'));
    symlinkSync('self.php', join(root, 'self.php'));
    symlinkSync('nowhere', join(root, 'dangling.php'));
    expect(loadProject(root, { paths: ['.', 'src/a.php'] }).analysed).toEqual(['src/a.php']);
  });

  test.each([
    [{ paths: ['src', 'nope'] }, 'The path nope does not exist.'],
    [{ scan: ['nope'] }, 'The folder to scan nope does not exist.'],
    [{ stubs: ['nope.php'] }, 'The stub file nope.php does not exist.'],
    [{ paths: ['docs'] }, 'No files to analyse: found no .php file in docs.'],
    [{ paths: ['src'], excludes: ['src'] }, 'No files to analyse: every file in src is excluded.'],
  ])('refuses %j', (layout, message) => {
    const root = scratchProject(empty('src/a.php', 'docs/a.md'));
    expect(() => loadProject(root, layout)).toThrow(new UsageError(message));
  });
});

describe('Composer', () => {
  test.each([
    ['^8.1', 80100],
    ['^8.0 || ^7.4', 70400],
    ['>=8.1.3 <8.4', 80100],
    ['<8.4, >= 7.3', 70300],
    ['8.2.*', 80200],
    ['7.4 - 8.3', 70400],
    ['>=5.6', 70200],
    ['*', undefined],
  ])('%s allows %s', (constraint, version) => {
    expect(lowestAllowedVersion(constraint)).toBe(version);
  });

  test('the platform decides the version', () => {
    const root = scratchProject({
      'composer.json': { require: { php: '^7.4' }, config: { platform: { php: '8.3.2' } } },
    });
    expect(readComposerProject(root)).toMatchObject({ phpVersion: 80300, lowestPhpVersion: 70400 });
  });

  test('a damaged composer.json is named', () => {
    expect(() => readComposerProject(scratchProject({ 'composer.json': '{' }))).toThrow('Cannot read composer.json');
  });

  test('locates classes by installed.json, in any case', () => {
    const autoload = {
      'psr-4': { 'Acme\\': 'src' },
      'psr-0': { Old_: 'lib/' },
      classmap: ['misc'],
      files: ['boot.php'],
    };
    const root = scratchProject({
      ...empty('a.php', 'deps/acme/kit/src/Sub/Cat.php', 'deps/acme/kit/lib/Old/Dog.php'),
      ...empty('deps/acme/kit/misc/any.php', 'deps/acme/kit/functions.php'),
      'deps/acme/kit/boot.php': "<?php require __DIR__ . '/functions.php';",
      'composer.json': { config: { 'vendor-dir': 'deps' } },
      'deps/composer/installed.json': { packages: [{ name: 'acme/kit', autoload }] },
    });
    const { vendor, roles, analysed } = loadProject(root, {});
    const locator = new ClassLocator(root, vendor);
    expect(analysed).toEqual(['a.php']);
    expect(locator.locate('acme\\sub\\cat')).toBe('deps/acme/kit/src/Sub/Cat.php');
    expect(locator.locate('old_dog')).toBe('deps/acme/kit/lib/Old/Dog.php');
    expect(locator.locate('acme\\dog')).toBeNull();
    expect(roles.get('deps/acme/kit/misc/any.php')).toBe('dependency');
    expect(roles.get('deps/acme/kit/functions.php')).toBe('dependency');
    expect(packageOf(vendor, 'deps/acme/kit/boot.php')).toBe('acme/kit');
    expect(packageOf(vendor, 'a.php')).toBeNull();
  });

  test('falls back on the generated autoload files', () => {
    const table = (row: string): string => `<?php\n$baseDir = dirname($vendorDir);\nreturn array(\n    ${row},\n);`;
    const root = scratchProject({
      ...empty('a.php', 'vendor/acme/kit/src/Cat.php', 'vendor/acme/kit/f.php'),
      'vendor/composer/autoload_psr4.php': table("'Acme\\\\' => array($baseDir . '/x', $vendorDir . '/acme/kit/src')"),
      'vendor/composer/autoload_classmap.php': table("'Odd\\\\One' => $vendorDir . '/acme/kit/odd.php'"),
      'vendor/composer/autoload_files.php': table("'0f' => $vendorDir . '/acme/kit/f.php'"),
    });
    const { vendor, roles } = loadProject(root, {});
    const locator = new ClassLocator(root, vendor);
    expect(locator.locate('acme\\cat')).toBe('vendor/acme/kit/src/Cat.php');
    expect(locator.locate('odd\\one')).toBe('vendor/acme/kit/odd.php');
    expect(roles.get('vendor/acme/kit/f.php')).toBe('dependency');
  });
});
