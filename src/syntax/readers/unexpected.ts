import type { StockToken } from 'php-parser/src/parser.js';
import tokens from 'php-parser/src/tokens.js';
import { fail } from '../failure.js';
import { Token } from '../lexer/token.js';
import type { Parser } from '../parser.js';

/** Keeps a message on one short line. */
const MAX_QUOTED_LENGTH = 40;

/** For punctuation and keywords. */
export function describeExpected(token: StockToken): string {
  if (typeof token === 'string') return `"${token}"`;
  const name = Object.keys(tokens.names).find((key) => tokens.names[key] === token) ?? '';
  return `"${name.replace('T_', '').toLowerCase()}"`;
}

function describeCurrent(p: Parser): string {
  const text = p.lexer.source
    .slice(p.start, Math.min(p.lexer.offset, p.start + MAX_QUOTED_LENGTH))
    .replace(/[\r\n]+$/, '');
  switch (p.kind) {
    case Token.EndOfFile:
      return 'end of file';
    case Token.InlineHtml:
      return 'text outside the PHP tags';
    case Token.String:
    case Token.Quote:
    case Token.StartHeredoc:
      return 'string';
    case Token.Variable:
      return `variable ${text}`;
    case Token.Integer:
    case Token.Float:
      return `number ${text}`;
    default:
      return `"${text}"`;
  }
}

export function unexpected(p: Parser, expected?: string, help?: string): never {
  const message = `Unexpected ${describeCurrent(p)}${expected === undefined ? '' : `, expected ${expected}`}.`;
  const startsLine = /[\r\n]/.test(p.lexer.source.slice(p.end, p.start));
  const lacksSemicolon = expected === '";"' && startsLine;
  return fail(
    p.start,
    p.lexer.offset,
    message,
    help ?? (lacksSemicolon ? 'the line of code before this may lack its ";".' : undefined),
  );
}
