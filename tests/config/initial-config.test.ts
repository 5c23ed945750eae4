import { expect, test } from 'vitest';
import { parseConfig } from '../../src/project/config/index.js';
import { initialConfig } from '../../src/project/config/initial-config.js';
import { pathMatcher } from '../../src/project/path-matcher.js';
import { type Files, scratchProject } from '../project/scratch-project.js';

const SOURCES = { 'src/a.php': '', 'lib/b.php': '', 'tests/c.php': '' };

function init(files: Files): ReturnType<typeof initialConfig> {
  const result = initialConfig(scratchProject({ ...SOURCES, ...files }));
  return { ...result, config: parseConfig(JSON.stringify(result.config), 'phpcheck.json') };
}

test('with nothing to go on, it checks the whole folder', () => {
  expect(init({}).config).toMatchObject({ version: 1, paths: ['.'], level: 'standard' });
});

test("it takes Composer's autoload folders that exist", () => {
  const composer = {
    autoload: { 'psr-4': { 'A\\': ['src/', 'gone/'] }, files: ['src/a.php'] },
    'autoload-dev': { classmap: ['tests'] },
  };
  expect(init({ 'composer.json': composer }).config.paths).toEqual(['src', 'tests']);
});

test("it takes PHPStan's settings, through includes", () => {
  const { config, baselines, notes } = init({
    'ci/base.neon': 'includes: [../phpstan.neon.dist]\nparameters:\n\tlevel: 2\n\tpaths: [../src]\n\tphpVersion: 70433',
    'phpstan.neon.dist': `includes:
    - ci/base.neon
    - phpstan-baseline.neon
parameters:
    level: 8
    paths:
        - %currentWorkingDirectory%/tests
        - gone
    scanDirectories: [lib]
    fileExtensions: [inc]
    excludePaths:
        analyse:
            - src/old (?)
            - %tmpDir%/x
    ignoreErrors:
        - '#a#'`,
  });
  expect(config).toMatchObject({
    paths: ['src', 'tests'],
    level: 8,
    phpVersion: '7.4',
    scan: ['lib'],
    excludes: ['src/old'],
    extensions: ['php', 'inc'],
  });
  expect(baselines).toEqual(['phpstan-baseline.neon']);
  expect(notes.join('\n')).toMatch(/%tmpDir%.*gone/s);
  expect(notes.join('\n')).toContain('ignoreErrors');
});

test("PHPStan's wildcards still cross folders", () => {
  const { config } = init({ 'phpstan.neon': "parameters:\n\texcludePaths: ['*/data/*', 'src/*.tpl.php']" });
  const matches = pathMatcher('/project', config.excludes ?? []);
  expect(['a/b/data/c/d.php', 'src/a/b.tpl.php', 'src/a/b.php'].map((path) => matches(path))).toEqual([
    true,
    true,
    false,
  ]);
});

test("it takes Psalm's settings", () => {
  const { config, baselines } = init({
    'psalm.xml': `<?xml version="1.0"?>
      <psalm errorLevel="1" phpVersion="8.1" errorBaseline="known.xml">
        <projectFiles>
          <directory name="src/"/><file name="tests/c.php"/>
          <ignoreFiles><directory name="src/old"/></ignoreFiles>
        </projectFiles>
        <stubs><file name="lib/b.php"/></stubs>
      </psalm>`,
  });
  expect(config).toMatchObject({
    paths: ['src', 'tests/c.php'],
    excludes: ['src/old'],
    level: 'strict',
    phpVersion: '8.1',
    stubs: ['lib/b.php'],
  });
  expect(baselines).toEqual(['known.xml']);
});

test('a damaged file is named with its line', () => {
  expect(() => init({ 'psalm.xml': '<psalm>\n<a></psalm>' })).toThrow('psalm.xml:2:');
  expect(() => init({ 'phpstan.neon': "parameters:\n\tpaths: ['a" })).toThrow('phpstan.neon:2:');
});
