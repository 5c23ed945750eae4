import StockLexer from 'php-parser/src/lexer.js';
import tokens from 'php-parser/src/tokens.js';
import { PHP_7_4, PHP_8_0, PHP_8_1, PHP_8_4, type PhpVersion } from '../../php-version.js';
import { Token } from './token.js';

/** A name, keyword or variable name. Words are shared, so a tree holds one string for each spelling. */
export interface Word {
  readonly text: string;
  readonly lower: string;
  readonly token: Token;
  /** Before this version the word is a plain name. */
  readonly reservedSince: PhpVersion;
}

const stock = new StockLexer({ tokens });

const KEYWORDS = new Map<string, Token>([
  // `enum` is a keyword only in front of a name, which the statement reader decides.
  ...Object.entries(stock.keywords).filter(([word]) => word !== 'enum'),
  ['fn', Token.Fn],
  ['yield', Token.Yield],
  ['__property__', Token.MagicProperty],
]);

const RESERVED_SINCE = new Map([
  ['fn', PHP_7_4],
  ['match', PHP_8_0],
  ['readonly', PHP_8_1],
  ['__property__', PHP_8_4],
]);

export const CASTS = new Map<string, Token>([...Object.entries(stock.castKeywords), ['void', Token.VoidCast]]);

const IDENTIFIER_TOKENS = new Set([Token.Name, ...KEYWORDS.values()]);

/** Members and named arguments may be called by any keyword. */
export function isIdentifier(token: Token): boolean {
  return token === Token.Name || IDENTIFIER_TOKENS.has(token);
}

function createWord(text: string): Word {
  const lower = text.toLowerCase();
  const keyword = KEYWORDS.get(lower);
  if (keyword !== undefined) return { text, lower, token: keyword, reservedSince: RESERVED_SINCE.get(lower) ?? 0 };
  return { text, lower, token: text.includes('\\') ? Token.QualifiedName : Token.Name, reservedSince: 0 };
}

export const NO_WORD = createWord('');

/** A power of two. A colliding word replaces the old one, so the cache never grows. */
const CACHE_SLOTS = 1 << 15;
const cache = new Array<Word>(CACHE_SLOTS).fill(NO_WORD);

export function internWord(source: string, start: number, end: number, hash: number): Word {
  const slot = (hash ^ (hash >>> 15)) & (CACHE_SLOTS - 1);
  const cached = cache[slot] ?? NO_WORD;
  const text = source.slice(start, end);
  return cached.text === text ? cached : (cache[slot] = createWord(text));
}
