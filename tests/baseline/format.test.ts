import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { formatBaseline, parseBaseline } from '../../baseline/format.js';
import { readBaseline, readBaselineToUpdate } from '../../baseline/index.js';
import { UsageError } from '../../src/usage-error.js';
import { mutationsOf } from './mutations.js';
import { Project } from './project.js';

const HEADER = '{"phpcheckBaseline":1,"level":"standard"}';
const line = (code: string): string => JSON.stringify({ file: 'é.php', symbol: '', rule: 'a.b', code, context: '' });
const TEXT = `${HEADER}\n${line('x')}\n${line('y')}\n`;
const fileWith = (content: string | Uint8Array): string => new Project().write('b.jsonl', content);

it('writes these very bytes, because committed baselines depend on them', async () => {
  const project = await new Project({
    'b.php': '$bad;',
    'a.php': 'namespace A; function f() { go(); say($bad); }',
  }).record();
  expect(readFileSync(project.path, 'utf8')).toMatchInlineSnapshot(`
    "{"phpcheckBaseline":1,"level":"standard"}
    {"file":"a.php","symbol":"A\\\\f()","rule":"variable.undefined","code":"$bad","context":"n7zvfp"}
    {"file":"b.php","symbol":"","rule":"variable.undefined","code":"$bad","context":"4wfpfp"}
    "
  `);
});

it('does not depend on the order of entries, and keeps any text on one line', () => {
  const entries = ['b', 'a\r\n"<<<<<<<', 'b'].map((code) => ({ file: 'f', symbol: '', rule: 'r', code, context: '' }));
  const text = formatBaseline({ level: 'basic', entries });
  expect(formatBaseline({ level: 'basic', entries: entries.toSorted((a, b) => a.code.length - b.code.length) })).toBe(
    text,
  );
  expect(parseBaseline(text, 'b').entries).toEqual([entries[1], entries[0], entries[2]]);
});

it.each([
  ['a BOM', `\uFEFF${TEXT}`],
  ['CRLF and blank lines', TEXT.replaceAll('\n', '\r\n \r\n')],
  ['no last newline', TEXT.trimEnd()],
  ['the header twice', `${TEXT}${HEADER}`],
  ['UTF-16', Buffer.from(`\uFEFF${TEXT}`, 'utf16le')],
  ['big-endian UTF-16', Buffer.from(`\uFEFF${TEXT}`, 'utf16le').swap16()],
])('reads a file with %s', (_, content) => {
  expect(readBaseline(fileWith(content))).toEqual(parseBaseline(TEXT, 'b'));
});

it('takes an empty file as an empty baseline', () => {
  expect(readBaseline(fileWith(''))?.entries).toEqual([]);
});

it.each([
  [TEXT.slice(0, -9), /b\.jsonl:3: this line is not a JSON object/],
  [`${HEADER}\n\n{"file":1}`, /:3: an entry needs/],
  [line('x'), /:1: the header line is missing/],
  ['{"phpcheckBaseline":"1"}', /:1: the header needs/],
  ['{"phpcheckBaseline":2}\nanything', /format version 2.*Upgrade/],
])('names what is wrong with %j', (content, message) => {
  expect(() => readBaseline(fileWith(content))).toThrow(message);
});

it('refuses a merge conflict, except in an update, which takes what either side has', () => {
  const [a, b, c] = [line('a'), line('b'), line('c')];
  const path = fileWith(
    [HEADER, a, '<<<<<<< HEAD', a, b, '||||||| base', line('old'), '=======', b, b, c, '>>>>>>> topic'].join('\n'),
  );
  expect(() => readBaseline(path)).toThrow(/:3: unresolved merge conflict/);
  expect(
    readBaselineToUpdate(path)
      ?.entries.map(({ code }) => code)
      .sort(),
  ).toEqual(['a', 'a', 'b', 'b', 'c']);
});

it('reads or clearly refuses any damaged file', () => {
  const project = new Project();
  for (const text of mutationsOf(TEXT)) {
    try {
      readBaseline(project.write('b.jsonl', text));
    } catch (error) {
      expect(error, text).toBeInstanceOf(UsageError);
    }
  }
});
