import { type ClassMention, type DocTag, parseDoc, tagsOf, type TypeNode, type TypeObserver } from '../phpdoc/index.js';
import type { Type } from '../types/index.js';
import type { Doc } from './declarations.js';
import type { SymbolTable } from './symbol-table.js';
import type { DocReading, InlineVar } from './symbols.js';
import { type Place, readDocs, templateTags, TypeScope } from './type-scope.js';

export function readInlineVars(table: SymbolTable, doc: Doc, place: Place): InlineVar[] {
  if (!doc.text.includes('var')) return [];
  const scope = new TypeScope(table, readDocs(doc), place);
  const vars: InlineVar[] = [];
  for (const { variable, type: node } of tagsOf(scope.docs, 'var')) {
    const type = vars.some((known) => known.variable === variable) ? null : scope.resolve(node);
    if (type) vars.push({ variable, type });
  }
  return vars;
}

function resolveTag(tag: DocTag, scope: TypeScope, observer: TypeObserver): Type | null {
  const resolve = (node: TypeNode | null): Type | null => scope.resolve(node, observer);
  switch (tag.kind) {
    case 'template':
      resolve(tag.default);
      return resolve(tag.bound);
    case 'import-type':
      resolve(tag.from);
      return scope.localType(tag.name) ?? null;
    case 'method': {
      const inner = scope.withDocs(scope.docs);
      inner.declareTemplates(tag.name, tag.templates);
      for (const { type } of tag.parameters) inner.resolve(type, observer);
      return inner.resolve(tag.returns, observer);
    }
    case 'assert':
      return tag.type.kind === 'name' && /^(?:truthy|falsy|non-empty)$/.test(tag.type.name) ? null : resolve(tag.type);
    default:
      return 'type' in tag ? resolve(tag.type) : null;
  }
}

export function readWholeDoc(table: SymbolTable, doc: Doc, place: Place): DocReading {
  const parsed = parseDoc(doc.text);
  const scope = new TypeScope(table, { ...doc, tags: parsed.tags }, place);
  scope.declareTemplates(
    '',
    templateTags(parsed).filter(({ name }) => scope.localType(name)?.kind !== 'template'),
  );
  const problems = parsed.malformed.map(({ written, problem }) => ({
    tag: written,
    message: problem.message,
    offset: problem.offset,
  }));
  const classes: ClassMention[] = [];
  const tags = parsed.tags
    .toSorted((a, b) => a.offset - b.offset)
    .map((tag) => ({
      tag,
      type: resolveTag(tag, scope, {
        mention: (mention) => classes.push(mention),
        problem: (message, offset) => problems.push({ tag: tag.written, message, offset }),
      }),
    }));
  return { tags, problems, classes };
}
