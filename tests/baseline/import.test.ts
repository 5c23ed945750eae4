import { describe, expect, it } from 'vitest';
import { readPeerBaseline, translate, type Translation } from '../../baseline/import/index.js';
import { UsageError } from '../../src/usage-error.js';
import { mutationsOf } from './mutations.js';
import { type Files, finding, Project } from './project.js';

const FINDINGS = [
  finding({
    file: 'src/a&b.php',
    line: 3,
    rule: 'method.notFound',
    code: 'open',
    message: 'Till has no method open().',
  }),
  finding({
    file: 'src/a&b.php',
    line: 5,
    rule: 'method.notFound',
    code: 'total',
    message: 'Till has no method total().',
  }),
  finding({ file: 'src/a&b.php', line: 7, code: '$total' }),
  finding({ file: 'src/deep/c.php', line: 9, rule: 'method.notFound', code: 'total' }),
];

async function importFirst(
  files: Files,
  project = new Project({ 'src/a&b.php': '', 'src/deep/c.php': '' }),
): Promise<Translation & { lines: number[]; warnings: string[] }> {
  const [path = ''] = Object.entries(files).map(([name, text]) => project.write(name, text));
  const warnings: string[] = [];
  const entries = await readPeerBaseline(path, project.root, (note) => warnings.push(note));
  const translation = translate(entries, project.run({ findings: FINDINGS }));
  return { ...translation, lines: [...translation.covered].map(({ line }) => line).sort(), warnings };
}

const neon = (...entries: string[]): string =>
  `parameters:\n\tignoreErrors:\n${entries.map((entry) => `\t\t- ${entry}\n`).join('')}`;

/** Each excuses the call of `total` on line 5, and nothing else. */
const SAMPLES: Files = {
  'ci/phpstan.neon': String.raw`parameters:
	ignoreErrors:
		-
			message: '#^Call to an undefined method Till\:\:total\(\)\.$#'
			identifier: method.notFound
			count: 1
			path: ../src/a&b.php
`,
  'old.neon': neon(
    String.raw`{message: "#^Call to an undefined method Till\\:\\:total\\(\\)\\.$#", count: 1, path: src/a&b.php}`,
  ),
  'raw.neon': neon(`{rawMessage: 'No total()', identifier: method.notFound, count: 1, path: src/a&b.php}`),
  'ci/phpstan.php': String.raw`<?php declare(strict_types = 1);
$ignoreErrors = [];
$ignoreErrors[] = [
	'message' => '#^Call to an undefined method Till\\:\\:total\\(\\)\\.$#',
	'count' => 1,
	'path' => __DIR__ . '/../src/a&b.php',
];
return ['parameters' => ['ignoreErrors' => $ignoreErrors]];
`,
  'psalm.xml': `<?xml version="1.0"?>
<files psalm-version="6"><file src="src\\a&amp;b.php"><UndefinedMethod><code><![CDATA[total]]></code></UndefinedMethod></file></files>`,
  'loose.toml':
    'variant = "loose"\n[[issues]]\nfile = "src/a&b.php"\ncode = "non-existent-method"\nmessage = "No `total`"\ncount = 1\n',
  'strict.toml': '[[entries."src/a&b.php".issues]]\ncode = "non-existent-method"\nstart_line = 4\nend_line = 4\n',
};

describe.each(Object.entries(SAMPLES))('%s', (name, text) => {
  it('spends its budget on the finding that it meant', async () => {
    expect(await importFirst({ [name]: text })).toMatchObject({
      lines: [5],
      unmapped: new Map(),
      unmatched: new Map(),
    });
  });

  it('is read or clearly refused, however damaged', async () => {
    const project = new Project({ 'src/a&b.php': '' });
    for (const damaged of mutationsOf(text)) {
      await importFirst({ [name]: damaged }, project).catch((error) =>
        expect(error, damaged).toBeInstanceOf(UsageError),
      );
    }
  });
});

it.each([
  ['a.neon', 'parameters:\n\tignoreErrors: []\n'],
  ['a.php', '<?php return [];'],
  ['a.xml', '<files/>'],
  ['a.toml', '[entries]'],
])('accepts an empty %s', async (name, text) => {
  expect((await importFirst({ [name]: text })).lines).toEqual([]);
});

it.each([
  ['a.neon', 'parameters:\n\tx: [', /a\.neon:2: /],
  ['a.neon', 'name: x', /not a PHPStan baseline/],
  ['a.php', '<?php\nreturn system("id");', /a\.php:2: .*never runs/],
  ['a.xml', '<psalm/>', /not a Psalm baseline/],
  ['a.xml', '<files>\n<file></files>', /a\.xml:2: /],
  ['a.toml', 'name = 1', /not a Mago baseline/],
  ['a.json', '{}', /expected PHPStan's/],
])('refuses a wrong %s', async (name, text, message) => {
  await expect(importFirst({ [name]: text })).rejects.toThrow(message);
});

it('follows includes once each, and names those that are missing', async () => {
  const { lines, warnings } = await importFirst({
    'all.neon': 'includes:\n\t- all.neon\n\t- ci/phpstan.neon\n\t- ci/phpstan.neon\n\t- gone.neon',
    'ci/phpstan.neon': SAMPLES['ci/phpstan.neon'] ?? '',
  });
  expect(lines).toEqual([5]);
  expect(warnings).toEqual([expect.stringContaining('gone.neon')]);
});

it.each([
  [String.raw`'#Call to an undefined method [a-zA-Z\\]+::total\(\)#'`, [5, 9]],
  ['identifier: method.notFound', [3, 5, 9]],
  ['{identifier: method.notFound, paths: [src/deep]}', [9]],
  ['{identifier: method.notFound, path: */c.php}', [9]],
  ['{identifier: method.notFound, path: src/*}', [3, 5, 9]],
])('applies the hand-written entry %s', async (entry, lines) => {
  expect((await importFirst({ 'a.neon': neon(entry) })).lines).toEqual(lines);
});

it("counts old Psalm's occurrences", async () => {
  const text =
    '<files><file src="src/a&amp;b.php"><UndefinedMethod occurrences="2"><code>$a-&gt;total</code></UndefinedMethod></file></files>';
  expect((await importFirst({ 'a.xml': text })).lines).toEqual([3, 5]);
});

it('accounts for every entry that it could not use', async () => {
  const text = neon(
    '{identifier: doctrine.dql, count: 2, path: src/a&b.php}',
    '{identifier: variable.undefined, count: 4, path: src/a&b.php}',
    '{identifier: variable.undefined, count: 5, path: src/gone.php}',
  );
  expect(await importFirst({ 'a.neon': text })).toMatchObject({
    lines: [7],
    unmapped: new Map([['doctrine.dql', 2]]),
    unmatched: new Map([['variable.undefined', 3]]),
    outside: 5,
  });
});
