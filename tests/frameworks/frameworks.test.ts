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

test("WordPress's own code is checked against what it declares", async () => {
  const root = mkdtempSync(join(tmpdir(), 'phpcheck-wordpress-'));
  onTestFinished(() => rmSync(root, { recursive: true, force: true }));
  const use = '<?php $post = get_post(1); if (!$post) wp_die(); echo $post->ID;';
  mkdirSync(join(root, 'wp-admin'));
  writeFileSync(join(root, 'wp-admin/edit.php'), use);
  writeFileSync(join(root, 'theme.php'), use);
  writeFileSync(join(root, 'core.php'), read('fakes/wordpress.php'));
  const { findings } = await analyse({ root, paths: ['wp-admin', 'theme.php'], scan: ['core.php'], cache: false });
  expect(findings.map(({ file, rule }) => `${file} ${rule}`)).toEqual(['wp-admin/edit.php property.nonObject']);
});

test('no framework plugin is on in a project without one', () => {
  const project = { hasPackage: () => false, codebase: { findClass: () => undefined } } as unknown as ProjectFacts;
  expect(builtinPlugins.filter((plugin) => plugin.isEnabled?.(project) ?? true).map(({ name }) => name)).toEqual([
    'php',
  ]);
});
