import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { builtinRules } from '../../rules/index.js';
import { builtinPlugins } from '../../src/extensions/index.js';
import { checkMarks } from '../../src/plugin/index.js';

const read = (path: string): string => readFileSync(new URL(path, import.meta.url), 'utf8');

// Each marked file is checked beside the fake framework of the same name.
test.each(readdirSync(new URL('fakes', import.meta.url)))('%s', (name) => {
  const plugins = [{ name: 'rules', rules: builtinRules }, ...builtinPlugins];
  const otherFiles = { 'vendor/fake/framework/all.php': read(`fakes/${name}`) };
  expect(checkMarks(read(name), { plugins, otherFiles })).toEqual([]);
});
