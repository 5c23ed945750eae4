import { tagsOf } from '../phpdoc/index.js';
import {
  mapType,
  MIXED,
  objectType,
  substitute,
  type TemplateDeclaration,
  templateKey,
  type Type,
  UNKNOWN,
} from '../types/index.js';
import type { ClassSymbol } from './class-symbol.js';
import type { Lazy } from './lookups.js';
import { readDocs, templateTags, TypeScope } from './type-scope.js';

type ArgumentsByAncestor = ReadonlyMap<string, readonly Type[]>;

/** Each missing argument becomes the template's default, or else its bound. */
function bind(templates: readonly TemplateDeclaration[], args: readonly Type[]): Map<string, Type> {
  const bindings = new Map<string, Type>();
  templates.forEach(({ type, default: fallback }, index) => {
    bindings.set(templateKey(type), args[index] ?? substitute(fallback ?? type.bound, bindings));
  });
  return bindings;
}

/** The templates and type aliases of a class, and the type arguments that it gives its ancestors. */
export class ClassGenerics {
  readonly templates: Lazy<readonly TemplateDeclaration[]>;
  /** Keyed by lower-case name. An ancestor that was given nothing is left out. */
  readonly ancestors: Lazy<ArgumentsByAncestor>;
  private templateNames: readonly string[] | undefined;
  private aliases: Map<string, Lazy<Type>> | undefined;

  constructor(private readonly owner: ClassSymbol) {
    const { lookups } = owner.table;
    this.templates = lookups.lazy(() => this.scope().declareTemplates(owner.name), []);
    this.ancestors = lookups.lazy<ArgumentsByAncestor>(() => this.findAncestorArguments(), new Map());
  }

  /** The scope of the class's own comment. */
  scope(): TypeScope {
    const { owner } = this;
    return new TypeScope(owner.table, owner.docs, { self: owner, lexical: owner, templates: [] });
  }

  localType(name: string): Type | undefined {
    const index = this.names().indexOf(name);
    return index < 0 ? this.alias(name) : (this.templates.get()[index]?.type ?? UNKNOWN);
  }

  alias(name: string): Type | undefined {
    const { docs, table } = this.owner;
    this.aliases ??= new Map(
      [...tagsOf(docs, 'type'), ...tagsOf(docs, 'import-type')].map((tag) => [
        tag.name,
        table.lookups.lazy(() => this.scope().alias(tag.name, docs) ?? UNKNOWN, UNKNOWN),
      ]),
    );
    return this.aliases.get(name)?.get();
  }

  /** A lone argument to a collection is its value type. Templates with a default may be left out. */
  complete(args: readonly Type[]): readonly Type[] {
    if (args.length >= this.names().length) return args;
    const templates = this.templates.get();
    const [key, value] = templates;
    const isCollection = this.owner.isSubclassOf('Traversable') || this.owner.isSubclassOf('ArrayAccess');
    const skipsKey =
      key && value && args.length === 1 && isCollection && (!value.default || this.owner.origin.file === null);
    const given = skipsKey ? [key.type.bound, ...args] : args;
    const isFilled =
      this.owner.name === 'Generator' || templates.slice(given.length).every((template) => template.default);
    return isFilled && templates.length > 0 ? [...bind(templates, given).values()] : given;
  }

  /** Puts a type from an ancestor or trait in this class's terms. */
  inherit(type: Type, from: ClassSymbol): Type {
    if (!type.isOpen || from === this.owner) return type;
    const args = this.ancestors.get().get(from.name.toLowerCase()) ?? [];
    return this.rebaseStatic(substitute(type, bind(from.templates, args)));
  }

  private rebaseStatic(type: Type): Type {
    if (!type.isOpen || type.kind === 'template') return type;
    if (type.kind === 'object' && type.late && type.args.length === 0)
      return objectType(this.owner.name, [], type.late);
    const mapped = mapType(type, (child) => this.rebaseStatic(child));
    if (mapped.kind !== 'object' || !mapped.late) return mapped;
    // The arguments of `static<K, V>` carry over only if this class has as many templates.
    return mapped.args.length === this.names().length ? objectType(this.owner.name, mapped.args, mapped.late) : mapped;
  }

  private names(): readonly string[] {
    return (this.templateNames ??= templateTags(this.owner.docs).map(({ name }) => name));
  }

  private writtenArguments(): Map<string, readonly Type[]> {
    const scope = this.scope();
    const useScopes = this.owner.declaration.traitUses.map(({ doc }) => scope.withDocs(readDocs(doc)));
    const types = [
      ...scope.tagTypes('extends'),
      ...scope.tagTypes('implements'),
      ...[...useScopes, scope].flatMap((each) => each.tagTypes('use')),
    ];
    const written = new Map<string, readonly Type[]>();
    for (const type of types.reverse()) {
      if (type.kind === 'object' && type.args.length > 0) written.set(type.name.toLowerCase(), type.args);
    }
    return written;
  }

  private findAncestorArguments(): ArgumentsByAncestor {
    const { direct, all } = this.owner.ancestry;
    const found = this.writtenArguments();
    const tagged = all.filter((ancestor) => found.has(ancestor.name.toLowerCase()));
    const isVague = (args: readonly Type[] | undefined): boolean => args?.every((type) => type === MIXED) ?? true;
    const own = new Map(found);
    for (const supertype of new Set([...tagged, ...direct])) {
      const bindings = bind(supertype.templates, own.get(supertype.name.toLowerCase()) ?? []);
      for (const [name, args] of supertype.generics.ancestors.get()) {
        if (!isVague(found.get(name))) continue;
        found.set(
          name,
          args.map((type) => this.rebaseStatic(substitute(type, bindings))),
        );
      }
    }
    return found;
  }
}
