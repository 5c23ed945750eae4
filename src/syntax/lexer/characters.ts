export const enum Char {
  Tab = 9,
  LineFeed = 10,
  Return = 13,
  Space = 32,
  Bang = 33,
  Quote = 34,
  Hash = 35,
  Dollar = 36,
  Percent = 37,
  Ampersand = 38,
  Apostrophe = 39,
  OpenParen = 40,
  CloseParen = 41,
  Star = 42,
  Plus = 43,
  Minus = 45,
  Dot = 46,
  Slash = 47,
  Zero = 48,
  Nine = 57,
  Colon = 58,
  Less = 60,
  Equals = 61,
  Greater = 62,
  Question = 63,
  OpenBracket = 91,
  Backslash = 92,
  CloseBracket = 93,
  Caret = 94,
  Backtick = 96,
  LowerB = 98,
  OpenBrace = 123,
  Bar = 124,
}

/** Or-ing it into an ASCII letter gives the lower case. */
export const LOWER_CASE_BIT = 32;

function byteSet(pattern: RegExp): Uint8Array {
  return Uint8Array.from({ length: 256 }, (_, byte) => Number(pattern.test(String.fromCharCode(byte))));
}

export const STARTS_WORD = byteSet(/[A-Za-z_\x80-\xff]/);
export const CONTINUES_WORD = byteSet(/[\w\x80-\xff]/);

export function isDigit(byte: number): boolean {
  return byte >= Char.Zero && byte <= Char.Nine;
}

export function skipBlanks(bytes: Uint8Array, from: number): number {
  let at = from;
  while (bytes[at] === Char.Space || bytes[at] === Char.Tab) at++;
  return at;
}

/** Steps over one line break, if there is one. */
export function skipLineBreak(bytes: Uint8Array, at: number): number {
  if (bytes[at] === Char.Return) return bytes[at + 1] === Char.LineFeed ? at + 2 : at + 1;
  return bytes[at] === Char.LineFeed ? at + 1 : at;
}

/** Where a sticky pattern stops matching, or -1 if it does not match at `from`. */
export function matchEnd(pattern: RegExp, source: string, from: number): number {
  pattern.lastIndex = from;
  return pattern.test(source) ? pattern.lastIndex : -1;
}
