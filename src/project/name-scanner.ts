import type { SymbolKind } from '../codebase/source.js';
import { endOfComment, endOfHeredoc, endOfHtml, endOfString, endOfTrivia, endOfWord, isWordByte } from './skipping.js';

/**
 * `computed` is one word of a name that only a parser can work out, as in `class_alias(A::class, B::class)`.
 * Any symbol whose last part is that word may be declared in the file.
 */
export type NameKind = SymbolKind | 'computed';

export interface ScannedName {
  readonly kind: NameKind;
  readonly name: string;
}

/** Longer than the arguments of any real `class_alias()`, and short enough to keep the scan linear. */
const MAX_COMPUTED_NAME_LENGTH = 600;

const KEYWORDS = /(?:namespace|class(?:_alias)?|interface|trait|enum|function|const|define|use|__halt_compiler)\b/iy;
const KEYWORD_INITIALS = new Uint8Array(256);
for (const initial of 'ncitefdu_NCITEFDU') KEYWORD_INITIALS[initial.charCodeAt(0)] = 1;
const QUALIFIED_NAME = /[\w\\\x80-\xff]*/y;
const LITERAL_ARGUMENT = /(['"])([\w\\\x80-\xff]+)\1\s*,/y;
const LAST_NAME_PARTS = /[\w\x80-\xff]+(?![\w\\\x80-\xff])/g;
const CLASS_HEADER = /[{:]|(?:extends|implements)\b/iy;
const ANONYMOUS_CLASS_HEADER = /[{(]|(?:extends|implements)\b/iy;

/** Lists what a file declares, many times faster than parsing it. It may list too much, and never too little. */
export function scanNames(source: string): ScannedName[] {
  return new NameScanner(source).scan();
}

class NameScanner {
  private readonly names: ScannedName[] = [];
  private prefix = '';
  /** For each open brace, whether it holds the members of a class. */
  private readonly braces: boolean[] = [];
  /** Of parentheses and square brackets. */
  private depth = 0;
  /** The depth of each class header whose body has not begun. */
  private readonly headers: number[] = [];
  private isInConstantList = false;

  constructor(private readonly source: string) {}

  scan(): ScannedName[] {
    const { source } = this;
    let at = endOfHtml(source, 0);
    while (at < source.length) {
      const byte = source.charCodeAt(at);
      if (byte <= 32) at++;
      else if (isWordByte(byte)) at = KEYWORD_INITIALS[byte] ? this.word(at) : endOfWord(source, at);
      else at = this.punctuation(byte, at);
    }
    return this.names;
  }

  private punctuation(byte: number, at: number): number {
    const { source } = this;
    const next = at + 1;
    switch (byte) {
      case 36: // $
        return endOfWord(source, next);
      case 45: // ->
        return source.charCodeAt(next) === 62 ? endOfWord(source, next + 1) : next;
      case 58: // ::
        return source.charCodeAt(next) === 58 ? endOfWord(source, next + 1) : next;
      case 34: // "
      case 39: // '
      case 96: // `
        return endOfString(source, at);
      case 35: // #
      case 47: // /
        return Math.max(next, endOfComment(source, at));
      case 60: // <<<
        return source.startsWith('<<', next) ? endOfHeredoc(source, at) : next;
      case 63: // ?>
        if (source.charCodeAt(next) !== 62) return next;
        this.isInConstantList = false;
        return endOfHtml(source, next);
      case 40: // (
      case 91: // [
        this.depth++;
        return next;
      case 41: // )
      case 93: // ]
        this.depth--;
        return next;
      case 123: {
        // {
        const opensClass = this.headers.at(-1) === this.depth;
        if (opensClass) this.headers.pop();
        this.braces.push(opensClass);
        return next;
      }
      case 125: // }
        this.braces.pop();
        return next;
      case 44: // ,
        if (this.isInConstantList && this.depth === 0) this.declare('constant', endOfTrivia(source, next), '=');
        return next;
      case 59: // ;
        this.isInConstantList = false;
        return next;
      default:
        return next;
    }
  }

  private word(at: number): number {
    const { source } = this;
    const end = endOfWord(source, at);
    if (end - at < 3 || matchEnd(KEYWORDS, source, at) !== end || source[end] === '\\') return end;
    return this.keyword(source.slice(at, end).toLowerCase(), endOfTrivia(source, end));
  }

  /** `at` is the start of the token after the keyword. */
  private keyword(keyword: string, at: number): number {
    const { source } = this;
    const isInClass = this.braces.at(-1) === true;
    switch (keyword) {
      case 'use':
        // Steps over the `function` or `const` of an import.
        return endOfWord(source, at);
      case 'function': {
        const name = source[at] === '&' ? endOfTrivia(source, at + 1) : at;
        if (!isInClass) this.declare('function', name, '(');
        return endOfWord(source, name);
      }
      case 'const':
        if (!isInClass) this.isInConstantList = this.declare('constant', at, '=');
        return endOfWord(source, at);
      case 'namespace':
        return this.braces.length === 0 ? this.namespace(at) : at;
      case 'define':
      case 'class_alias':
        if (source[at] === '(') this.declaringCall(keyword, endOfTrivia(source, at + 1));
        return at;
      case '__halt_compiler':
        return this.braces.length === 0 ? source.length : at;
      default:
        if (!isInClass) this.classHeader(keyword, at);
        return at;
    }
  }

  private namespace(at: number): number {
    const end = matchEnd(QUALIFIED_NAME, this.source, at);
    const isDeclaration = end > at ? this.depth === 0 : this.source[at] === '{';
    if (isDeclaration) this.prefix = end > at ? `${this.source.slice(at, end)}\\` : '';
    return end;
  }

  private classHeader(keyword: string, at: number): void {
    const { source } = this;
    const end = endOfWord(source, at);
    if (keyword === 'class' && matchEnd(ANONYMOUS_CLASS_HEADER, source, at) >= 0) {
      this.headers.push(this.depth);
    } else if (end > at && matchEnd(CLASS_HEADER, source, endOfTrivia(source, end)) >= 0) {
      if (/^(?:extends|implements)$/i.test(source.slice(at, end))) return;
      this.names.push({ kind: 'class', name: this.prefix + source.slice(at, end) });
      this.headers.push(this.depth);
    }
  }

  private declaringCall(callee: string, at: number): void {
    LITERAL_ARGUMENT.lastIndex = at;
    const literal = callee === 'define' ? LITERAL_ARGUMENT.exec(this.source)?.[2] : undefined;
    if (literal !== undefined) {
      this.names.push({ kind: 'constant', name: literal.replaceAll('\\\\', '\\').replace(/^\\/, '') });
      return;
    }
    const [args = ''] = this.source.slice(at, at + MAX_COMPUTED_NAME_LENGTH).split(';');
    for (const name of new Set(args.match(LAST_NAME_PARTS))) this.names.push({ kind: 'computed', name });
  }

  private declare(kind: SymbolKind, at: number, follower: string): boolean {
    const end = endOfWord(this.source, at);
    if (end === at || this.source[endOfTrivia(this.source, end)] !== follower) return false;
    this.names.push({ kind, name: this.prefix + this.source.slice(at, end) });
    return true;
  }
}

/** Where a sticky pattern's match ends; -1 if there is none. */
function matchEnd(pattern: RegExp, source: string, at: number): number {
  pattern.lastIndex = at;
  return pattern.test(source) ? pattern.lastIndex : -1;
}
