import { PUNCTUATION, Token } from './token.js';

interface Operator {
  readonly text: string;
  readonly token: Token;
}

const LONG_OPERATORS: Readonly<Record<string, Token>> = {
  '===': Token.Identical,
  '!==': Token.NotIdentical,
  '<=>': Token.Spaceship,
  '<<=': Token.ShiftLeftEquals,
  '>>=': Token.ShiftRightEquals,
  '**=': Token.PowerEquals,
  '??=': Token.CoalesceEquals,
  '?->': Token.NullsafeArrow,
  '...': Token.Ellipsis,
  '->': Token.Arrow,
  '=>': Token.DoubleArrow,
  '::': Token.DoubleColon,
  '==': Token.Equal,
  '!=': Token.NotEqual,
  '<>': Token.NotEqual,
  '<=': Token.LessOrEqual,
  '>=': Token.GreaterOrEqual,
  '<<': Token.ShiftLeft,
  '>>': Token.ShiftRight,
  '&&': Token.BooleanAnd,
  '||': Token.BooleanOr,
  '??': Token.Coalesce,
  '**': Token.Power,
  '++': Token.Increment,
  '--': Token.Decrement,
  '|>': Token.Pipe,
  '+=': Token.PlusEquals,
  '-=': Token.MinusEquals,
  '*=': Token.StarEquals,
  '/=': Token.SlashEquals,
  '.=': Token.DotEquals,
  '%=': Token.PercentEquals,
  '&=': Token.AmpersandEquals,
  '|=': Token.BarEquals,
  '^=': Token.CaretEquals,
  '#[': Token.Attribute,
};

const OPERATORS: readonly Operator[] = [
  ...Object.entries(LONG_OPERATORS).map(([text, token]) => ({ text, token })),
  ...[...PUNCTUATION].map((text, index) => ({ text, token: Token.Semicolon + index })),
  { text: '\\', token: Token.Backslash },
];

const ASCII_SIZE = 128;

/**
 * The operators as a trie. Every prefix leads to a state, 0 being the start: `NEXT_STATE[state * 128 + byte]` is the
 * next one, or 0 if no operator goes on that way.
 */
const NEXT_STATE = new Uint8Array(ASCII_SIZE * ASCII_SIZE);
/** The token that ends in each state, or 0 for a mere prefix such as `..`. */
const STATE_TOKENS = [0];

for (const { text, token } of OPERATORS) {
  let state = 0;
  for (const character of text) {
    state = NEXT_STATE[state * ASCII_SIZE + character.charCodeAt(0)] ||= STATE_TOKENS.push(0) - 1;
  }
  STATE_TOKENS[state] = token;
}

/** Moves the cursor past the longest operator at `start`. Gives 0 if there is none. */
export function scanOperator(cursor: { offset: number }, bytes: Uint8Array, start: number): Token | 0 {
  let found = 0;
  for (let state = 0, at = start; ;) {
    const byte = bytes[at++] ?? 0;
    state = byte < ASCII_SIZE ? (NEXT_STATE[state * ASCII_SIZE + byte] ?? 0) : 0;
    if (state === 0) return found;
    const token = STATE_TOKENS[state] ?? 0;
    if (token !== 0) {
      found = token;
      cursor.offset = at;
    }
  }
}

export function operatorText(token: Token): string | undefined {
  return OPERATORS.find((operator) => operator.token === token)?.text;
}
