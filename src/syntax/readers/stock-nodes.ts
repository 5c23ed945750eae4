import type { Body, Expression, Statement, SwitchCase } from '../ast/index.js';
import { fail } from '../failure.js';
import { Token } from '../lexer/token.js';
import type { Parser } from '../parser.js';
import { readDestination, readTarget } from './assignments.js';
import { compact } from './lists.js';

export interface ForeachTarget {
  readonly target: Expression;
  readonly byRef: boolean;
}

export function readForeachTarget(p: Parser): ForeachTarget {
  const byRef = p.accept(Token.Ampersand);
  return { target: byRef ? readTarget(p) : readDestination(p), byRef };
}

function buildBlock(_: null, items: readonly unknown[]): readonly unknown[] {
  return compact(items.filter((item) => item !== null));
}

/**
 * php-parser's readers call `node(kind)` at the start of a construct, and the function it gives at the end, with the
 * parts. These take the same arguments and build our nodes.
 */
export function nodeBuilder(p: Parser, kind: string): unknown {
  if (kind === 'block') return buildBlock;
  const start = p.start;
  if (kind === 'case') {
    return (test: Expression | null, body: Body): SwitchCase => ({
      kind: 'SwitchCase',
      id: p.nextId++,
      start,
      end: p.end,
      test,
      body,
    });
  }
  const docs = p.docs();
  switch (kind) {
    case 'foreach':
      return (
        subject: Expression,
        key: ForeachTarget | null,
        { target, byRef }: ForeachTarget,
        body: Body,
      ): Statement => {
        if (key && (key.byRef || key.target.kind === 'ListPattern'))
          fail(key.target.start, key.target.end, 'The key of a foreach cannot be a reference or a list.');
        return {
          kind: 'Foreach',
          id: p.nextId++,
          start,
          end: p.end,
          docs,
          subject,
          key: key?.target ?? null,
          value: target,
          byRef,
          body,
        };
      };
    case 'for':
      return (init: Expression[], conditions: Expression[], steps: Expression[], body: Body): Statement => ({
        kind: 'For',
        id: p.nextId++,
        start,
        end: p.end,
        docs,
        init,
        conditions,
        steps,
        body,
      });
    case 'while':
      return (condition: Expression, body: Body): Statement => ({
        kind: 'While',
        id: p.nextId++,
        start,
        end: p.end,
        docs,
        condition,
        body,
      });
    case 'do':
      return (condition: Expression, body: Body): Statement => ({
        kind: 'DoWhile',
        id: p.nextId++,
        start,
        end: p.end,
        docs,
        body,
        condition,
      });
    case 'switch':
      return (subject: Expression, cases: readonly SwitchCase[]): Statement => ({
        kind: 'Switch',
        id: p.nextId++,
        start,
        end: p.end,
        docs,
        subject,
        cases,
      });
    default:
      throw new Error(`php-parser asked for a "${kind}" node, which has no builder.`);
  }
}
