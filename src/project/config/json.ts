import { messageOf, UsageError } from '../../usage-error.js';

const STRING = /"(?:[^"\\\n]|\\.)*"/g;
const KEYS_AND_BRACES = new RegExp(`(${STRING.source})(\\s*:)?|[{}]`, 'g');

/** What people write by hand, and JSON.parse() explains badly. */
const COMMON_MISTAKES: readonly (readonly [RegExp, string])[] = [
  [/^(<{7}|={7}|>{7})/m, 'there is an unresolved merge conflict'],
  [/\/[/*]|#/, 'JSON has no comments'],
  [/,\s*[\]}]/, 'JSON allows no comma after the last item'],
  [/['\u201c\u201d]/, 'JSON strings need straight double quotes'],
];

/** JSON.parse() for a file that people edit: it names the line at fault, and refuses a repeated key. */
export function parseJson(text: string, name: string): unknown {
  if (text.trim() === '') throw new UsageError(`${name} is empty. It must hold at least {}.`);
  const fault = (offset: number | undefined, problem: string): UsageError => {
    const line = offset === undefined ? '' : `:${text.slice(0, offset).split(/\r\n?|\n/).length}`;
    return new UsageError(`${name}${line}: ${problem}.`);
  };
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch (error) {
    throw fault(...explainSyntaxError(text, messageOf(error)));
  }
  const repeated = findRepeatedKey(text);
  if (repeated) throw fault(repeated.offset, `the key ${repeated.key} is there twice`);
  return value;
}

function explainSyntaxError(text: string, message: string): [offset: number | undefined, problem: string] {
  const skeleton = text.replace(STRING, (string) => '"'.padEnd(string.length, '"'));
  for (const [pattern, problem] of COMMON_MISTAKES) {
    const offset = skeleton.search(pattern);
    if (offset >= 0) return [offset, problem];
  }
  const [, reason, position] = /^(.*?)(?: in JSON)? at position (\d+)/s.exec(message) ?? [];
  const problem = `this is not valid JSON (${(reason ?? message).replace(/\s+/g, ' ')})`;
  return [position === undefined ? undefined : Number(position), problem];
}

function findRepeatedKey(json: string): { key: string; offset: number } | undefined {
  const openObjects: Set<string>[] = [];
  for (const { 0: token, 1: key, 2: colon, index: offset } of json.matchAll(KEYS_AND_BRACES)) {
    if (token === '{') openObjects.push(new Set());
    else if (token === '}') openObjects.pop();
    else if (key !== undefined && colon !== undefined) {
      if (openObjects.at(-1)?.has(key)) return { key, offset };
      openObjects.at(-1)?.add(key);
    }
  }
  return undefined;
}
