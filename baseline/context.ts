import { bareNamesOf } from './symbol-name.js';

/**
 * An entry's context is three short hashes: of its own statement, the one before and the one after.
 * Only words count, so layout, comments, quotes and braces make no difference.
 */
const PART_LENGTH = 2;
const PART_VALUES = 36 ** PART_LENGTH;

export const ownStatement = (context: string): string => context.slice(0, PART_LENGTH);
const previousStatement = (context: string): string => context.slice(PART_LENGTH, 2 * PART_LENGTH);
const nextStatement = (context: string): string => context.slice(2 * PART_LENGTH);

/** Ways for two contexts to agree, the most convincing first. */
export const AGREEMENTS: readonly ((context: string) => string)[] = [
  (context): string => context,
  (context): string => ownStatement(context) + previousStatement(context),
  (context): string => ownStatement(context) + nextStatement(context),
  ownStatement,
  previousStatement,
  nextStatement,
];

const STRING_OR_COMMENT =
  /'[^'\\\n]*(?:\\.[^'\\\n]*)*'?|"[^"\\\n]*(?:\\.[^"\\\n]*)*"?|(?:\/\/|#(?!\[)).*|\/\*[^]*?(?:\*\/|$)/g;
const STATEMENT = /\w[^;{}]*[;{}]?/g;
/** The words after which a symbol's own name is that symbol, and not something that happens to be spelt the same. */
const INTRODUCES_NAME = /^(function|class|interface|trait|enum|const|case|this|self|static)$/;

function hash(words: readonly string[]): string {
  const text = words.join(' ').toLowerCase();
  let value = 0x811c9dc5;
  for (let index = 0; index < text.length; index++) value = Math.imul(value ^ text.charCodeAt(index), 0x01000193);
  return ((value >>> 0) % PART_VALUES).toString(36).padStart(PART_LENGTH, '0');
}

/** A file cut roughly into statements. It only settles ties, so it need not be as exact as a parser. */
export class Statements {
  private readonly lineStarts = [0];
  private readonly texts: string[] = [];
  private readonly ends: number[] = [];
  private readonly digests = new Map<string, string>();

  constructor(source: string) {
    const text = source.replace(/\r\n?/g, '\n');
    for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) this.lineStarts.push(at + 1);
    const bare = text.replace(STRING_OR_COMMENT, (found) => (/^['"]/.test(found) ? found : ' '.repeat(found.length)));
    for (const match of bare.matchAll(STATEMENT)) {
      this.texts.push(match[0]);
      this.ends.push(match.index + match[0].length);
    }
  }

  contextAt(line: number, column: number, symbol: string): string {
    const index = this.indexAt((this.lineStarts[line - 1] ?? Infinity) + column - 1);
    const key = `${index} ${symbol}`;
    let digest = this.digests.get(key);
    if (digest === undefined) this.digests.set(key, (digest = this.digest(index, symbol)));
    return digest;
  }

  private indexAt(offset: number): number {
    let [low, high] = [0, this.ends.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if ((this.ends[middle] ?? 0) <= offset) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  private digest(index: number, symbol: string): string {
    const names = bareNamesOf(symbol);
    const isProperty = symbol.includes('$');
    const wordsOf = (at: number): string[] =>
      (this.texts[at]?.match(/\w+/g) ?? []).filter(
        (word, place, words) => !names.includes(word) || !(isProperty || INTRODUCES_NAME.test(words[place - 1] ?? '')),
      );
    const [own, next] = [wordsOf(index), wordsOf(index + 1)];
    // Without its name, one function's header is much like another's: the start of the body tells them apart.
    const isHeader = own.includes('function') && this.texts[index]?.endsWith('{');
    return hash(isHeader ? own.concat(next) : own) + hash(wordsOf(index - 1)) + hash(next);
  }
}
