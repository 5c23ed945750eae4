/** What is wrong at a place in a comment. It is thrown inside this layer, and is no Error, as a stack trace is slow. */
export class DocProblem {
  constructor(
    readonly message: string,
    readonly offset: number,
  ) {}
}

/** Runs `read`, and hands back the problem that it throws. */
export function attempt<T>(read: () => T): T | DocProblem {
  try {
    return read();
  } catch (error) {
    if (error instanceof DocProblem) return error;
    throw error;
  }
}

const TAB = 9;
const LINE_FEED = 10;
const CARRIAGE_RETURN = 13;
const SPACE = 32;
const STAR = 42;
const IDENTIFIER = /[A-Za-z_\x80-\xff][\w\x80-\xff]*/y;
const REST_OF_LINE = /[^\r\n]*/y;

/** A position in the text of one tag. */
export class Cursor {
  position = 0;

  /** `base` is the offset of `text` in its comment. */
  constructor(
    readonly text: string,
    private readonly base = 0,
  ) {}

  get offset(): number {
    return this.base + this.position;
  }

  /** Empty at the end. */
  peek(): string {
    return this.text.charAt(this.position);
  }

  /** Skips blanks, and the star that starts a line. */
  skipSpace(): this {
    let isLineStart = false;
    for (; this.position < this.text.length; this.position++) {
      const code = this.text.charCodeAt(this.position);
      if (code === LINE_FEED || code === CARRIAGE_RETURN) isLineStart = true;
      else if (code === STAR && isLineStart) isLineStart = false;
      else if (code !== SPACE && code !== TAB) break;
    }
    return this;
  }

  /** Also skips the `//` comments that shapes may hold. */
  skipLayout(): this {
    while (this.skipSpace().eat('//')) this.match(REST_OF_LINE);
    return this;
  }

  eat(token: string): boolean {
    if (!this.text.startsWith(token, this.position)) return false;
    this.position += token.length;
    return true;
  }

  /** Eats a token that may come after layout, or else stays where it is. */
  eatNext(token: string | RegExp): boolean {
    const start = this.position;
    this.skipLayout();
    if (typeof token === 'string' ? this.eat(token) : this.match(token) !== undefined) return true;
    this.position = start;
    return false;
  }

  expect(token: string): void {
    if (!this.skipLayout().eat(token)) this.fail(`"${token}"`);
  }

  sees(sticky: RegExp): boolean {
    sticky.lastIndex = this.position;
    return sticky.test(this.text);
  }

  match(sticky: RegExp): string | undefined {
    if (!this.sees(sticky)) return undefined;
    const start = this.position;
    this.position = sticky.lastIndex;
    return this.text.slice(start, this.position);
  }

  identifier(): string {
    return this.match(IDENTIFIER) ?? this.fail('a name');
  }

  fail(expected: string): never {
    const found = /^\S{1,20}/.exec(this.text.slice(this.position));
    throw new DocProblem(`expected ${expected}, found ${found ? `"${found[0]}"` : 'nothing'}`, this.offset);
  }
}
