import { HEREDOC_START } from './lexer/lexer.js';

/** Layout, a comment, a string, the start of a heredoc, a word, or any other character. */
const PIECE =
  /([ \t\r\n]+|\/\*[^]*?(?:\*\/|$)|(?:\/\/|#(?!\[))(?:[^\r\n?]+|\?(?!>))*)|'[^'\\]*(?:\\[^][^'\\]*)*'|"[^"\\]*(?:\\[^][^"\\]*)*"|<<<|[\w$\\\x80-\xff]+|->|::|=>|[^]/y;
const WORD_CHARACTER = /[\w$\\\x80-\xff]/;
const WORD_ENDING = /[\w$\x80-\xff]$/;
const SIMPLE_DOUBLE_QUOTED = /^"[^\\$']*"$/;
const BREAK_AND_INDENTATION = /[ \t]*[\r\n][ \t\r\n]*/g;

/**
 * The code of a range on one line, without comments or optional spaces. Formatting does not change it: neither layout
 * (also inside strings), trailing commas, the quotes of a simple string, nor `array()` for `[]`.
 */
export function normaliseCode(source: string, start: number, end: number): string {
  const code = source.slice(start, end);
  const pieces: string[] = [];
  /** What closes each open parenthesis: `]` if it was that of `array(`. */
  const closers: string[] = [];
  for (let at = 0; at < code.length;) {
    PIECE.lastIndex = at;
    const match = PIECE.exec(code);
    if (!match) break;
    let piece = match[0];
    const pieceStart = at;
    at += piece.length;
    if (match[1] !== undefined) continue;
    const previous = pieces.at(-1) ?? '';
    if (piece === '(') {
      const opensArray = previous.toLowerCase() === 'array' && !/^(?:->|::|function)$/.test(pieces.at(-2) ?? '');
      closers.push(opensArray ? ']' : ')');
      if (opensArray) {
        pieces.pop();
        piece = '[';
      }
    } else if (piece === ')' || piece === ']' || piece === '}') {
      if (previous === ',') pieces.pop();
      if (piece === ')') piece = closers.pop() ?? piece;
    } else if (piece === '<<<') {
      at = heredocEnd(code, pieceStart);
      piece = code.slice(pieceStart, at).replace(BREAK_AND_INDENTATION, ' ');
    } else if (piece.length > 1 && (piece.startsWith("'") || piece.startsWith('"'))) {
      if (SIMPLE_DOUBLE_QUOTED.test(piece)) piece = `'${piece.slice(1, -1)}'`;
      piece = piece.replace(BREAK_AND_INDENTATION, ' ');
    }
    pieces.push(piece);
  }
  return pieces.map((piece, index) => (needsSpace(pieces[index - 1] ?? '', piece) ? ` ${piece}` : piece)).join('');
}

function needsSpace(left: string, right: string): boolean {
  return left === ',' || (WORD_CHARACTER.test(right.charAt(0)) && WORD_ENDING.test(left.slice(-1)));
}

function heredocEnd(code: string, start: number): number {
  HEREDOC_START.lastIndex = start;
  const label = HEREDOC_START.exec(code)?.[2];
  if (label === undefined) return start + '<<<'.length;
  const closing = new RegExp(`[\\r\\n][ \\t]*${label}(?![\\w\\x80-\\xff])`, 'g');
  closing.lastIndex = HEREDOC_START.lastIndex - 1;
  return closing.test(code) ? closing.lastIndex : code.length;
}
