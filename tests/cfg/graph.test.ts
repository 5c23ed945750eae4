import { expect, test } from 'vitest';
import { type Block, buildGraph, type Graph } from '../../src/cfg/index.js';
import { NEWEST_PHP } from '../../src/php-version.js';
import { parse } from '../../src/syntax/index.js';

function graphOf(code: string): Graph {
  const { file, error } = parse(`<?php ${code}`, { phpVersion: NEWEST_PHP });
  if (file === null) throw new Error(error.message);
  return buildGraph(file.body);
}

/** Every order in which the code can call its functions, by their names, going round each loop at most twice. */
function tracesOf(code: string): string[] {
  const graph = graphOf(code);
  const traces = new Set<string>();
  const follow = (block: Block, trace: string, path: readonly Block[]): void => {
    if (path.filter((seen) => seen === block).length >= 2) return;
    const calls = block.instructions.map(({ op, node }) =>
      op === 'evaluate' && node.kind === 'FunctionCall' && node.callee.kind === 'Name' ? node.callee.name : '',
    );
    if (block === graph.exit) traces.add(trace);
    for (const next of block.successors) follow(next, trace + calls.join(''), [...path, block]);
  };
  if (graph.blocks[0]) follow(graph.blocks[0], '', []);
  return [...traces].sort();
}

test.each([
  ['a() && b() || c();', ['ab', 'abc', 'ac']],
  ['a() ?? b();', ['a', 'ab']],
  ['isset($x[a()], $x[b()]);', ['a', 'ab']],
  ['a() ? b() : c();', ['ab', 'ac']],
  ['a()?->x(b())->y(c()); d();', ['abcd', 'ad']],
  ['match (a()) { b() => c(), default => d() };', ['abc', 'abd']],
  ['switch (a()) { default: b(); case c(): d(); break; }', ['acbd', 'acd']],
  ['while (a()) { b(); }', ['a', 'aba', 'ababa']],
  ['for (;;) { for (;;) { a(); break 2; } b(); } c();', ['ac']],
  ['do { a(); continue; b(); } while (c());', ['ac', 'acac']],
  ['goto end; a(); end: b();', ['b']],
  ['try { return a(); } finally { b(); } c();', ['ab']],
  ['for (;;) { try { try { break; } finally { a(); } } finally { b(); } } c();', ['abc']],
  ['$x[a()] = b();', ['ab']],
  ['f(fn () => a(), function () { b(); });', ['f']],
])('%s', (code, traces) => {
  expect(tracesOf(code)).toEqual(traces);
});

test('an edge goes back only to a loop head, and only through a widening block', () => {
  const { blocks } = graphOf(
    'top: foreach ($a as $b) { while ($b) { if ($c) { continue 2; } } } if ($d) { goto top; }',
  );
  const backEdges = blocks.flatMap((block) =>
    block.successors.filter(({ index }) => index <= block.index).map((head) => ({ head, block })),
  );
  expect(backEdges).toHaveLength(3);
  for (const { head, block } of backEdges) {
    expect(head.isLoopHead).toBe(true);
    expect(blocks.slice(head.index, block.index + 1).some(({ widens }) => widens)).toBe(true);
  }
});

test('deeply nested finally blocks do not multiply without bound', () => {
  const code = `${'try { if ($a) { return; } } finally { '.repeat(25)}${'}'.repeat(25)}`;
  expect(graphOf(code).blocks.length).toBeLessThan(10_000);
});
