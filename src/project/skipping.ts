/** Steps over pieces of PHP text. Each function takes the offset where a piece starts, and gives the one after it. */

const WORD_BYTES = Uint8Array.from({ length: 256 }, (_, byte) =>
  Number(/[\w\x80-\xff]/.test(String.fromCharCode(byte))),
);
const BACKSLASH = 92;
const OPENING_TAG = /<\?(?:php\b|(?!xml))/gi;
const LINE_COMMENT_END = /[\r\n]|\?>/g;
const HEREDOC_START = /<<<[ \t]*(['"]?)([\w\x80-\xff]+)\1(?=[\r\n])/y;

export function isWordByte(byte: number): boolean {
  return WORD_BYTES[byte] === 1;
}

export function endOfWord(source: string, start: number): number {
  let at = start;
  while (at < source.length && isWordByte(source.charCodeAt(at))) at++;
  return at;
}

export function endOfHtml(source: string, start: number): number {
  OPENING_TAG.lastIndex = start;
  return OPENING_TAG.test(source) ? OPENING_TAG.lastIndex : source.length;
}

/** Gives `start` if no comment starts there. */
export function endOfComment(source: string, start: number): number {
  const first = source[start];
  const second = source[start + 1];
  if (first === '/' && second === '*') {
    const close = source.indexOf('*/', start + 2);
    return close < 0 ? source.length : close + 2;
  }
  if (!(first === '/' && second === '/') && !(first === '#' && second !== '[')) return start;
  LINE_COMMENT_END.lastIndex = start;
  if (!LINE_COMMENT_END.test(source)) return source.length;
  const end = LINE_COMMENT_END.lastIndex;
  return source[end - 1] === '>' ? end - 2 : end;
}

/** White space and comments. */
export function endOfTrivia(source: string, start: number): number {
  let at = start;
  while (at < source.length) {
    const next = source.charCodeAt(at) <= 32 ? at + 1 : endOfComment(source, at);
    if (next === at) break;
    at = next;
  }
  return at;
}

export function endOfString(source: string, start: number): number {
  const quote = source.charCodeAt(start);
  if (quote !== 39) return endOfInterpolatedString(source, start);
  for (let at = start + 1; at < source.length; at++) {
    const byte = source.charCodeAt(at);
    if (byte === quote) return at + 1;
    if (byte === BACKSLASH) at++;
  }
  return source.length;
}

/** Code inside `{$...}` may hold strings of its own. */
function endOfInterpolatedString(source: string, start: number): number {
  const closers = [source[start]];
  let at = start + 1;
  while (at < source.length && closers.length > 0) {
    const closer = closers[closers.length - 1];
    const char = source[at++];
    if (char === closer) {
      closers.pop();
    } else if (closer === '}') {
      if (char === "'") at = endOfString(source, at - 1);
      else if (char === '"') closers.push(char);
      else if (char === '{') closers.push('}');
    } else if (char === '\\') {
      at++;
    } else if ((char === '{' && source[at] === '$') || (char === '$' && source[at] === '{')) {
      closers.push('}');
      at++;
    }
  }
  return at;
}

export function endOfHeredoc(source: string, start: number): number {
  HEREDOC_START.lastIndex = start;
  const label = HEREDOC_START.exec(source)?.[2];
  if (label === undefined) return start + 3;
  const closer = new RegExp(`[\\r\\n][ \\t]*${label}(?![\\w\\x80-\\xff])`, 'g');
  closer.lastIndex = HEREDOC_START.lastIndex;
  return closer.test(source) ? closer.lastIndex : source.length;
}
