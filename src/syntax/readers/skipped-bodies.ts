import { Token } from '../lexer/token.js';
import type { Parser } from '../parser.js';
import { readsExtraArguments } from './chains.js';

/**
 * Steps over the body whose `{` is the current token, by counting braces. It stays put and gives false if the body
 * matters to other files: it may never return, yields, reads extra arguments, or declares something.
 */
export function skipBody(p: Parser): boolean {
  const lexer = p.lexer;
  const { start, offset } = lexer;
  const commentCount = lexer.comments.length;
  if (scanToClosingBrace(p)) {
    p.next();
    return true;
  }
  lexer.start = start;
  lexer.offset = offset;
  lexer.inHtml = false;
  lexer.comments.length = commentCount;
  return false;
}

/** The rest of a string whose embedded expressions hold no quotes of its own kind, and so end where they seem to. */
const PLAIN_STRING_REST = /(?:[^"\\{]+|\\[^]|\{[^"{}\\]*\}|(?<!\$)\{(?!\$))/y;

function skipInterpolated(p: Parser): boolean {
  const lexer = p.lexer;
  while (lexer.source[lexer.offset] !== '"') {
    PLAIN_STRING_REST.lastIndex = lexer.offset;
    if (!PLAIN_STRING_REST.test(lexer.source)) return false;
    lexer.offset = PLAIN_STRING_REST.lastIndex;
  }
  lexer.offset++;
  return true;
}

function scanToClosingBrace(p: Parser): boolean {
  const lexer = p.lexer;
  let stops = false;
  let returns = false;
  /** After a closure starts, a `return` may be the closure's. */
  let sawClosure = false;
  let previous = Token.OpenBrace;
  for (let depth = 1; depth > 0;) {
    const token = lexer.lex();
    const isMemberName = previous === Token.Arrow || previous === Token.NullsafeArrow || previous === Token.DoubleColon;
    if (token === Token.OpenBrace) depth++;
    else if (token === Token.CloseBrace) depth--;
    else if (token === Token.EndOfFile) return false;
    else if (!isMemberName) {
      switch (token) {
        case Token.Name:
        case Token.QualifiedName:
          if (previous === Token.Class || previous === Token.Function || declaresOrReadsArguments(p)) return false;
          break;
        case Token.Return:
          returns ||= !sawClosure;
          break;
        case Token.Throw:
        case Token.Exit:
          stops = true;
          break;
        case Token.Function:
          sawClosure = true;
          break;
        case Token.Quote:
          if (!skipInterpolated(p)) return false;
          break;
        case Token.Yield:
        case Token.StartHeredoc:
        case Token.Backtick:
          return false;
      }
    }
    previous = token;
  }
  return returns || !stops;
}

function declaresOrReadsArguments(p: Parser): boolean {
  const word = p.lexer.word;
  const lower = word.lower;
  return (
    lower === 'define' ||
    lower === '\\define' ||
    lower === 'class_alias' ||
    lower === '\\class_alias' ||
    readsExtraArguments(word)
  );
}
