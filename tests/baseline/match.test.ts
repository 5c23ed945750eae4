import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { applyBaseline, updateBaseline } from '../../baseline/index.js';
import { type Files, finding, Project } from './project.js';

async function change(before: Files, after: Files): Promise<{ fresh: string[]; stale: string[] }> {
  return (await new Project(before).record()).become(after).judge();
}

const cat = (body: string, name = 'Cat', namespace = 'Acme'): string =>
  `namespace ${namespace}; class ${name} {\n${body}\n}`;
const MEOW = 'function meow() { say($bad); }';
const ECHO = 'echo $bad;';

describe('a baseline holds after', () => {
  it.each<[string, Files, Files]>([
    [
      'shifted lines, new layout and CRLF',
      { 'a.php': cat(MEOW) },
      { 'a.php': cat('\r\n// hi\r\nfunction meow()\r\n{\r\n\tsay( $bad );\r\n}') },
    ],
    ['a moved class file', { 'a/Cat.php': cat(MEOW) }, { 'b/Cat.php': cat(MEOW) }],
    ['a moved and edited script', { 'a/x.php': ECHO }, { 'b/x.php': 'go(); print $bad;' }],
    ['a renamed script', { 'x.php': ECHO }, { 'y.php': `\n\n${ECHO}` }],
    ['a change of case in a file name', { 'x.php': ECHO }, { 'X.php': ECHO }],
    ['a move with a new namespace', { 'a/Cat.php': cat(MEOW) }, { 'b/Cat.php': cat(MEOW, 'Cat', 'Pets') }],
    ['a new namespace alone', { 'a.php': cat(MEOW) }, { 'a.php': cat(MEOW, 'Cat', 'Pets') }],
    ['a renamed method', { 'a.php': cat(MEOW) }, { 'a.php': cat('function purr()\n{\nsay(\n$bad,\n);\n}') }],
    ['a renamed function', { 'a.php': MEOW }, { 'a.php': MEOW.replace('meow', 'purr') }],
    ['a rename to a word of its body', { 'a.php': cat(MEOW) }, { 'a.php': cat(MEOW.replace('meow', 'say')) }],
    [
      'a rename of what the finding names',
      { 'a.php': cat(`private ${MEOW}`) },
      { 'a.php': cat(`private ${MEOW.replace('meow', 'purr')}`) },
    ],
    ['a class renamed with its file', { 'Cat.php': cat(MEOW) }, { 'Dog.php': cat(MEOW, 'Dog') }],
    [
      'every name changing at once',
      { 'a/Cat.php': cat(MEOW) },
      { 'b/Dog.php': cat(MEOW.replace('meow', 'bark'), 'Dog', 'Pets') },
    ],
    [
      'a function moved between files',
      { 'a.php': `${ECHO} ${MEOW}`, 'b.php': ECHO },
      { 'a.php': ECHO, 'b.php': `${ECHO} ${MEOW}` },
    ],
    [
      'a method moved to another class',
      { 'a.php': cat(MEOW), 'b.php': cat('', 'Pet') },
      { 'a.php': cat(''), 'b.php': cat(MEOW, 'Pet') },
    ],
    [
      'a file split in two',
      { 'a.php': `${MEOW} function b() { $bad; }` },
      { 'b.php': 'function b() { $bad; }', 'c.php': MEOW },
    ],
  ])('%s', async (_, before, after) => {
    expect(await change(before, after)).toEqual({ fresh: [], stale: [] });
  });

  it('many identical files are all renamed', async () => {
    const clones = (prefix: string): Files =>
      Object.fromEntries(Array.from({ length: 40 }, (_, n) => [`${prefix}${n}.php`, ECHO]));
    expect(await change(clones('a'), clones('b'))).toEqual({ fresh: [], stale: [] });
  });
});

describe('the copy is blamed, not the original', () => {
  const twice = 'function f() {\nopen();\nsay($bad);\nclose();\n}';
  it.each<[string, Files, Files, string]>([
    ['of a file', { 'b.php': ECHO }, { 'a.php': ECHO, 'b.php': ECHO }, 'a.php:1'],
    ['of a method', { 'a.php': cat(MEOW) }, { 'a.php': cat(`${MEOW.replace('meow', 'purr')}\n${MEOW}`) }, 'a.php:2'],
    ['of a line, above it', { 'a.php': twice }, { 'a.php': twice.replace('open', 'say($bad);\nopen') }, 'a.php:2'],
    ['of a line, below it', { 'a.php': twice }, { 'a.php': twice.replace('}', 'say($bad);\n}') }, 'a.php:5'],
    [
      'in another statement just above',
      { 'a.php': twice },
      { 'a.php': twice.replace('say', 'log($bad);\nsay') },
      'a.php:3',
    ],
    ['of a script that moved', { 'a/x.php': ECHO }, { 'b/copy.php': ECHO, 'b/x.php': ECHO }, 'b/copy.php:1'],
    [
      'of a class that moved',
      { 'a/Cat.php': cat(MEOW) },
      { 'b/Cat.php': cat(MEOW, 'Cat', 'Other'), 'c/Cat.php': cat(MEOW) },
      'b/Cat.php:2',
    ],
    [
      'outside the folder that moved',
      { 'a/x.php': ECHO, 'a/y.php': ECHO },
      { 'b/x.php': ECHO, 'c/x.php': ECHO, 'c/y.php': ECHO },
      'b/x.php:1',
    ],
  ])('%s', async (_, before, after, blamed) => {
    expect(await change(before, after)).toEqual({ fresh: [blamed], stale: [] });
  });
});

