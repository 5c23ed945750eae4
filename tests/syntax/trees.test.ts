import { describe, expect, it } from 'vitest';
import { isExpression, isFunctionLike } from '../../src/syntax/index.js';
import { TREES } from './samples.js';
import { childrenOf, descendants, findAll, outline, parseFile } from './support.js';

describe('trees', () => {
  it.each(TREES)('%s', (code, expected) => {
    const file = parseFile(`<?php ${code}`);
    expect(outline(file)).toBe(expected);
    const nodes = descendants(file);
    expect(new Set(nodes.map((node) => node.id)).size).toBe(nodes.length);
    for (const node of nodes) {
      expect(node.id).toBeLessThan(file.nodeCount);
      expect(childrenOf(node).filter((child) => child.start < node.start || child.end > node.end)).toEqual([]);
    }
  });

  it('classifies nodes', () => {
    const nodes = descendants(parseFile('<?php function a() { fn() => B; }'));
    expect(nodes.filter(isExpression).map((node) => node.kind)).toEqual(['ArrowFunction', 'ConstantAccess']);
    expect(nodes.filter(isFunctionLike).map((node) => node.kind)).toEqual(['FunctionDeclaration', 'ArrowFunction']);
  });

  it('falls back to the global name only for unqualified functions and constants', () => {
    const names = findAll(parseFile('<?php namespace N; use const X\\Y; a(B, Y, c\\D, new E, SELF::F);'), 'Name');
    expect(names.map(({ name, fallback }) => `${name} ${fallback}`)).toEqual([
      'N\\a a',
      'N\\B B',
      'X\\Y null',
      'N\\c\\D null',
      'N\\E null',
      'self null',
    ]);
  });
});

it.each([
  ['feed(1);', 'FunctionCall', 'feed(1)'],
  ['$a instanceof B ? 1 : 2;', 'Ternary', '$a instanceof B ? 1 : 2'],
  ['(new Cat)->meow();', 'MethodCall', '(new Cat)->meow()'],
  ['!($a) || ($b);', 'Logical', '!($a) || ($b)'],
  ['$rows[] = 1;', 'OffsetAccess', '$rows[]'],
  ['$f = static fn() => 1;', 'ArrowFunction', 'static fn() => 1'],
  ['/** a */ #[B] final class C {}', 'ClassLike', '#[B] final class C {}'],
  ['echo 1 ?>', 'Echo', 'echo 1'],
] as const)('gives the range in %s', (code, kind, text) => {
  const source = `<?php ${code}`;
  expect(findAll(parseFile(source), kind).map((node) => source.slice(node.start, node.end))).toEqual([text]);
});

it.each([
  ['/** a */ #[B] function c() {}', ['FunctionDeclaration']],
  ['if (1) { #[B] /** a */ interface C {} }', ['ClassLike']],
  ['switch (1) { case 1: /** a */ b(); }', ['ExpressionStatement']],
  ['function b() { c(); /** a */ }', ['Nop']],
  ['namespace B; /** a */', ['Nop']],
  ['/** a */ ?>', ['Nop']],
  ['/** a */ foreach ($b as $c) {}', ['Foreach']],
  ['b(/** a */ function (/* c */ $d) {});', ['Closure']],
])('attaches the doc comment in %s', (code, kinds) => {
  const documented = descendants(parseFile(`<?php ${code}`)).filter(
    (node) => ('doc' in node && node.doc) || ('docs' in node && node.docs.length > 0),
  );
  expect(documented.map((node) => node.kind)).toEqual(kinds);
});

it.each([
  ['\xef\xbb\xbf<?php A;', 'A'],
  ['#!/bin/php\r\n<?PHP\rA; // b\rC;', 'A C'],
  ['<? A ?>\n<?= B ?>', 'A (Echo B)'],
  ['<?xml version="1.0"?><?php // a ?>b', '(InlineHtml) (InlineHtml)'],
  ['<?php', ''],
])('reads the file %j', (source, expected) => {
  expect(outline(parseFile(source))).toBe(expected);
});

it.each([
  ['if ($a) { return "$a {$b} }"; } throw $e;', false],
  ['$a->throw(); ?> } <?php', false],
  ['throw $e;', true],
  ['$f = function () { return; }; die;', true],
  ['yield;', true],
  ['return \\func_get_args();', true],
  ['define("A", 1);', true],
])('skipping the body %s', (code, mustKeep) => {
  const source = `<?php function a() { ${code} } function b() { c(); }`;
  const [full] = findAll(parseFile(source), 'FunctionDeclaration');
  const [first, second] = findAll(parseFile(source, undefined, true), 'FunctionDeclaration');
  expect(first).toMatchObject({
    end: full?.end,
    isGenerator: code === 'yield;',
    readsExtraArguments: code.includes('func_'),
  });
  expect(first?.body.length).toBe(mustKeep ? full?.body.length : 0);
  expect(second?.body).toEqual([]);
});
