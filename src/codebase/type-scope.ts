import { type NameScope, resolveClassName } from '../name-scope.js';
import {
  type DocTag,
  KEYWORDS,
  parseDoc,
  resolveType,
  type TagKind,
  type TagOf,
  tagsOf,
  type TemplateNode,
  type TypeNode,
  type TypeObserver,
  type TypeResolver,
} from '../phpdoc/index.js';
import {
  intersect,
  MIXED,
  objectType,
  type TemplateDeclaration,
  templateType,
  type Type,
  unionOf,
  UNKNOWN,
  type Variance,
} from '../types/index.js';
import type { ClassSymbol } from './class-symbol.js';
import type { Doc, Hint } from './declarations.js';
import type { SymbolTable } from './symbol-table.js';

/** A Doc that has been parsed. */
export interface Docs extends Omit<Doc, 'text'> {
  readonly tags: readonly DocTag[];
}

/** Aliases that all refer to each other would expand without end. Real comments need a few dozen expansions. */
const MAX_ALIAS_EXPANSIONS = 500;

/** No alias can take these names. */
const HARD_KEYWORD = /^(?:int|float|string|bool|array|null|true|false|void|mixed)$/;

export const GLOBAL_SCOPE: NameScope = {
  namespace: '',
  classes: new Map(),
  functions: new Map(),
  constants: new Map(),
};
export const NO_DOCS: Docs = { tags: [], scope: GLOBAL_SCOPE };

export function readDocs(doc: Doc | null): Docs {
  if (!doc) return NO_DOCS;
  const { text, ...rest } = doc;
  return { tags: parseDoc(text).tags, ...rest };
}

/** Where a type is written. For a member of a trait, `self` is the class that uses it, and `lexical` is the trait. */
export interface Place {
  readonly self: ClassSymbol | undefined;
  readonly lexical: ClassSymbol | undefined;
  /** Of functions, outermost first. */
  readonly templates: readonly TemplateDeclaration[];
}

/** Resolves the native types and the PHPDoc of one declaration. */
export class TypeScope implements TypeResolver {
  private templates: readonly TemplateDeclaration[];
  private readonly expanding: string[] = [];
  private expansions = 0;
  private fileDocs: Pick<Docs, 'tags'> | undefined;

  constructor(
    private readonly table: SymbolTable,
    readonly docs: Docs,
    private readonly place: Place,
  ) {
    this.templates = place.templates;
  }

  get scope(): NameScope {
    return this.docs.scope;
  }

  /** The same place, for another comment. */
  withDocs(docs: Docs): TypeScope {
    return new TypeScope(this.table, docs, { ...this.place, templates: this.templates });
  }

  hint(hint: Hint): Type {
    if (hint.includes('|')) return unionOf(hint.split('|').map((member) => this.hint(member)));
    if (hint.includes('&')) {
      return hint
        .split('&')
        .map((member) => this.hint(member))
        .reduce((a, b) => intersect(a, b));
    }
    if (hint.startsWith('\\')) return objectType(this.declaredName(hint.slice(1)) ?? hint.slice(1));
    if (hint !== 'self' && hint !== 'static' && hint !== 'parent') return KEYWORDS.get(hint) ?? UNKNOWN;
    const name = this.relativeClass(hint === 'parent' ? hint : 'self');
    return name === undefined ? UNKNOWN : objectType(name, [], hint === 'static' ? hint : null);
  }

  resolve(node: TypeNode | null, observer?: TypeObserver): Type | null {
    return (node && resolveType(node, this, observer)) ?? null;
  }

  /** The type in the best tag of a kind that has one. */
  tagType(kind: TagKind, variable?: string): Type | null {
    for (const tag of this.docs.tags) {
      if (tag.kind !== kind || !('type' in tag)) continue;
      if (variable !== undefined && 'variable' in tag && tag.variable !== null && tag.variable !== variable) continue;
      const type = this.resolve(tag.type);
      if (type) return type;
    }
    return null;
  }

  /** The types in all the tags of a kind. */
  tagTypes(kind: TagKind): Type[] {
    return this.docs.tags.flatMap((tag) => (tag.kind === kind && 'type' in tag && this.resolve(tag.type)) || []);
  }

