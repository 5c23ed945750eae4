import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { dumpType } from '../../rules/debug/dump-type.js';
import { phpPlugin } from '../../src/extensions/php/index.js';
import {
  checkMarks,
  type Level,
  parsePhpVersion,
  type Plugin,
  type Rule,
  type TestOptions,
} from '../../src/plugin/index.js';

/** The given rules and `dumpType`, with PHP's own extensions. */
export function withRules(rules: readonly Rule[], plugins: readonly Plugin[] = []): TestOptions {
  return { plugins: [{ name: 'rules', rules: [...new Set([...rules, dumpType])] }, phpPlugin, ...plugins] };
}

/**
 * Makes a test of each marked PHP file in the folder of the test file at `testUrl`. A first line such as
 * `<?php // level=strict php=8.1 lowest=7.4` changes the options.
 */
export function testMarkedFiles(testUrl: string, options: TestOptions): void {
  const folder = fileURLToPath(new URL('.', testUrl));
  for (const name of readdirSync(folder).filter((file) => file.endsWith('.php'))) {
    test(name, () => {
      const code = readFileSync(join(folder, name), 'utf8');
      expect(checkMarks(code, { ...options, ...optionsIn(code) })).toEqual([]);
    });
  }
}

function optionsIn(code: string): Partial<TestOptions> {
  const option = (name: string): string | undefined => new RegExp(`^.*//.*\\b${name}=(\\S+)`).exec(code)?.[1];
  return {
    level: option('level') as Level | undefined,
    phpVersion: parsePhpVersion(option('php') ?? ''),
    lowestPhpVersion: parsePhpVersion(option('lowest') ?? ''),
  };
}
