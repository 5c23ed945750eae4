import StockParser, { type StockToken } from 'php-parser/src/parser.js';
import type { PhpVersion } from '../php-version.js';
import type { Body, DocComment, Expression, FeatureUse, ListPattern, Name, Statement } from './ast/index.js';
import { fail } from './failure.js';
import type { Lexer } from './lexer/lexer.js';
import { operatorText } from './lexer/operators.js';
import { STOCK_TOKENS, Token } from './lexer/token.js';
import { MAX_TREE_DEPTH } from './limits.js';
import { NONE } from './readers/lists.js';
import { createScope, readClassName } from './readers/names.js';
import { readExpression } from './readers/operators.js';
import { readBody, readStatement } from './readers/statements.js';
import { type ForeachTarget, nodeBuilder, readForeachTarget } from './readers/stock-nodes.js';
import { describeExpected, unexpected } from './readers/unexpected.js';

export interface ParseOptions {
  readonly phpVersion: PhpVersion;
  /** Leaves a function's body empty unless it can tell a caller something: see `skipBody`. */
  readonly skipBodies?: boolean;
}

/** What the readers have seen in the body of the innermost function. */
export interface BodyFacts {
  isGenerator: boolean;
  readsExtraArguments: boolean;
}

const DOC_COMMENT = /^\/\*\*\s/;

/**
 * php-parser's parser, for one file. Its readers for loops, `switch` and lists of names run as they are, and build our
 * nodes through `node()`. The others are replaced by those in readers/.
 */
export class Parser extends StockParser<Statement, Expression, Name> {
  /** The current token and where it starts. */
  kind = Token.EndOfFile;
  start = 0;
  /** Where the previous token ends, and so the node being finished. */
  end = 0;
  nextId = 0;
  scope = createScope('');
  facts: BodyFacts = { isGenerator: false, readsExtraArguments: false };
  /** The level of the node being read, and of the deepest node under it so far. */
  depth = 0;
  deepest = 0;
  /** Where the latest expression statement starts. */
  statementStart = -1;
  strictTypes = false;
  readonly newerSyntax: FeatureUse[] = [];
  /** Arrays that are valid only as a target, until an assignment claims them. */
  readonly unclaimedPatterns = new Set<ListPattern>();
  readonly phpVersion: PhpVersion;
  readonly skipBodies: boolean;
  /** The index of the first comment between the previous token and this one. */
  private firstComment = 0;

  constructor(
    readonly lexer: Lexer,
    options: ParseOptions,
  ) {
    super(lexer, null);
    this.phpVersion = options.phpVersion;
    this.skipBodies = options.skipBodies === true;
  }

  override next(): this {
    const lexer = this.lexer;
    this.end = lexer.offset;
    this.firstComment = lexer.comments.length;
    this.token = STOCK_TOKENS[(this.kind = lexer.lex())] ?? Token.EndOfFile;
    this.start = lexer.start;
    return this;
  }

  /** A token further on. It cannot see past the start of an interpolated string. */
  override peek(distance = 1): Token {
    const lexer = this.lexer;
    const { start, offset, word, inHtml } = lexer;
    const commentCount = lexer.comments.length;
    let token = lexer.lex();
    for (let step = 1; step < distance && token !== Token.Quote && token !== Token.StartHeredoc; step++)
      token = lexer.lex();
    lexer.start = start;
    lexer.offset = offset;
    lexer.word = word;
    lexer.inHtml = inHtml;
    if (lexer.comments.length > commentCount) lexer.comments.length = commentCount;
    return token;
  }

  /** A method, so that TypeScript does not keep `kind` narrowed after a reader has moved on. */
  at(token: Token): boolean {
    return this.kind === token;
  }

  atWord(lower: string): boolean {
    return this.kind === Token.Name && this.lexer.word.lower === lower;
  }

  accept(token: Token): boolean {
    if (this.kind !== token) return false;
    this.next();
    return true;
  }

  consume(token: Token): void {
    if (this.kind !== token)
      unexpected(this, operatorText(token) ? `"${operatorText(token)}"` : describeExpected(token));
    this.next();
  }

  /** The doc comments just before the current token. */
  docs(): readonly DocComment[] {
    const comments = this.lexer.comments;
    let docs: readonly DocComment[] = NONE;
    for (let index = this.firstComment; index < comments.length; index++) {
      const comment = comments[index];
      if (!comment || !DOC_COMMENT.test(comment.text)) continue;
      const doc = { start: comment.start, end: comment.end, text: comment.text, scope: this.scope };
      if (docs === NONE) docs = [doc];
      else (docs as DocComment[]).push(doc);
    }
    return docs;
  }

  doc(): DocComment | null {
    return this.firstComment === this.lexer.comments.length ? null : (this.docs().at(-1) ?? null);
  }

  dropDocs(): void {
    this.firstComment = this.lexer.comments.length;
  }

  /** Notes syntax that PHP has had only `since` a version. */
  uses(description: string, since: PhpVersion, start = this.start, end = this.lexer.offset): void {
    if (since > this.phpVersion) this.newerSyntax.push({ start, end, description, since });
  }

  /** Goes down a level. The caller comes back up with `depth--`. */
  descend(): void {
    if (++this.depth > this.deepest) this.reach(this.depth);
  }

  reach(level: number): void {
    this.deepest = level;
    if (level <= MAX_TREE_DEPTH) return;
    fail(
      this.start,
      this.lexer.offset,
      `The code is nested or chained more than ${MAX_TREE_DEPTH} levels deep, which is more than phpcheck reads.`,
      'split it into several statements, or exclude this file.',
    );
  }

  override node(kind: string): unknown {
    return nodeBuilder(this, kind);
  }

  override error(expected?: StockToken | StockToken[]): never {
    return unexpected(this, expected === undefined ? undefined : [expected].flat().map(describeExpected).join(' or '));
  }

  override expectEndOfStatement(): void {
    const { start, end } = this;
    this.consume(Token.Semicolon);
    // A closing tag ends a statement without being part of it.
    if (this.lexer.source[start] !== ';') this.end = end;
  }

  override read_expr(): Expression {
    // The clauses of a `for` may discard their values, as statements do.
    if (this.kind === Token.VoidCast) this.statementStart = this.start;
    return readExpression(this);
  }

  override read_statement(): Body {
    return readBody(this);
  }

  override read_inner_statement(): Statement | null {
    return readStatement(this);
  }

  override read_namespace_name(): Name {
    return readClassName(this);
  }

  override read_foreach_variable(): ForeachTarget {
    return readForeachTarget(this);
  }
}
