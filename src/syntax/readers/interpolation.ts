import { PHP_7_3 } from '../../php-version.js';
import type { Expression, Range } from '../ast/index.js';
import { fail } from '../failure.js';
import { Char, CONTINUES_WORD, matchEnd, skipBlanks } from '../lexer/characters.js';
import { HEREDOC_START } from '../lexer/lexer.js';
import { Token } from '../lexer/token.js';
import type { Parser } from '../parser.js';
import { readEmbedded } from './embedded.js';
import { compact } from './lists.js';
import { resolveEscapes } from './literals.js';

/** Literal text, before its escapes are resolved. It may be empty. */
interface Text extends Range {
  readonly kind: 'Text';
}
type Piece = Text | Expression;

/** Collects the pieces of a string while its reader looks for the end. */
class Pieces {
  readonly all: Piece[] = [];

  constructor(
    private readonly p: Parser,
    private textStart: number,
  ) {}

  /** Steps over the character, escape or embedded expression at `at`. */
  step(at: number): number {
    const { bytes } = this.p.lexer;
    const byte = bytes[at];
    if (byte === Char.Backslash) return isLineBreak(bytes[at + 1]) ? at + 1 : at + 2;
    const embedded = byte === Char.Dollar || byte === Char.OpenBrace ? readEmbedded(this.p, at) : null;
    if (!embedded) return at + 1;
    this.endText(at);
    this.all.push(embedded);
    return (this.textStart = this.p.lexer.offset);
  }

  endText(end: number): void {
    this.all.push({ kind: 'Text', start: this.textStart, end: Math.max(end, this.textStart) });
  }

  toParts(valueOf: (text: string, range: Range) => string): readonly Expression[] {
    const parts: Expression[] = [];
    for (const piece of this.all) {
      if (piece.kind !== 'Text') {
        parts.push(piece);
        continue;
      }
      const { start, end } = piece;
      const value = valueOf(this.p.lexer.source.slice(start, end), piece);
      if (value !== '') parts.push({ kind: 'StringLiteral', id: this.p.nextId++, start, end, value });
    }
    return compact(parts);
  }
}

function isLineBreak(byte: number | undefined): boolean {
  return byte === Char.LineFeed || byte === Char.Return;
}

function finishString(p: Parser, start: number, end: number, pieces: Pieces, parts: readonly Expression[]): Expression {
  p.lexer.offset = end;
  p.next();
  if (pieces.all.length > 1) return { kind: 'Concat', id: p.nextId++, start, end, parts, interpolated: true };
  const [only] = parts;
  return {
    kind: 'StringLiteral',
    id: only?.id ?? p.nextId++,
    start,
    end,
    value: only?.kind === 'StringLiteral' ? only.value : '',
  };
}

/** A string in double quotes or backticks. */
export function readInterpolated(p: Parser): Expression {
  const { start, offset, bytes, source } = p.lexer;
  const isCommand = p.kind === Token.Backtick;
  const quote = isCommand ? Char.Backtick : Char.Quote;
  const pieces = new Pieces(p, offset);
  let at = offset;
  while (bytes[at] !== quote) {
    if (at >= source.length) fail(start, offset, 'This string is never closed.');
    at = pieces.step(at);
  }
  pieces.endText(at);
  const parts = pieces.toParts((text, range) =>
    text.includes('\\') ? resolveEscapes(text, isCommand ? '`' : '"', range.start) : text,
  );
  if (!isCommand) return finishString(p, start, at + 1, pieces, parts);
  p.lexer.offset = at + 1;
  return { kind: 'ShellExec', id: p.nextId++, start, end: p.next().end, parts };
}

/** Before PHP 7.3, nothing else could follow the closing label on its line. */
const OLD_LABEL_ENDING = /;?(?:[\r\n]|$)/y;

export function readHeredoc(p: Parser): Expression {
  const { start, offset, bytes, source, dialect } = p.lexer;
  HEREDOC_START.lastIndex = start;
  const [, quote, label = ''] = HEREDOC_START.exec(source) ?? [];
  const isNowdoc = quote === "'";
  const pieces = new Pieces(p, offset);
  for (let at = offset; at < source.length; at = isNowdoc ? at + 1 : pieces.step(at)) {
    if (!isLineBreak(bytes[at - 1])) continue;
    const labelStart = skipBlanks(bytes, at);
    const end = labelStart + label.length;
    if (!source.startsWith(label, labelStart) || CONTINUES_WORD[bytes[end] ?? 0] === 1) continue;
    if (labelStart > at || matchEnd(OLD_LABEL_ENDING, source, end) < 0) {
      if (dialect < PHP_7_3) continue;
      p.uses('a closing heredoc label that is indented or followed by code', PHP_7_3, labelStart, end);
    }
    pieces.endText(source.startsWith('\r\n', at - 2) ? at - 2 : at - 1);
    const indentation = source.slice(at, labelStart);
    if (indentation.includes(' ') && indentation.includes('\t'))
      fail(at, end, 'The indentation of a heredoc cannot mix tabs and spaces.');
    const parts = pieces.toParts((text, range) => {
      const plain = indentation === '' || range.start === at ? text : dedent(source, range, indentation);
      return isNowdoc ? plain : resolveEscapes(plain, '', range.start);
    });
    return finishString(p, start, end, pieces, parts);
  }
  return fail(start, offset - 1, 'This heredoc is never closed.', `end it with ${label} at the start of a line.`);
}

/** Removes the closing label's indentation from each line that starts in the range. */
function dedent(source: string, { start, end }: Range, indentation: string): string {
  const startsLine = isLineBreak(source.charCodeAt(start - 1));
  const from = startsLine ? start - 1 : start;
  const text = source
    .slice(from, end)
    .replace(/([\r\n])([ \t]*)/g, (whole, lineBreak: string, blanks: string, index: number) => {
      if (blanks.startsWith(indentation)) return lineBreak + blanks.slice(indentation.length);
      const lineStart = from + index + 1;
      const textStart = from + index + whole.length;
      if (!indentation.startsWith(blanks))
        fail(lineStart, textStart, 'The indentation of a heredoc cannot mix tabs and spaces.');
      const isBlank = isLineBreak(source.charCodeAt(textStart));
      if (!isBlank)
        fail(lineStart, textStart + 1, 'This line is indented less than the label that closes its heredoc.');
      return lineBreak;
    });
  return startsLine ? text.slice(1) : text;
}
