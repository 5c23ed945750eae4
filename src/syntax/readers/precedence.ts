import { PHP_8_0, type PhpVersion } from '../../php-version.js';
import { Token, TOKEN_COUNT } from '../lexer/token.js';

/** From the loosest binding to the tightest. */
export const enum Level {
  Lowest,
  Or,
  Xor,
  And,
  Assignment,
  Ternary,
  Coalesce,
  BooleanOr,
  BooleanAnd,
  BitOr,
  BitXor,
  BitAnd,
  Equality,
  Ordering,
  Pipe,
  Concat,
  Shift,
  Additive,
  Multiplicative,
  Not,
  Instanceof,
  Prefix,
  Power,
  Clone,
}

const LEVELS: readonly (readonly [Level, ...Token[]])[] = [
  [Level.Or, Token.Or],
  [Level.Xor, Token.Xor],
  [Level.And, Token.And],
  [Level.Ternary, Token.Question],
  [Level.Coalesce, Token.Coalesce],
  [Level.BooleanOr, Token.BooleanOr],
  [Level.BooleanAnd, Token.BooleanAnd],
  [Level.BitOr, Token.Bar],
  [Level.BitXor, Token.Caret],
  [Level.BitAnd, Token.Ampersand],
  [Level.Equality, Token.Equal, Token.NotEqual, Token.Identical, Token.NotIdentical, Token.Spaceship],
  [Level.Ordering, Token.Less, Token.LessOrEqual, Token.Greater, Token.GreaterOrEqual],
  [Level.Pipe, Token.Pipe],
  [Level.Concat, Token.Dot],
  [Level.Shift, Token.ShiftLeft, Token.ShiftRight],
  [Level.Additive, Token.Plus, Token.Minus],
  [Level.Multiplicative, Token.Star, Token.Slash, Token.Percent],
  [Level.Instanceof, Token.Instanceof],
  [Level.Power, Token.Power],
];

const INFIX_LEVELS = new Uint8Array(TOKEN_COUNT);
for (const [level, ...tokens] of LEVELS) for (const token of tokens) INFIX_LEVELS[token] = level;

/** `Lowest` for a token that is no infix operator. */
export function infixLevel(token: Token, version: PhpVersion): Level {
  return token === Token.Dot && version < PHP_8_0 ? Level.Additive : (INFIX_LEVELS[token] ?? Level.Lowest);
}
