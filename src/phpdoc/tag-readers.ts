import type { Variance } from '../types/type.js';
import { attempt, Cursor, DocProblem } from './cursor.js';
import { type AssertTag, MARKER_TAGS, type TagContent, TYPE_TAGS, VARIABLE_TAGS, type VariableTag } from './tags.js';
import type { TypeNode } from './type-node.js';
import { TypeParser } from './type-parser.js';

/** Gives undefined for a tag that means nothing without a prefix. */
type TagReader = (cursor: Cursor, isPrefixed: boolean) => TagContent | undefined;

const TYPE_END = /[\s$&,;*]|\.\.\.|[.:](?!\S)|$/y;
const VARIABLE_START = /(?:&\s*)?(?:\.\.\.\s*)?&?\$/y;
const LEADING_VARIABLE = /(?:&\s*)?(?:\.\.\.\s*)?\$(?!this\b(?![ \t]+[\w\\])|\w+\s+is\s)/y;
const MEMBER_PATH = /(?:->\w+|\[[^\]\s]*\])+/y;
const SAME_LINE = /[ \t]+(?=\S)/y;
const LINE_END = /[ \t]*(?:[\r\n]|$)/y;
const STATIC = /static\s+/y;
const METHOD_NAME = /[\w\x80-\xff]+(?:<[^()]*>)?\(|[\w\x80-\xff]+[ \t]+\((?![^()]*\)\s*\w+\()/y;
const STATIC_PROPERTY = /[\w\\\x80-\xff]+::\$/y;
const INTERNAL_TO = /[\w\\\x80-\xff]+(?:::[\w\x80-\xff]+)?/y;
const NAMESPACE = /[\w\\\x80-\xff]+/y;

function readType(cursor: Cursor): TypeNode {
  const type = new TypeParser(cursor).type();
  if (!cursor.sees(TYPE_END)) cursor.fail('the end of the type');
  return type;
}

function readVariable(cursor: Cursor): Pick<VariableTag, 'variable' | 'variadic'> {
  const start = cursor.skipSpace().match(VARIABLE_START);
  if (start === undefined) return { variable: null, variadic: false };
  // A path is kept whole, so that `$a->b` is never taken for `$a`.
  const variable = cursor.identifier() + (cursor.match(MEMBER_PATH) ?? '');
  return { variable, variadic: start.includes('...') || cursor.eat(',...') };
}

/** In `@param $x int`, a word after the name is a type only if it looks like one, since it may be prose. */
function readTrailingType(cursor: Cursor, kind: VariableTag['kind']): TypeNode | null {
  if (cursor.match(SAME_LINE) === undefined) return null;
  const type = attempt(() => readType(cursor));
  if (type instanceof DocProblem) return null;
  if (type.kind !== 'name') return ['union', 'arrayOf', 'shape', 'nullable'].includes(type.kind) ? type : null;
  if (type.args.length > 0 || type.name.includes('\\')) return type;
  if (/^(?:int|integer|string|bool|boolean|float|array|callable|mixed)$/.test(type.name)) return type;
  return cursor.sees(LINE_END) && (kind === 'var' || /^[A-Z][a-z]*[A-Z]/.test(type.name)) ? type : null;
}

function readVariableTag(cursor: Cursor, kind: VariableTag['kind']): VariableTag {
  if (cursor.skipSpace().sees(LEADING_VARIABLE)) {
    const { variable, variadic } = readVariable(cursor);
    return { kind, type: readTrailingType(cursor, kind), variable, variadic };
  }
  const type = readType(cursor);
  const { variable, variadic } = readVariable(cursor);
  if (variable === null && kind !== 'var') cursor.fail('a variable');
  return { kind, type, variable, variadic };
}

/** An assertion about a static property or an element is well formed, but not one that we follow. */
function readAssert(cursor: Cursor, when: AssertTag['when']): AssertTag | undefined {
  const negated = cursor.skipSpace().eat('!');
  const oneWay = cursor.eat('=') || cursor.eat('~');
  const type = readType(cursor);
  if (cursor.skipSpace().sees(STATIC_PROPERTY)) return undefined;
  cursor.expect('$');
  const variable = cursor.identifier();
  const path = [];
  while (cursor.eat('->')) path.push({ name: cursor.identifier(), isCall: cursor.eat('()') });
  if (cursor.peek() === '[') return undefined;
  return { kind: 'assert', when, type, variable, path, negated, oneWay };
}

function readMethod(cursor: Cursor): TagContent {
  const parser = new TypeParser(cursor);
  const { offset } = cursor.skipSpace();
  const saysStatic = cursor.match(STATIC) !== undefined;
  const startsWithName = cursor.sees(METHOD_NAME) && !cursor.sees(/(?:callable|Closure)\(/y);
  const leading = startsWithName ? null : parser.type();
  cursor.skipSpace().eat('&');
  const name = cursor.identifier();
  const signature = parser.signature();
  const returns = leading ?? signature.returns;
  // In `@method static create()`, the word is the return type.
  const implied: TypeNode | null = saysStatic ? { kind: 'name', name: 'static', offset, args: [] } : null;
  return { kind: 'method', name, isStatic: saysStatic && returns !== null, ...signature, returns: returns ?? implied };
}

function readTemplate(cursor: Cursor, variance: Variance): TagContent {
  return { kind: 'template', variance, ...new TypeParser(cursor).template() };
}

function readAlias(cursor: Cursor, isPrefixed: boolean): TagContent | undefined {
  if (!isPrefixed) return undefined;
  const name = cursor.skipSpace().identifier();
  cursor.eatNext('=');
  return { kind: 'type', name, type: readType(cursor) };
}

function readImport(cursor: Cursor): TagContent {
  const imported = cursor.skipSpace().identifier();
  cursor.expect('from');

  const { offset } = cursor.skipSpace();
  const from = cursor.match(NAMESPACE) ?? cursor.fail('a class');
  const name = cursor.eatNext(/as\s/y) ? cursor.skipSpace().identifier() : imported;
  return { kind: 'import-type', name, imported, from: { kind: 'name', name: from, offset, args: [] } };
}

/** The first paragraph, on one line. */
function readAdvice(cursor: Cursor): string {
  const lines = cursor.text.split(/\r\n?|\n/).map((line) => line.replace(/^[ \t]*\*?/, '').trim());
  const blank = lines.indexOf('', 1);
  return (blank < 0 ? lines : lines.slice(0, blank)).join(' ').trim();
}

function readInternal(cursor: Cursor, isPrefixed: boolean): TagContent {
  const namespace = isPrefixed && cursor.match(SAME_LINE) ? cursor.match(INTERNAL_TO) : undefined;
  return { kind: 'internal', namespace: namespace?.replace(/^\\|\\$/g, '') ?? null };
}

const READERS = new Map<string, TagReader>([
  ['assert', (cursor, isPrefixed): TagContent | undefined => (isPrefixed ? readAssert(cursor, 'always') : undefined)],
  ['assert-if-true', (cursor): TagContent | undefined => readAssert(cursor, 'true')],
  ['assert-if-false', (cursor): TagContent | undefined => readAssert(cursor, 'false')],
  ['template', (cursor): TagContent => readTemplate(cursor, 'invariant')],
  ['template-covariant', (cursor): TagContent => readTemplate(cursor, 'covariant')],
  ['template-contravariant', (cursor): TagContent => readTemplate(cursor, 'contravariant')],
  ['deprecated', (cursor): TagContent => ({ kind: 'deprecated', advice: readAdvice(cursor) })],
  ['method', readMethod],
  ['type', readAlias],
  ['import-type', readImport],
  ['internal', readInternal],
]);
for (const kind of VARIABLE_TAGS) READERS.set(kind, (cursor) => readVariableTag(cursor, kind));
for (const kind of TYPE_TAGS) READERS.set(kind, (cursor) => ({ kind, type: readType(cursor) }));
for (const kind of MARKER_TAGS) READERS.set(kind, () => ({ kind }));

const SYNONYMS = new Map([
  ['template-extends', 'extends'],
  ['inherits', 'extends'],
  ['template-implements', 'implements'],
  ['template-use', 'use'],
  ['this-out', 'self-out'],
  ['mutation-free', 'pure'],
  ['side-effect-free', 'pure'],
  ['read-only', 'readonly'],
  ['readonly-allow-private-mutation', 'allow-private-mutation'],
]);

/** `name` has no prefix. */
export function readerOf(name: string): TagReader | undefined {
  return READERS.get(SYNONYMS.get(name) ?? name);
}

/** Parses text that is one type and nothing else. */
export function parseType(text: string): TypeNode | DocProblem {
  return attempt(() => {
    const cursor = new Cursor(text);
    const type = new TypeParser(cursor).enclosed();
    return cursor.skipSpace().peek() === '' ? type : cursor.fail('the end of the type');
  });
}
