import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { PHP_VERSIONS } from '../../src/php-version.js';
import { MAX_FILE_BYTES, parse } from '../../src/syntax/index.js';
import { TREES } from './samples.js';
import { errorOf, parseFile } from './support.js';

// The error starts where the ^ is.
it.each([
  ['$a < $b ^< $c;', 'cannot be chained'],
  ['$a^{1};', '$value[0]'],
  ['^NAME = 2;', 'starts with "$"'],
  ['^($a) = 2;', 'Only a variable'],
  ['feed(^&$cat);', 'remove the "&"'],
  ['^0189;', 'octal'],
  ['echo 2^', 'Unexpected end of file, expected ";".'],
  ['a()\n^b();', 'may lack its ";"'],
  ["$a = ^'open", 'never closed'],
  ['^"open $a', 'never closed'],
  ['^/* open', 'never closed'],
  ['^<<<A\nopen', 'never closed'],
  ['<<<A\n^ b\n  A;', 'indented less'],
  ['"$a^[$]";', 'offset'],
  ['"^\\u{200000}";', 'Unicode'],
  ['^\x02', '0x02'],
  ['class A { ^int $b; }', 'a property starts with'],
  ['class A { function ^() {} }', 'expected a name'],
  ['class A { public ^private $b; }', 'one visibility'],
  ['final ^final class A {}', 'repeated'],
  ['class ^List {}', 'reserved word'],
  ['enum A { case ^2; }', 'expected a name'],
  ['enum Suit^', 'end of file'],
  ['#[A(2, ^', 'end of file'],
  ['#[A] ^echo 2;', 'a declaration'],
  ['$a |>^', 'an expression'],
  ['while (1): a();^', '"endwhile"'],
  ['try ^a();', '"{"'],
  ['function a() { ^use B; }', 'top level'],
  ['^$a ? 1 : $b ? 2 : 3;', 'parentheses'],
  ['$a = [1^, , 2];', 'empty element'],
  ['a(^list($b));', 'only be assigned'],
  ['break ^$a;', 'positive integer'],
  ['function a(^?B|C $d) {}', 'B|C|null'],
  ['function a(^?B&C $d) {}', '(B&C)|null'],
  ['$a[1^:4];', 'array_slice'],
  ['[key^: 1];', "['key' => 1]"],
  ['$a = object^{ b: 1 };', '(object)'],
  ['class A { public ^operator +($b) {} }', 'declare a method'],
])('refuses %s', (marked, words) => {
  const error = errorOf(`<?php ${marked.replace('^', '')}`);
  expect(`${error.message} ${error.help}`).toContain(words);
  expect(error.start - '<?php '.length).toBe(marked.indexOf('^'));
});

it('names UTF-16, with or without a byte order mark', () => {
  for (const text of ['<?php a();', '\ufeff<?php a();']) {
    expect(errorOf(Buffer.from(text, 'utf16le').toString('latin1')).message).toContain('UTF-16');
  }
});

describe('size', () => {
  it.each([
    ['concatenation', `${'$a . '.repeat(10_000)}1;`],
    ['array', `[${'[1 => 2], '.repeat(100_000)}];`],
    ['elseif chain', `if (1) {}${' elseif (1) {} else if (1) {}'.repeat(20_000)}`],
    ['class', `class A { ${'const B = 1;'.repeat(20_000)} }`],
    ['method chain', `$a${'->b(1)'.repeat(900)};`],
  ])('reads a long %s', (_, code) => {
    expect(parseFile(`<?php ${code}`).body).toHaveLength(1);
  });

  it.each([
    '(',
    '[',
    '!',
    '$',
    'a(',
    '{',
    'if (1) ',
    'fn() => ',
    '$a = ',
    '$a ?? ',
    '1 + ',
    '$a->b()->',
    'new class { const A = ',
    '"{$a[',
    '[&',
    'function ($a = ',
    '#[A(',
    'match (1) { 1 => ',
    'switch (1) { case 1: ',
    'clone (',
  ])('refuses %s repeated without end', (piece) => {
    expect(errorOf(`<?php ${piece.repeat(20_000)}`).message).toContain('levels deep');
  });

  it('adds up chains that nest', () => {
    const chain = ' + 1'.repeat(400);
    expect(errorOf(`<?php (((1${chain})${chain})${chain});`).message).toContain('levels deep');
  });

  it('refuses a huge file', () => {
    expect(errorOf(' '.repeat(MAX_FILE_BYTES + 1)).message).toContain('larger than');
  });
});

it('answers every mutated or cut-off input with a tree or an error inside the file', () => {
  const sample = fc.constantFrom(...TREES.map(([code]) => code));
  const cut = fc.nat(80);
  fc.assert(
    fc.property(
      sample,
      sample,
      cut,
      cut,
      fc.nat(12),
      fc.boolean(),
      fc.constantFrom(...PHP_VERSIONS),
      fc.boolean(),
      (code, donor, at, from, length, truncates, phpVersion, skipBodies) => {
        const mutated = code.slice(0, at) + donor.slice(from, from + length) + (truncates ? '' : code.slice(at + 1));
        const source = `<?php ${skipBodies ? 'function a() {' : ''}${mutated}`;
        const { file, error } = parse(source, { phpVersion, skipBodies });
        const { start, end } = file ?? error;
        return start >= 0 && start <= end && end <= source.length;
      },
    ),
    { seed: 7, numRuns: 10_000 },
  );
});
