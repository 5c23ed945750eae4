/** Reads NEON, the format of PHPStan's configuration and baselines. */

export type NeonValue = string | number | boolean | null | NeonValue[] | NeonMap;
/** An entity such as `Foo(1)` is read as `{ entity: 'Foo', arguments: [1] }`. */
export interface NeonMap {
  [key: string]: NeonValue | undefined;
}

export class NeonError extends Error {
  constructor(
    message: string,
    readonly line: number,
  ) {
    super(message);
  }
}

/** Far above real files, and far below the call stack's limit. */
const MAX_DEPTH = 200;

interface Token {
  /** `string`, `word`, `end`, or the punctuation mark itself. */
  readonly kind: string;
  readonly text: string;
  readonly line: number;
  readonly column: number;
  readonly startsLine: boolean;
}

const FENCED = /('''|""")\n(?:([^]*?)\n)??[ \t]*\1/y;
const QUOTED = /'[^'\n]*(?:''[^'\n]*)*'|"[^"\\\n]*(?:\\.[^"\\\n]*)*"/y;
const WORD_END = /[,=\]})(\n]|:(?=[\s,\]})]|$)|[ \t]#|$/g;
const ESCAPES: Readonly<Record<string, string>> = { t: '\t', n: '\n', r: '\r', f: '\f', b: '\b', _: '\u00a0' };

function unescape(text: string): string {
  return text.replace(/\\(u[\da-fA-F]{4}|.)/g, (_, code: string) =>
    code.length > 1 ? String.fromCharCode(parseInt(code.slice(1), 16)) : (ESCAPES[code] ?? code),
  );
}

function dedent(block: string): string {
  const indent = /^[ \t]*(?=\S)/m.exec(block)?.[0] ?? '';
  return `\n${block}`.replaceAll(`\n${indent}`, '\n').slice(1);
}

/** The string that opens at `start`, as written and as meant. */
function readString(source: string, start: number, line: number): [written: string, value: string] {
  const double = source[start] === '"';
  const pattern = source.startsWith(double ? '"""\n' : "'''\n", start) ? FENCED : QUOTED;
  pattern.lastIndex = start;
  const match = pattern.exec(source);
  if (!match) throw new NeonError('this string is never closed', line);
  const body = pattern === FENCED ? dedent(match[2] ?? '') : match[0].slice(1, -1);
  if (double) return [match[0], unescape(body)];
  return [match[0], pattern === FENCED ? body : body.replaceAll("''", "'")];
}

