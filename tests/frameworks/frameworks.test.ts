import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { builtinRules } from '../../rules/index.js';
import { builtinPlugins } from '../../src/extensions/index.js';
import { analyse, checkMarks, type ProjectFacts } from '../../src/index.js';

const read = (path: string): string => readFileSync(new URL(path, import.meta.url), 'utf8');

// Each marked file is checked beside the fake framework of the same name.
test.each(readdirSync(new URL('fakes', import.meta.url)))('%s', (name) => {
  const plugins = [{ name: 'rules', rules: builtinRules }, ...builtinPlugins];
  const otherFiles = { 'vendor/fake/framework/all.php': read(`fakes/${name}`) };
  expect(checkMarks(read(name), { plugins, otherFiles })).toEqual([]);
});

test.each([
  { installed: false, preciseTypes: undefined, rules: ['property.nonObject'] },
  { installed: false, preciseTypes: true, rules: [] },
  { installed: true, preciseTypes: undefined, rules: [] },
  { installed: true, preciseTypes: false, rules: ['property.nonObject'] },
])(
  'precise WordPress types: installed $installed, setting $preciseTypes',
  async ({ installed, preciseTypes, rules }) => {
    const root = mkdtempSync(join(tmpdir(), 'phpcheck-wordpress-'));
    onTestFinished(() => rmSync(root, { recursive: true, force: true }));
    const packages = installed ? [{ name: 'php-stubs/wordpress-stubs' }] : [];
    mkdirSync(join(root, 'vendor/composer'), { recursive: true });
    writeFileSync(join(root, 'composer.json'), '{}');
    writeFileSync(join(root, 'vendor/composer/installed.json'), JSON.stringify({ packages }));
    writeFileSync(join(root, 'theme.php'), '<?php $post = get_post(1); if (!$post) wp_die(); echo $post->ID;');
    writeFileSync(join(root, 'core.php'), read('fakes/wordpress.php'));
    const settings = { wordpress: { preciseTypes } };
    const { findings } = await analyse({ root, paths: ['theme.php'], scan: ['core.php'], settings, cache: false });
    expect(findings.map(({ rule }) => rule)).toEqual(rules);
  },
);

test('no framework plugin is on in a project without one', () => {
  const project = {
    hasPackage: () => false,
    codebase: { findClass: () => undefined },
    settings: {},
  } as unknown as ProjectFacts;
  expect(builtinPlugins.filter((plugin) => plugin.isEnabled?.(project) ?? true).map(({ name }) => name)).toEqual([
    'php',
  ]);
});
