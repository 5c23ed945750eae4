// Reads a PCRE pattern as far as is needed to tell what its groups capture.
import { isAscii } from '../strings/text.js';

export type RegexNode =
  /** One character. `options` lists the bytes that it may be, where those are few. */
  | { readonly kind: 'character'; readonly options: string | undefined }
  /** Matches no text of its own: an anchor, or a look-around with what is inside it. */
  | { readonly kind: 'assertion'; readonly inner: RegexNode | undefined; readonly isNegative: boolean }
  /** Any text, such as a back-reference. */
  | { readonly kind: 'anything' }
  | { readonly kind: 'sequence' | 'choice'; readonly items: readonly RegexNode[] }
  | { readonly kind: 'repeat'; readonly inner: RegexNode; readonly min: number; readonly max: number }
  | { readonly kind: 'capture'; readonly inner: RegexNode; readonly index: number };

export interface Regex {
  readonly root: RegexNode;
  /** The name of each group, if it has one, from group 1 on. */
  readonly names: readonly (string | undefined)[];
  /** `\K` drops what came before it from the whole match. */
  readonly resetsStart: boolean;
}

const CLOSING: Readonly<Record<string, string>> = { '(': ')', '[': ']', '{': '}', '<': '>' };
const CONTROL: Readonly<Record<string, string>> = { n: '\n', r: '\r', t: '\t', f: '\f', e: '\x1b', a: '\x07' };
const DIGITS = '0123456789';
const ANY_CHARACTER: RegexNode = { kind: 'character', options: undefined };
const ANYTHING: RegexNode = { kind: 'anything' };
const ANCHOR: RegexNode = { kind: 'assertion', inner: undefined, isNegative: false };
/** PCRE's own default limit on nested parentheses. */
const MAX_NESTING = 250;

/** Thrown for a pattern that is invalid, or uses conditions, verbs or duplicate names. */
class Unreadable extends Error {}

export function splitDelimiters(pattern: string): { readonly body: string; readonly modifiers: string } | undefined {
  const text = pattern.replace(/^[ \t\n\r\v\f]+/, '');
  const opening = text.charAt(0);
  const end = text.lastIndexOf(CLOSING[opening] ?? opening);
  const modifiers = text.slice(end + 1);
  return /^[^a-z\d\\]$/i.test(opening) && end > 0 && /^[a-z \r\n]*$/i.test(modifiers)
    ? { body: text.slice(1, end), modifiers }
    : undefined;
}

export function parseRegex(pattern: string): Regex | undefined {
  const parts = splitDelimiters(pattern);
  try {
    return parts && new RegexParser(parts.body, parts.modifiers).parse();
  } catch (error) {
    if (error instanceof Unreadable) return undefined;
    throw error;
  }
}

function alwaysMatches(node: RegexNode): boolean {
  if (node.kind === 'sequence') return node.items.every(alwaysMatches);
  return node.kind === 'capture' ? alwaysMatches(node.inner) : node.kind === 'repeat' && node.min === 0;
}

class RegexParser {
  private at = 0;
  private depth = 0;
  private groupCount = 0;
  private resetsStart = false;
  private isQuoting = false;
  private readonly names: (string | undefined)[] = [];

  constructor(
    private readonly source: string,
    private modifiers: string,
  ) {}

  parse(): Regex {
    const root = this.choice(false);
    const named = this.names.filter((name) => name !== undefined);
    if (this.at < this.source.length || new Set(named).size < named.length) throw new Unreadable();
    return { root, names: this.names, resetsStart: this.resetsStart };
  }

