import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Ajv from 'ajv';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import schema from '../../phpcheck.schema.json' with { type: 'json' };
import { formatPhpVersion, PHP_VERSIONS } from '../../src/php-version.js';
import { loadConfig, parseConfig } from '../../src/project/config/index.js';
import { parseLevel } from '../../src/project/config/level.js';
import { configProblems } from '../../src/project/config/validate.js';
import { scratchProject } from '../project/scratch-project.js';

test.each([
  ['{"exclude": []}', 'Unknown key "exclude". Did you mean "excludes"?'],
  ['{"constructor": 1}', 'Unknown key "constructor". The keys are version, paths'],
  ['{"settings": {"equality": {"hashMethod": []}}}', 'Did you mean "hashMethods"?'],
  ['{"paths": "src"}', '"paths" must be a list, not "src".'],
  ['{"paths": []}', '"paths" must not be empty.'],
  ['{"scan": [null]}', '"scan[0]" must be a string, not null.'],
  ['{"level": "strcit"}', 'Did you mean "strict"?'],
  ['{"phpVersion": 8.2}', '"8.5", not 8.2.'],
  ['{"rules": {"a.b": "warn"}}', '"rules.a.b" must be one of "error", "warning", "off", not "warn".'],
  ['{"overrides": [{"paths": ["a"]}]}', '"overrides[0]" needs the key "rules".'],
  ['{"version": 2, "future": true}', 'has format version 2, and this phpcheck reads 1. Upgrade phpcheck.'],
  ['[]', 'The whole file must be an object, not a list.'],
  [' \n', 'c.json is empty'],
  ['{\r\n"paths": ["a//b"],\r\n}', 'c.json:2: JSON allows no comma after the last item.'],
  ['{\n// why\n}', 'c.json:2: JSON has no comments.'],
  ['{\n<<<<<<< HEAD\n}', 'c.json:2: there is an unresolved merge conflict.'],
  ['{\n"level": 1\n"paths": []}', 'c.json:3: this is not valid JSON'],
  ['{"rules": {"level": "off"},\n"level": 1,\n"level": 2}', 'c.json:3: the key "level" is there twice.'],
])('%j is refused clearly', (text, message) => {
  expect(() => parseConfig(text, 'c.json')).toThrow(message);
});

test('every encoding that an editor on Windows writes is read, and Latin-1 is named', () => {
  const root = scratchProject({});
  const read = (bytes: Buffer): unknown => {
    writeFileSync(join(root, 'phpcheck.json'), bytes);
    return loadConfig(root).config;
  };
  const text = '{\r\n"paths": ["café"]\r\n}\r\n';
  for (const content of [text, `\uFEFF${text}`]) {
    for (const bytes of [
      Buffer.from(content),
      Buffer.from(content, 'utf16le'),
      Buffer.from(content, 'utf16le').swap16(),
    ]) {
      expect(read(bytes)).toEqual({ paths: ['café'] });
    }
  }
  expect(() => read(Buffer.from(text, 'latin1'))).toThrow('Save it as UTF-8');
});

test('the root is the nearest folder with a config or a composer.json, or that of a named config', () => {
  const root = scratchProject({
    'phpcheck.json': { level: 3 },
    'a/x.php': '',
    'b/composer.json': {},
    'b/c/other.json': {},
  });
  expect(loadConfig(join(root, 'a'))).toEqual({ root, config: { level: 3 } });
  expect(loadConfig(join(root, 'b/c'))).toEqual({ root: join(root, 'b'), config: {} });
  expect(loadConfig(root, 'b/c/other.json').root).toBe(join(root, 'b/c'));
  expect(() => loadConfig(root, 'gone.json')).toThrow('Cannot read gone.json: there is no such file.');
});

test('our validator agrees with a general one', () => {
  const validate = new Ajv().compile(schema);
  const override = fc.record(
    { paths: fc.constantFrom(['a'], []), rules: fc.constantFrom({}, { a: 1 }) },
    { requiredKeys: [] },
  );
  const value = fc.oneof(
    fc.jsonValue({ maxDepth: 2 }),
    fc.constantFrom(
      '',
      'strict',
      '8.2',
      'error',
      1,
      true,
      ['a'],
      [''],
      { a: 'off' },
      { equality: { hashMethods: ['a'] } },
      { equality: { a: 1 } },
    ),
    fc.array(override, { maxLength: 1 }),
  );
  const agrees = fc.property(fc.constantFrom('other', ...Object.keys(schema.properties)), value, (key, member) => {
    expect(configProblems({ [key]: member }).length === 0).toBe(validate({ [key]: member }));
  });
  fc.assert(agrees, { seed: 1, numRuns: 3000 });
});

test('the schema allows the versions and levels that the code knows', () => {
  expect(schema.definitions.phpVersion.enum).toEqual(PHP_VERSIONS.map(formatPhpVersion));
  expect(schema.properties.level.enum.map(parseLevel)).not.toContain(undefined);
});

test("PHPStan's levels map to ours", () => {
  const withMissingTypes = { level: 'standard', missingTypes: true };
  expect([5, 6, '8', 9, 'max', 11].map(parseLevel)).toEqual([
    { level: 'basic' },
    withMissingTypes,
    withMissingTypes,
    { level: 'strict' },
    { level: 'strict' },
    undefined,
  ]);
});

test('the manual names every key, and its example is valid', () => {
  const manual = readFileSync('docs/configuration.md', 'utf8');
  expect(Object.keys(schema.properties).filter((key) => !manual.includes(`\`${key}\``))).toEqual([]);
  expect(parseConfig(/```json(.*?)```/s.exec(manual)?.[1] ?? '', 'manual').level).toBe('standard');
});
