// Finds the common ways in which a PCRE pattern fails to compile. What it does not understand, it lets pass.
import { PHP_8_0, PHP_8_2, PHP_8_4, type PhpVersion } from '../../src/plugin/index.js';

const CLOSERS: Readonly<Record<string, string>> = { '(': ')', '[': ']', '{': '}', '<': '>' };
const UNKNOWN_ESCAPE = /^\\[ijlmquyFIJLMOTUY]/;
/** Quoting, verbs, callouts and switches of extended mode change how the rest is read. */
const BEYOND_US = /\\[QEc]|\(\*|\(\?[C^]|\(\?[a-zA-Z^-]*x/;
const GROUP_START = /\((?:\?(?:P?<(?![=!])(\w*)>|'(\w*)'|<?[=!]|[a-zA-Z^-]*:|[>|]|))?/y;
const QUANTIFIER = /(?:[*+?]|\{(\d+)(?:,(\d*))?\})[+?]?/y;
const ITEM = /\\[xogpPN]\{[^}]*\}|\\?[^]/y;
const CLASS_ITEM = /\[:\^?[a-z]+:\]|\\[xopP]\{[^}]*\}|\\x[\da-fA-F]{0,2}|\\[0-7]{1,3}|\\[pP]?[^]|[^]/y;
const CHARACTER_TYPE = /^(\\[dDsSwWhHvVpP]|\[:)/;

export function patternProblem(pattern: string, version: PhpVersion): string | undefined {
  const text = pattern.replace(/^[ \t-\r]+/, '');
  const opener = text[0];
  if (opener === undefined) return 'it is empty';
  if (/[a-zA-Z\d\\\0]/.test(opener)) return 'it must start with a delimiter, such as /';
  const closer = CLOSERS[opener] ?? opener;
  const end = closingIndex(text, opener, closer);
  if (end === undefined) return `the closing delimiter ${closer} is missing`;
  const modifiers = text.slice(end + 1);
  const known = `imsxADSUXJu \r\n${version >= PHP_8_2 ? 'n' : ''}${version >= PHP_8_4 ? 'r' : ''}`;
  const unknown = [...modifiers].find((modifier) => !known.includes(modifier));
  if (unknown !== undefined) return `${unknown} after the closing delimiter ${closer} is not a modifier`;
  const body = text.slice(1, end);
  return BEYOND_US.test(body) ? undefined : bodyProblem(body, modifiers, version);
}

function closingIndex(text: string, opener: string, closer: string): number | undefined {
  let depth = 1;
  for (let index = 1; index < text.length; index++) {
    if (text[index] === '\\') index++;
    else if (text[index] === closer && --depth === 0) return index;
    else if (text[index] === opener) depth++;
  }
  return undefined;
}

function matchAt(expression: RegExp, text: string, index: number): RegExpExecArray | null {
  expression.lastIndex = index;
  return expression.exec(text);
}

function bodyProblem(body: string, modifiers: string, version: PhpVersion): string | undefined {
  const isExtended = modifiers.includes('x');
  const allowsSameNames = modifiers.includes('J') || /\(\?(\||[a-zA-Z]*J)/.test(body);
  const names = new Set<string>();
  let depth = 0;
  let canRepeat = false;
  for (let index = 0; index < body.length;) {
    const character = body.charAt(index);
    const quantifier = matchAt(QUANTIFIER, body, index);
    if (quantifier) {
      if (!canRepeat) return `there is nothing for ${quantifier[0]} to repeat`;
      if (quantifier[2] && Number(quantifier[1]) > Number(quantifier[2]))
        return `the numbers in ${quantifier[0]} are out of order`;
      index += quantifier[0].length;
      // Space and comments may stand between a quantifier and the mark that makes it lazy.
      canRepeat = isExtended || body.startsWith('(?#', index);
    } else if (body.startsWith('(?#', index) || (isExtended && character === '#')) {
      const end = body.indexOf(character === '#' ? '\n' : ')', index);
      if (end < 0 && character !== '#') return 'a comment is not closed';
      index = end < 0 ? body.length : end + 1;
    } else if (character === '(') {
      const [start = '(', angled, quoted] = matchAt(GROUP_START, body, index) ?? [];
      const name = angled ?? quoted;
      if (name !== undefined && !/^[a-zA-Z_]/.test(name)) return 'the name of a group must start with a letter';
      if (name !== undefined && names.has(name) && !allowsSameNames) return `two groups are named ${name}`;
      if (name !== undefined) names.add(name);
      index += start.length;
      depth++;
      canRepeat = start === '(?';
    } else if (character === '[') {
      const end = skipClass(body, index);
      if (typeof end === 'string') return end;
      index = end;
      canRepeat = true;
    } else {
      if (character === ')' && --depth < 0) return 'a ) closes no group';
      const item = matchAt(ITEM, body, index)?.[0] ?? character;
      // PHP 7 lets an unknown escape stand for its letter.
      if (version >= PHP_8_0 && UNKNOWN_ESCAPE.test(item)) return `${item} is not an escape that PCRE knows`;
      index += item.length;
      canRepeat = character !== '|';
    }
  }
  return depth > 0 ? 'a ( is not closed' : undefined;
}

/** Gives the index after the class, or what is wrong with it. */
function skipClass(body: string, start: number): number | string {
  const first = body[start + 1] === '^' ? start + 2 : start + 1;
  for (let index = first; index < body.length;) {
    if (body[index] === ']' && index > first) return index + 1;
    const low = matchAt(CLASS_ITEM, body, index)?.[0] ?? '';
    index += low.length;
    if (body[index] !== '-' || body[index + 1] === ']' || index + 1 >= body.length) continue;
    const high = matchAt(CLASS_ITEM, body, index + 1)?.[0] ?? '';
    if (CHARACTER_TYPE.test(low) || CHARACTER_TYPE.test(high))
      return `${low}-${high} is not a range, so its hyphen needs a backslash`;
    if (/^[ -~]{2}$/.test(low + high) && low > high) return `the range ${low}-${high} is out of order`;
    index += 1 + high.length;
  }
  return 'a [ is not closed';
}