  /** `pattern` must be sticky. */
  private take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.at;
    const match = pattern.exec(this.source);
    if (match) this.at = pattern.lastIndex;
    return match;
  }

  private choice(sharesNumbers: boolean): RegexNode {
    const items: RegexNode[] = [];
    const first = this.groupCount;
    do {
      if (sharesNumbers) this.groupCount = first;
      items.push(this.sequence());
    } while (this.take(/\|/y));
    if (sharesNumbers) this.groupCount = this.names.length;
    return items.length === 1 && items[0] ? items[0] : { kind: 'choice', items };
  }

  private sequence(): RegexNode {
    const items: RegexNode[] = [];
    for (this.skipIgnored(); this.at < this.source.length; this.skipIgnored()) {
      if (!this.isQuoting && '|)'.includes(this.source.charAt(this.at))) break;
      items.push(this.quantified(this.isQuoting ? this.literal() : this.atom()));
    }
    return { kind: 'sequence', items };
  }

  private skipIgnored(): void {
    for (;;) {
      if (this.take(/\\E/y)) this.isQuoting = false;
      else if (this.isQuoting) return;
      else if (this.take(/\\Q/y)) this.isQuoting = true;
      else if (!this.take(/\(\?#[^)]*\)/y) && !(this.modifiers.includes('x') && this.take(/[ \t\n\r\v\f]+|#[^\n]*/y)))
        return;
    }
  }

  private quantified(inner: RegexNode): RegexNode {
    this.skipIgnored();
    if (this.isQuoting) return inner;
    // `{,n}` and spaces within braces are text to older versions of PCRE, and a quantifier to newer ones.
    if (this.take(/\{(?:,\d+|[\d,]* [\d, ]*)\}/y)) throw new Unreadable();
    const match = this.take(/(?:([*+?])|\{(\d+)(,(\d*))?\})[?+]?/y);
    if (!match) return inner;
    const [whole, symbol, least, comma, most] = match;
    // In `(.*)?` the group is tried first, and can never fail.
    if (whole === '?' && !this.modifiers.includes('U') && alwaysMatches(inner)) return inner;
    if (symbol) return { kind: 'repeat', inner, min: symbol === '+' ? 1 : 0, max: symbol === '?' ? 1 : Infinity };
    return { kind: 'repeat', inner, min: Number(least), max: comma ? Number(most || Infinity) : Number(least) };
  }

  private atom(): RegexNode {
    if (this.take(/\(/y)) return this.group();
    if (this.take(/\[/y)) return this.characterClass();
    if (this.take(/\\/y)) return this.escape();
    if (this.take(/[$^]/y)) return ANCHOR;
    if (this.take(/[*+?]/y)) throw new Unreadable();
    return this.take(/\./y) ? ANY_CHARACTER : this.literal();
  }

  private literal(): RegexNode {
    if (this.modifiers.includes('u') && this.take(/[\xc0-\xff][\x80-\xbf]*/y)) return ANY_CHARACTER;
    return this.oneOf(this.source.charAt(this.at++));
  }

  private oneOf(options: string): RegexNode {
    return this.modifiers.includes('i') && /[a-z\x80-\xff]/i.test(options)
      ? ANY_CHARACTER
      : { kind: 'character', options };
  }

  private escape(): RegexNode {
    if (this.take(/K/y)) {
      this.resetsStart = true;
      return ANCHOR;
    }
    if (this.take(/[bBAZzG]/y)) return ANCHOR;
    if (this.take(/[1-9]\d*|[gk](?:\{[^}]*\}|<[^>]*>|'[^']*'|-?\d+)|[RX]/y)) return ANYTHING;
    const options = this.escapedCharacters();
    return options === undefined ? ANY_CHARACTER : this.oneOf(options);
  }

  /** What follows a backslash, inside a class or out. */
  private escapedCharacters(): string | undefined {
    if (this.take(/[pPxo]\{[^}]*\}|[pPc][^]|x[\da-fA-F]{0,2}|[0-7]{1,3}/y)) return undefined;
    const character = this.source.charAt(this.at++);
    if (character === '') throw new Unreadable();
    // With the `u` modifier, `\d` also matches the digits of other scripts.
    if (character === 'd') return this.modifiers.includes('u') ? undefined : DIGITS;
    return /[a-z\d\x80-\xff]/i.test(character) ? CONTROL[character] : character;
  }

  private characterClass(): RegexNode {
    let isKnown = !this.take(/\^/y);
    let options = this.take(/\]/y) ? ']' : '';
    while (!this.take(/\]/y)) {
      if (this.at >= this.source.length || this.take(/\\[QE]/y)) throw new Unreadable();
      const first = this.classMember();
      const last = first?.length === 1 && this.take(/-(?!\])/y) ? this.classMember() : first;
      if (first === undefined || last === undefined) isKnown = false;
      else if (first === last) options += first;
      else
        for (let code = first.charCodeAt(0); code <= last.charCodeAt(0); code++) options += String.fromCharCode(code);
    }
    return isKnown && isAscii(options) ? this.oneOf(options) : ANY_CHARACTER;
  }

  private classMember(): string | undefined {
    if (this.take(/\[:\^?[a-z]+:\]/y)) return undefined;
    return this.take(/\\/y) ? this.escapedCharacters() : this.source.charAt(this.at++);
  }

  private group(): RegexNode {
    if (this.take(/\?(?:R|[-+]?\d+|(?:&|P[>=])\w+)\)/y)) return ANYTHING;
    const outer = this.modifiers;
    const options = this.take(/\?([imsxnUJ]*)(?:-([imsxnUJ]*))?([:)])/y);
    if (options) {
      const [, on = '', off = '', end] = options;
      this.modifiers = (outer + on).replace(/./g, (modifier) => (off.includes(modifier) ? '' : modifier));
      return end === ')' ? ANCHOR : this.groupBody(outer);
    }
    const look = this.take(/\?<?([=!])/y);
    if (look) return { kind: 'assertion', inner: this.groupBody(outer), isNegative: look[1] === '!' };
    const plain = this.take(/\?[>|]/y);
    if (plain) return this.groupBody(outer, plain[0] === '?|');
    const named = this.take(/\?(?:P?<(\w+)>|'(\w+)')/y);
    if (!named && this.take(/[?*]/y)) throw new Unreadable();
    if (!named && this.modifiers.includes('n')) return this.groupBody(outer);
    const index = ++this.groupCount;
    this.names[index - 1] = this.names[index - 1] ?? named?.[1] ?? named?.[2];
    return { kind: 'capture', index, inner: this.groupBody(outer) };
  }

  private groupBody(outerModifiers: string, sharesNumbers = false): RegexNode {
    if (++this.depth > MAX_NESTING) throw new Unreadable();
    const inner = this.choice(sharesNumbers);
    if (!this.take(/\)/y)) throw new Unreadable();
    this.depth--;
    this.modifiers = outerModifiers;
    return inner;
  }
}
