import StockLexer from 'php-parser/src/lexer.js';
import tokens from 'php-parser/src/tokens.js';
import { PHP_8_0, PHP_8_5, type PhpVersion } from '../../php-version.js';
import { UTF8_BOM } from '../../source-text.js';
import type { Comment } from '../ast/index.js';
import { fail } from '../failure.js';
import {
  Char,
  CONTINUES_WORD,
  isDigit,
  LOWER_CASE_BIT,
  matchEnd,
  skipBlanks,
  skipLineBreak,
  STARTS_WORD,
} from './characters.js';
import { scanOperator } from './operators.js';
import { Token } from './token.js';
import { CASTS, internWord, NO_WORD, type Word } from './words.js';

const SHEBANG = /#![^\r\n]*(?:\r\n?|\n)?/y;
/** A bare `<?` counts when code plainly follows, so that `<?xml` and its kin stay HTML. */
const OPEN_TAG =
  /<\?(?:php(?=[ \t\r\n]|$)|=|(?=[ \t\r\n$}/]|(?:echo|print|if|else|elseif|for|foreach|while|end[a-z]+|include|require)\b))/gi;
const LINE_COMMENT_END = /[\r\n]|\?>/g;
export const HEREDOC_START = /[bB]?<<<[ \t]*(["']?)([A-Za-z_\x80-\xff][\w\x80-\xff]*)\1(?:\r\n?|\n)/y;
const PREFIXED_INTEGER = /0(?:x[\da-f]+(?:_[\da-f]+)*|b[01]+(?:_[01]+)*|o[0-7]+(?:_[0-7]+)*)/iy;
const DECIMAL_INTEGER = /\d+(?:_\d+)*/y;
const DECIMAL_NUMBER = /(?:\d+(?:_\d+)*)?(?:\.(?:\d+(?:_\d+)*)?)?(?:e[+-]?\d+(?:_\d+)*)?/iy;
/** Zero bytes after the source, so that looking ahead never reads out of bounds, which would slow the scanner. */
const PADDING = 4;

/** One file is lexed at a time, and a fresh buffer for each would keep the garbage collector busy. */
let sharedBytes = Buffer.alloc(0);

function toPaddedBytes(source: string): Uint8Array {
  const size = source.length + PADDING;
  if (size > sharedBytes.length) sharedBytes = Buffer.alloc(Math.max(size, 2 * sharedBytes.length));
  sharedBytes.write(source, 'latin1');
  return sharedBytes.fill(0, source.length, size);
}

/**
 * Replaces php-parser's scanning, which builds each token a character at a time and can loop at the end of a file.
 * There is no stack of states: the reader of an interpolated string moves `offset` itself.
 */
export class Lexer extends StockLexer {
  readonly bytes: Uint8Array;
  readonly comments: Comment[] = [];
  /** Where the latest token starts and ends. */
  start = 0;
  offset = 0;
  /** The latest name, keyword or variable. */
  word: Word = NO_WORD;
  inHtml = true;

  constructor(
    readonly source: string,
    readonly dialect: PhpVersion,
  ) {
    super({ tokens });
    this.bytes = toPaddedBytes(source);
    const afterBom = source.startsWith(UTF8_BOM) ? UTF8_BOM.length : 0;
    this.offset = Math.max(afterBom, matchEnd(SHEBANG, source, afterBom));
  }

  override lex(): Token {
    if (this.inHtml) return this.scanHtml();
    const bytes = this.bytes;
    for (let at = this.offset; ;) {
      let byte = bytes[at] ?? 0;
      while (byte === Char.Space || byte === Char.LineFeed || byte === Char.Tab || byte === Char.Return)
        byte = bytes[++at] ?? 0;
      this.start = at;
      if (STARTS_WORD[byte] === 1) return this.scanName(at);
      const following = bytes[at + 1] ?? 0;
      switch (byte) {
        case Char.Dollar:
          if (STARTS_WORD[following] === 0) break;
          this.scanWord(at + 1, false);
          return Token.Variable;
        case Char.OpenParen:
          this.offset = at + 1;
          return following === Char.Dollar || following === Char.CloseParen ? Token.OpenParen : this.scanCast(at);
        case Char.Apostrophe:
        case Char.Quote:
          return this.scanString(at);
        case Char.Slash:
          if (following !== Char.Slash && following !== Char.Star) break;
          at = this.scanComment(at, following === Char.Star);
          continue;
        case Char.Hash:
          if (following === Char.OpenBracket && this.dialect >= PHP_8_0) break;
          at = this.scanComment(at, false);
          continue;
        case Char.Backslash:
          if (STARTS_WORD[following] === 1) return this.scanName(at);
          break;
        case Char.Question:
          if (following !== Char.Greater) break;
          this.offset = skipLineBreak(bytes, at + 2);
          this.inHtml = true;
          return Token.Semicolon;
        case Char.Less:
          if (following === Char.Less && this.scanHeredocStart(at)) return Token.StartHeredoc;
          break;
        case Char.Dot:
          if (isDigit(following)) return this.scanNumber(at);
          break;
        default:
          if (isDigit(byte)) return this.scanNumber(at);
      }
      return scanOperator(this, bytes, at) || this.scanEnd(at);
    }
  }

  /** Sets `word` and `offset`. */
  scanWord(start: number, mayBeQualified: boolean): Word {
    const bytes = this.bytes;
    let at = start;
    let hash = 0;
    let byte = bytes[at] ?? 0;
    do {
      hash = (Math.imul(hash, 31) + byte) & 0x3fffffff;
      byte = bytes[++at] ?? 0;
    } while (
      CONTINUES_WORD[byte] === 1 ||
      (byte === Char.Backslash && mayBeQualified && STARTS_WORD[bytes[at + 1] ?? 0] === 1)
    );
    this.offset = at;
    return (this.word = internWord(this.source, start, at, hash));
  }

  private scanName(start: number): Token {
    const word = this.scanWord(start, true);
    if (this.offset === start + 1 && ((this.bytes[start] ?? 0) | LOWER_CASE_BIT) === Char.LowerB) {
      const following = this.bytes[start + 1];
      if (following === Char.Apostrophe || following === Char.Quote) return this.scanString(start + 1);
      if (following === Char.Less && this.scanHeredocStart(start)) return Token.StartHeredoc;
    }
    return word.reservedSince > this.dialect ? Token.Name : word.token;
  }

  /** A string that may interpolate gives only its opening quote. */
  private scanString(open: number): Token {
    const bytes = this.bytes;
    const quote = bytes[open];
    const size = this.source.length;
    for (let at = open + 1; at < size; at++) {
      const byte = bytes[at];
      if (byte === quote) {
        this.offset = at + 1;
        return Token.String;
      }
      if (byte === Char.Backslash) at++;
      else if (byte === Char.Dollar && quote === Char.Quote) {
        this.offset = open + 1;
        return Token.Quote;
      }
    }
    return fail(open, open + 1, 'This string is never closed.');
  }

  private scanHeredocStart(start: number): boolean {
    const end = matchEnd(HEREDOC_START, this.source, start);
    if (end >= 0) this.offset = end;
    return end >= 0;
  }

  private scanNumber(start: number): Token {
    let at = start;
    while (isDigit(this.bytes[at] ?? 0)) at++;
    const following = this.bytes[at] ?? 0;
    if (following !== Char.Dot && STARTS_WORD[following] === 0) {
      this.offset = at;
      return Token.Integer;
    }
    const integerEnd = Math.max(
      matchEnd(PREFIXED_INTEGER, this.source, start),
      matchEnd(DECIMAL_INTEGER, this.source, start),
    );
    this.offset = Math.max(integerEnd, matchEnd(DECIMAL_NUMBER, this.source, start));
    return this.offset === integerEnd ? Token.Integer : Token.Float;
  }

  private scanCast(open: number): Token {
    const bytes = this.bytes;
    const start = skipBlanks(bytes, open + 1);
    let end = start;
    while (STARTS_WORD[bytes[end] ?? 0] === 1) end++;
    const close = skipBlanks(bytes, end);
    if (bytes[close] !== Char.CloseParen) return Token.OpenParen;
    const type = this.source.slice(start, end).toLowerCase();
    const cast = CASTS.get(type);
    if (cast === undefined || (cast === Token.VoidCast && this.dialect < PHP_8_5)) return Token.OpenParen;
    if (type === 'real' && this.dialect >= PHP_8_0)
      fail(open, close + 1, 'The (real) cast was removed in PHP 8.0.', 'write (float).');
    this.offset = close + 1;
    return cast;
  }

  private scanComment(start: number, isBlock: boolean): number {
    const source = this.source;
    let end: number;
    if (isBlock) {
      end = source.indexOf('*/', start + 2) + 2;
      if (end < 2) fail(start, start + 2, 'This comment is never closed.', 'end it with */.');
    } else {
      end = matchEnd(LINE_COMMENT_END, source, start);
      end = end < 0 ? source.length : end - (this.bytes[end - 1] === Char.Greater ? 2 : 1);
    }
    this.comments.push({ start, end, text: source.slice(start, end) });
    return end;
  }

  private scanHtml(): Token {
    this.start = this.offset;
    OPEN_TAG.lastIndex = this.offset;
    const tag = OPEN_TAG.exec(this.source);
    this.offset = tag ? tag.index : this.source.length;
    if (this.offset > this.start) return Token.InlineHtml;
    if (!tag) return Token.EndOfFile;
    this.offset += tag[0].length;
    this.inHtml = false;
    return tag[0] === '<?=' ? Token.Echo : this.lex();
  }

  private scanEnd(at: number): Token {
    if (at < this.source.length) {
      const code = (this.bytes[at] ?? 0).toString(16).toUpperCase().padStart(2, '0');
      fail(at, at + 1, `Unexpected control character 0x${code}.`, 'delete it: it may be invisible in your editor.');
    }
    this.offset = at;
    return Token.EndOfFile;
  }
}