  /** Brings templates into scope: by default, those of its own tags. */
  declareTemplates(
    owner: string,
    nodes: readonly (TemplateNode & { variance?: Variance })[] = templateTags(this.docs),
  ): readonly TemplateDeclaration[] {
    if (nodes.length === 0) return [];
    const outer = this.templates;
    // A bound may name a later template, or its own; it then sees that template without a bound.
    const declared = nodes.map(({ name, variance }): TemplateDeclaration => ({
      type: templateType(name, owner, MIXED),
      variance: variance ?? 'invariant',
      default: null,
    }));
    nodes.forEach((node, index) => {
      this.templates = [...outer, ...declared];
      const type = templateType(node.name, owner, this.resolve(node.bound) ?? MIXED);
      declared[index] = { type, variance: node.variance ?? 'invariant', default: this.resolve(node.default) };
    });
    this.templates = [...outer, ...declared];
    return declared;
  }

  relativeClass(keyword: 'self' | 'parent'): string | undefined {
    const { self } = this.place;
    return keyword === 'self' ? self?.name : (self?.parent?.name ?? self?.declaration.parent ?? undefined);
  }

  localType(name: string): Type | undefined {
    for (let index = this.templates.length - 1; index >= 0; index--) {
      const template = this.templates[index]?.type;
      if (template?.name === name) return template;
    }
    if (HARD_KEYWORD.test(name)) return undefined;
    const { self, lexical } = this.place;
    const ofClass = lexical?.generics.localType(name);
    if (ofClass) return lexical && self && self !== lexical ? self.generics.inherit(ofClass, lexical) : ofClass;
    return this.alias(name, this.docs) ?? this.fileAlias(name);
  }

  /** The type behind an alias that these tags declare or import. */
  alias(name: string, docs: Pick<Docs, 'tags'>): Type | undefined {
    for (const tag of docs.tags) {
      if ((tag.kind !== 'type' && tag.kind !== 'import-type') || tag.name !== name) continue;
      if (this.expanding.includes(name) || ++this.expansions > MAX_ALIAS_EXPANSIONS) return UNKNOWN;
      this.expanding.push(name);
      const type = tag.kind === 'type' ? this.resolve(tag.type) : this.exporterOf(tag)?.generics.alias(tag.imported);
      this.expanding.pop();
      return type ?? UNKNOWN;
    }
    return undefined;
  }

  exporterOf({ from }: TagOf<'import-type'>): ClassSymbol | undefined {
    const name =
      from.name === 'self' || from.name === 'parent'
        ? this.relativeClass(from.name)
        : resolveClassName(from.name, this.scope);
    return name === undefined ? undefined : this.table.classes.find(name);
  }

  private fileAlias(name: string): Type | undefined {
    const { fileAliases } = this.docs;
    if (KEYWORDS.has(name) || !fileAliases?.includes(name)) return undefined;
    if (this.scope.classes.has(name.toLowerCase())) return undefined;
    return this.alias(name, (this.fileDocs ??= parseDoc(fileAliases)));
  }

  declaredName(name: string): string | undefined {
    return this.table.classes.find(name)?.name;
  }

  completeArguments(className: string, args: readonly Type[]): readonly Type[] {
    const { self } = this.place;
    return (self?.name === className ? self : this.table.classes.find(className))?.generics.complete(args) ?? args;
  }

  classConstants(className: string, pattern: string): readonly Type[] | undefined {
    const { self } = this.place;
    const owner = self?.name === className ? self : this.table.classes.find(className);
    if (!owner) return undefined;
    const matcher = pattern.includes('*') ? new RegExp(`^${pattern.replace(/\*+/g, '.*')}$`) : undefined;
    const names = matcher ? owner.members.names('constant').filter((name) => matcher.test(name)) : [pattern];
    const values = names.flatMap((name) => owner.findConstant(name)?.valueType ?? []);
    return values.length === 0 && owner.hasUnknownAncestor ? undefined : values;
  }

  globalConstant(name: string): Type | undefined {
    return this.table.constants.find(name)?.type;
  }
}

/** One tag for each template, the best, in the order in which the templates are first written. */
export function templateTags(docs: Pick<Docs, 'tags'>): (TemplateNode & { variance: Variance })[] {
  const tags = tagsOf(docs, 'template');
  if (tags.length < 2) return tags;
  const names = new Set(tags.toSorted((a, b) => a.offset - b.offset).map(({ name }) => name));
  return [...names].flatMap((name) => tags.find((tag) => tag.name === name) ?? []);
}