describe('fixing one finding does not excuse another', () => {
  const both = (first: string, second: string, name = 'Cat'): string =>
    cat(`function a() { say(${first}); }\nfunction b() { say(${second}); }`, name);
  it.each<[string, Files, Files, string]>([
    ['with other code', { 'a.php': ECHO }, { 'a.php': '\necho $bad2;' }, 'a.php:2'],
    ['in another method', { 'a.php': both('$bad', '1') }, { 'a.php': both('1', '$bad') }, 'a.php:3'],
    [
      'in another method of a moved file',
      { 'a/x.php': both('$bad', '1') },
      { 'b/x.php': both('1', '$bad') },
      'b/x.php:3',
    ],
    [
      'in another method of a renamed class',
      { 'a.php': both('$bad', '1') },
      { 'a.php': both('1', '$bad', 'Dog') },
      'a.php:3',
    ],
    ['in another script', { 'a.php': ECHO, 'b.php': '' }, { 'a.php': '', 'b.php': ECHO }, 'b.php:1'],
    ['after its script is deleted', { 'a.php': ECHO }, { 'b.php': 'send($bad);' }, 'b.php:1'],
    [
      'after its method is deleted',
      { 'a.php': cat(MEOW) },
      { 'a.php': cat('function eat() { chew($bad); }') },
      'a.php:2',
    ],
    [
      'on a new declaration',
      { 'a.php': cat('private function a() { x(); }') },
      { 'a.php': cat('private function b() { y(); }') },
      'a.php:2',
    ],
  ])('%s', async (_, before, after, blamed) => {
    const { fresh, stale } = await change(before, after);
    expect(fresh).toEqual([blamed]);
    expect(stale).toHaveLength(1);
  });
});

it('ignores the message, and files a mapped finding under the PHP that was analysed', async () => {
  const project = new Project({ 'a.php': ECHO });
  const generated = finding({});
  await project.record({ findings: [finding({ file: 'page.tpl', message: 'Old words', generated })] });
  expect(project.baseline.entries[0]?.file).toBe('a.php');
  const findings = [finding({ file: 'page.tpl', line: 9, message: 'New words', generated })];
  expect(await project.judge({ findings })).toEqual({ fresh: [], stale: [] });
});

it('tells long pieces of code apart by their ends', async () => {
  const long = (end: string): ReturnType<typeof finding> => finding({ code: 'x'.repeat(5000) + end });
  const project = await new Project({ 'a.php': '' }).record({ findings: [long('a')] });
  expect(project.baseline.entries[0]?.code.length).toBeLessThan(300);
  expect((await project.judge({ findings: [long('a')] })).fresh).toEqual([]);
  expect((await project.judge({ findings: [long('b')] })).fresh).toEqual(['a.php:1']);
});

it('never grows in an update, excuses the same afterwards, and then has nothing left to change', async () => {
  const { root } = new Project();
  const findings = fc.array(
    fc.record({
      file: fc.constantFrom('a/x.php', 'a/y.php', 'b/x.php', 'b/z.php'),
      symbol: fc.constantFrom('', 'f()', 'A\\C::f()', 'A\\C::g()', 'B\\C::f()', 'B\\D::f()'),
      code: fc.constantFrom('$a', 'f', 'g'),
    }),
    { maxLength: 12 },
  );
  const property = fc.asyncProperty(findings, findings, async (before, after) => {
    const old = { level: 'standard' as const, entries: before.map((fields) => ({ ...finding(fields), context: '' })) };
    const run = {
      root,
      level: old.level,
      skippedRules: [],
      files: after.map(({ file }) => file),
      findings: after.map(finding),
    };
    const verdict = await applyBaseline(old, run);
    expect(verdict.baselined + verdict.stale.length).toBe(before.length);
    const { baseline } = await updateBaseline(old, run);
    const again = await updateBaseline(baseline, run);
    expect(baseline.entries).toHaveLength(verdict.baselined);
    expect(again).toMatchObject({ moved: [], stale: [], leftOut: verdict.findings.length });
  });
  await fc.assert(property, { seed: 6, numRuns: 300 });
});