function isPunctuation(source: string, at: number): boolean {
  const mark = source.charAt(at);
  if (mark !== ':' && mark !== '-') return ',=[]{}()'.includes(mark);
  return /^[\s"',=[\]{}()]?$/.test(source.charAt(at + 1)) || (mark === ':' && /["']/.test(source.charAt(at - 1)));
}

function tokenise(source: string): Token[] {
  const tokens: Token[] = [];
  let [at, line, lineStart, startsLine] = [0, 1, 0, true];
  const push = (kind: string, text: string, length: number): void => {
    tokens.push({ kind, text, line, column: at - lineStart, startsLine });
    startsLine = false;
    at += length;
  };
  while (at < source.length) {
    const first = source.charAt(at);
    if (first === '\n') {
      [line, lineStart, startsLine] = [line + 1, ++at, true];
    } else if (first === ' ' || first === '\t') {
      at++;
    } else if (first === '#') {
      const end = source.indexOf('\n', at);
      at = end < 0 ? source.length : end;
    } else if (first === '"' || first === "'") {
      const [written, value] = readString(source, at, line);
      push('string', value, written.length);
      line += written.split('\n').length - 1;
    } else if (isPunctuation(source, at)) {
      push(first === '=' ? ':' : first, first, 1);
    } else {
      WORD_END.lastIndex = at + 1;
      const end = WORD_END.exec(source)?.index ?? source.length;
      push('word', source.slice(at, end).trimEnd(), end - at);
    }
  }
  return tokens;
}

function wordValue(word: string): NeonValue {
  if (/^(true|yes)$/i.test(word)) return true;
  if (/^(false|no)$/i.test(word)) return false;
  if (/^null$/i.test(word)) return null;
  return /^[+-]?\d+(\.\d+)?$/.test(word) ? Number(word) : word;
}

type Item = readonly [key: string | null, value: NeonValue];

/** A list when no item has a key; otherwise a map, in which the others are numbered. */
function collect(items: readonly Item[]): NeonValue {
  if (items.every(([key]) => key === null)) return items.map(([, value]) => value);
  let index = 0;
  return Object.fromEntries(items.map(([key, value]) => [key ?? index++, value]));
}

const CLOSERS: Readonly<Record<string, string>> = { '[': ']', '{': '}', '(': ')' };

class Parser {
  private at = 0;
  private readonly end: Token;

  constructor(private readonly tokens: readonly Token[]) {
    this.end = { kind: 'end', text: '', line: tokens.at(-1)?.line ?? 1, column: -1, startsLine: true };
  }

  document(): NeonValue {
    const value = this.peek() === this.end ? null : this.block(0);
    if (this.peek() !== this.end) this.fail();
    return value;
  }

  private peek(ahead = 0): Token {
    return this.tokens[this.at + ahead] ?? this.end;
  }

  private fail(problem?: string): never {
    const { kind, text, line } = this.peek();
    throw new NeonError(
      problem ?? (kind === 'end' ? 'the file ends too soon' : `unexpected "${text.slice(0, 40)}"`),
      line,
    );
  }

  private atKey(): boolean {
    const { kind } = this.peek();
    return (kind === 'word' || kind === 'string') && this.peek(1).kind === ':' && !this.peek(1).startsLine;
  }

  private key(): string {
    const { text } = this.peek();
    this.at += 2;
    return text;
  }

  /** Items that line up. After a dash, the lines that follow may be indented by one tab instead: `otherColumn`. */
  private block(depth: number, dashesOnly = false, otherColumn?: number): NeonValue {
    if (depth > MAX_DEPTH) this.fail('nested too deeply');
    if (this.peek().kind !== '-' && !this.atKey()) return this.value(depth);
    const { column } = this.peek();
    const items: Item[] = [];
    for (;;) {
      items.push(this.blockItem(depth + 1));
      const next = this.peek();
      if (!next.startsLine) this.fail();
      if (next.column > column) this.fail('wrong indentation');
      if (next.column !== column && next.column !== otherColumn) return collect(items);
      if (dashesOnly && next.kind !== '-') return collect(items);
    }
  }

  private blockItem(depth: number): Item {
    const { kind, column } = this.peek();
    let key: string | null = null;
    if (kind === '-') this.at++;
    else if (this.atKey()) key = this.key();
    else this.fail();

    const next = this.peek();
    if (!next.startsLine) return [key, key === null ? this.block(depth, false, column + 1) : this.value(depth)];
    if (next.column > column) return [key, this.block(depth)];
    const listLinesUpWithKey = key !== null && next.column === column && next.kind === '-';
    return [key, listLinesUpWithKey ? this.block(depth, true) : null];
  }

  private value(depth: number): NeonValue {
    if (depth > MAX_DEPTH) this.fail('nested too deeply');
    const { kind, text } = this.peek();
    if (kind in CLOSERS) return this.bracketed(depth);
    if (kind !== 'word' && kind !== 'string') this.fail();
    this.at++;
    if (this.peek().kind !== '(' || this.peek().startsLine) return kind === 'word' ? wordValue(text) : text;
    const entity = { entity: text, arguments: this.bracketed(depth) };
    const chained = this.peek().kind === 'word' && !this.peek().startsLine;
    return chained ? [entity, this.value(depth + 1)] : entity;
  }

  private bracketed(depth: number): NeonValue {
    const closer = CLOSERS[this.peek().kind];
    const items: Item[] = [];
    const itemIsOver = (): boolean => this.peek().kind === ',' || this.peek().kind === closer || this.peek().startsLine;
    this.at++;
    while (this.peek().kind !== closer) {
      const key = this.atKey() ? this.key() : null;
      const valueIsLeftOut = key !== null && itemIsOver() && !(this.peek().kind in CLOSERS);
      items.push([key, valueIsLeftOut ? null : this.value(depth + 1)]);
      if (!itemIsOver()) this.fail();
      if (this.peek().kind === ',') this.at++;
    }
    this.at++;
    return collect(items);
  }
}

/** Throws a NeonError on malformed input. */
export function parseNeon(source: string): NeonValue {
  return new Parser(tokenise(source.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n'))).document();
}

export function isNeonMap(value: NeonValue | undefined): value is NeonMap {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}
