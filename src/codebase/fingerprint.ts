import { parseDoc } from '../phpdoc/index.js';
import { type ClassDeclaration, type Declaration, type Doc, type FileDeclarations, Flag } from './declarations.js';
import { contentKey, memberKey, namesKey, symbolKey } from './keys.js';

const POSITIONS: ReadonlySet<string> = new Set(['id', 'start', 'end', 'offset', 'hookStarts']);

/** The tags without their prose, and only the imports that they might use. */
function meaningOf(doc: Doc): unknown {
  const tags = canonical([parseDoc(doc.text).tags, parseDoc(doc.fileAliases ?? '').tags]);
  const words = new Set(tags.toLowerCase().split(/[^\w\x80-\xff]+/));
  const imports = [...doc.scope.classes, ...doc.scope.constants].filter(([alias]) => words.has(alias.toLowerCase()));
  return [tags, doc.scope.namespace, imports.sort(), doc.parameterNames];
}

function isDoc(value: unknown): value is Doc {
  return typeof value === 'object' && value !== null && 'text' in value && 'scope' in value;
}

function canonical(data: unknown): string {
  return JSON.stringify(data, (key, value: unknown) => {
    if (POSITIONS.has(key)) return undefined;
    if (typeof value === 'bigint') return `${value}n`;
    if (typeof value === 'number' && !Number.isFinite(value)) return String(value);
    return isDoc(value) ? meaningOf(value) : value;
  });
}

/** Most declarations of an edited file have only moved, and this tells so without parsing their PHPDoc. */
function isSameButForPosition(a: unknown, b: unknown): boolean {
  if (typeof a !== 'object' || typeof b !== 'object' || a === null || b === null) return Object.is(a, b);
  if (a instanceof Map && b instanceof Map) {
    return a.size === b.size && [...a].every(([key, value]) => b.has(key) && b.get(key) === value);
  }
  const keys = Object.keys(a);
  return (
    keys.length === Object.keys(b).length &&
    keys.every(
      (key) => key in b && (POSITIONS.has(key) || isSameButForPosition(Reflect.get(a, key), Reflect.get(b, key))),
    )
  );
}

/** Which member a look-up finds depends on the names, and on whether a member is abstract. */
function headerOf(declaration: ClassDeclaration): unknown {
  const outline = (members: readonly Declaration[]): unknown =>
    members.map(({ name, flags }) => [name, flags & (Flag.Abstract | Flag.Private | Flag.EnumCase)]);
  const { methods, properties, constants } = declaration;
  return { ...declaration, methods: outline(methods), properties: outline(properties), constants: outline(constants) };
}

/** What the file answers to each look-up key. */
function answersOf(file: FileDeclarations | undefined): Map<string, unknown[]> {
  const answers = new Map<string, unknown[]>();
  if (!file) return answers;
  const add = (key: string, data: unknown): void => void answers.set(key, [...(answers.get(key) ?? []), data]);
  for (const declaration of file.classes) {
    const { name } = declaration;
    add(symbolKey('class', name), headerOf(declaration));
    for (const method of declaration.methods) add(memberKey(name, 'method', method.name), method);
    for (const property of declaration.properties) add(memberKey(name, 'property', property.name), property);
    for (const constant of declaration.constants) add(memberKey(name, 'constant', constant.name), constant);
  }
  for (const declaration of file.functions) add(symbolKey('function', declaration.name), declaration);
  for (const declaration of file.constants) add(symbolKey('constant', declaration.name), declaration);
  for (const alias of file.aliases) add(symbolKey('class', alias.name), alias);
  return answers;
}

function namesIn(file: FileDeclarations | undefined, of: 'classes' | 'functions' | 'constants'): string {
  return file?.[of].map(({ name }) => name).join() ?? '';
}

/**
 * The look-up keys that an edit touches; positions and prose do not count. `before` is undefined for a new file, and
 * `after` for a deleted one.
 */
export function changedKeys(before: FileDeclarations | undefined, after: FileDeclarations | undefined): string[] {
  const path = (after ?? before)?.path;
  if (path === undefined) return [];
  const old = answersOf(before);
  const current = answersOf(after);
  const keys = [...new Set([...old.keys(), ...current.keys()])].filter((key) => {
    const [was = [], is = []] = [old.get(key), current.get(key)];
    return !isSameButForPosition(was, is) && canonical(was) !== canonical(is);
  });
  if (namesIn(before, 'classes') !== namesIn(after, 'classes')) keys.push(namesKey('class'));
  if (namesIn(before, 'functions') !== namesIn(after, 'functions')) keys.push(namesKey('function'));
  if (namesIn(before, 'constants') !== namesIn(after, 'constants')) keys.push(namesKey('constant'));
  return [contentKey(path), ...keys];
}
