import { type ClassMention, type DocTag, parseDoc, tagsOf, type TypeNode, type TypeObserver } from '../phpdoc/index.js';
import type { Type } from '../types/index.js';
import type { Doc } from './declarations.js';
import type { SymbolTable } from './symbol-table.js';
import type { DocFault, DocReading, InlineVar, ReadTag } from './symbols.js';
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

export const EMPTY_READING: DocReading = { text: '', start: 0, tags: [], problems: [], classes: [], intersections: [] };

/** Collects what resolving the tags of one comment brings to light. */
class Reading implements DocReading, TypeObserver {
  readonly tags: ReadTag[] = [];
  readonly problems: DocFault[] = [];
  readonly classes: DocReading['classes'][number][] = [];
  readonly intersections: DocReading['intersections'][number][] = [];
  tag: DocTag | undefined;

  constructor(
    readonly text: string,
    readonly start: number,
  ) {}

  mention({ name, written, offset, isType, args }: ClassMention): void {
    if (this.tag) this.classes.push({ tag: this.tag, name, written, offset, isType, args });
  }

  problem(message: string, offset: number, about: DocFault['about']): void {
    if (this.tag) this.problems.push({ tag: this.tag, about, message, offset });
  }

  intersection(members: readonly Type[]): void {
    if (this.tag) this.intersections.push({ tag: this.tag, members });
  }
}

export function readWholeDoc(table: SymbolTable, doc: Doc, start: number, place: Place): DocReading {
  const { tags, malformed } = parseDoc(doc.text);
  if (tags.length + malformed.length === 0) return EMPTY_READING;
  const scope = new TypeScope(table, { tags, scope: doc.scope, fileAliases: doc.fileAliases }, place);
  scope.declareTemplates(
    '',
    templateTags(scope.docs).filter(({ name }) => scope.localType(name)?.kind !== 'template'),
  );
  const reading = new Reading(doc.text, start);
  for (const tag of malformed)
    reading.problems.push({ tag, about: 'syntax', message: tag.problem.message, offset: tag.problem.offset });
  for (const tag of tags) {
    reading.tag = tag;
    reading.tags.push({ tag, type: resolveTag(tag, scope, reading) });
    if (tag.kind !== 'import-type') continue;
    const owner = scope.exporterOf(tag);
    if (owner && owner.generics.alias(tag.imported) === undefined)
      reading.problem(
        `${owner.name} has no type alias ${tag.imported}`,
        doc.text.indexOf(tag.imported, tag.offset + tag.written.length),
        'import',
      );
  }
  return reading;
}
