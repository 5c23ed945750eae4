import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { analyse } from '../../src/run/index.js';
import { scratchProject } from '../project/scratch-project.js';

const CLEAN = '<?php\nfunction f(): void\n{\n    // caf\xe9\n    missing();\n}\n';

/** What is found in the file, given as bytes, once a neighbour's finding has been seen to survive it. */
async function findingsIn(bytes: string): Promise<string[]> {
  const root = scratchProject({ 'neighbour.php': '<?php nope();' });
  writeFileSync(join(root, 'odd.php'), bytes, 'latin1');
  const [neighbour, ...others] = (await analyse({ root, cache: false })).findings;
  expect(neighbour).toMatchObject({ file: 'neighbour.php', rule: 'function.notFound' });
  return others.map(({ line, rule }) => `${line} ${rule}`);
}

const repeat = (count: number, part: (index: number) => string, separator = ''): string =>
  Array.from({ length: count }, (_, index) => part(index)).join(separator);

test.each([
  ['Latin-1', CLEAN],
  ['CRLF', CLEAN.replaceAll('\n', '\r\n')],
  ['a lone CR', CLEAN.replaceAll('\n', '\r')],
  ['a BOM', `\xef\xbb\xbf${CLEAN}`],
  ['a shebang', `#!/usr/bin/env php\n${CLEAN.replace('\n', ' ')}`],
  ['upper-case keywords', CLEAN.replace('php', 'PHP').replace('function', 'FUNCTION').replace('void', 'VOID')],
  ['HTML around it', `<p>${CLEAN}?></p>`],
])('a file with %s reads like a clean one', async (_, bytes) => {
  expect(await findingsIn(bytes)).toEqual(['5 function.notFound']);
});

test.each([
  ['a 10,000-term concatenation', `function f(string $a): string { return ${repeat(10_000, () => '$a', ' . ')}; }`],
  ['a 100,000-entry array', `return [${repeat(100_000, (n) => `'k${n}' => ${n}`, ',')}];`],
  [
    'a 20,000-entry array with computed keys',
    `function f(int $k): array { return [${repeat(20_000, (n) => `$k + ${n} => ${n}`, ',')}]; }`,
  ],
  [
    '2,000 branches',
    `function f(array $a): array { $b = []; ${repeat(2000, (n) => `if ($a[${n}]) { $b['k${n}'] = ${n}; }`)} return $b; }`,
  ],
  ['a 900-term condition', `function f(array $a): bool { return ${repeat(900, (n) => `$a[${n}]`, ' && ')}; }`],
  ['a 900-call chain', `function f(DateTime $d): mixed { return $d${'->setTime(1, 2)'.repeat(900)}; }`],
  [
    '30 nested loops',
    `function f(): mixed { $a = 0; ${'while (mt_rand()) { $a = [$a];'.repeat(30)}${'}'.repeat(30)} return $a; }`,
  ],
  [
    '30 nested callbacks',
    `function f(array $a): array { return ${'array_map(fn ($x) => '.repeat(30)}$x${', $a)'.repeat(30)}; }`,
  ],
  [
    '30 nested closures in loops',
    `function f(): void { $n = 0; ${'while (mt_rand()) { $n++; $g = function () use (&$n) {'.repeat(30)}${'}; }'.repeat(30)} }`,
  ],
])('%s is analysed', async (_, code) => {
  expect(await findingsIn(`<?php ${code}`)).toEqual([]);
});

test.each([
  ['a cut-off file', '<?php class A { function f() { if ('],
  ['UTF-16', `\xff\xfe${Buffer.from('<?php echo 1;', 'utf16le').toString('latin1')}`],
  ['nesting past the limit', `<?php $a = ${'['.repeat(5000)}${']'.repeat(5000)};`],
])('%s is one syntax error', async (_, bytes) => {
  expect(await findingsIn(bytes)).toEqual(['1 syntax.error']);
});

test('an inheritance cycle is reported, and its members can still be looked up', async () => {
  const findings = await findingsIn('<?php class A extends B {}\nclass B extends A {}\n(new A())->run();');
  expect(findings.join()).not.toContain('internal.error');
  expect(findings[0]).toMatch(/^1 /);
});
