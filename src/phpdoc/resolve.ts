import { resolveClassName } from '../name-scope.js';
import {
  ARRAY_KEY,
  arrayOf,
  callableType,
  CLASS_STRING,
  derived,
  describeType,
  floatLiteral,
  generalize,
  hierarchy,
  INT,
  intersect,
  intLiteral,
  intRange,
  intValue,
  MIXED,
  NEVER,
  NULL,
  objectType,
  parameterReference,
  relate,
  stringLiteral,
  stringValue,
  templateType,
  type Type,
  typeArgument,
  union,
  unionOf,
  UNKNOWN,
} from '../types/index.js';
import { attempt, DocProblem } from './cursor.js';
import { genericKeyword, KEYWORDS, SOFT_KEYWORDS } from './keywords.js';
import { unionWithElements } from './legacy-unions.js';
import type { TypeObserver, TypeResolver } from './resolver.js';
import { intersectShapes, resolveShape } from './shapes.js';
import type { CallableNode, ConstantNode, NameNode, TypeNode } from './type-node.js';

const CONSTANT_NAME = /(?:^|\\)[A-Z][A-Z\d_]+$/;

/** Gives undefined for a type that means nothing, such as one with an unknown keyword. */
export function resolveType(node: TypeNode, resolver: TypeResolver, observer?: TypeObserver): Type | undefined {
  const type = attempt(() => new Resolution(resolver, observer).resolve(node));
  if (!(type instanceof DocProblem)) return type;
  observer?.problem(type.message, type.offset, 'type');
  return undefined;
}

class Resolution {
  /** Templates that the type itself declares. */
  private ownTemplates: ReadonlyMap<string, Type> | undefined;

  constructor(
    private readonly resolver: TypeResolver,
    private readonly observer: TypeObserver | undefined,
  ) {}

  resolve(node: TypeNode): Type {
    switch (node.kind) {
      case 'name':
        return this.named(node);
      case 'int':
        return intLiteral(node.value);
      case 'float':
        return floatLiteral(node.value);
      case 'string':
        return stringLiteral(node.value);
      case 'variable':
        return node.name === 'this' ? this.relative('self', [], 'this') : parameterReference(node.name);
      case 'nullable':
        return union(this.resolve(node.inner), NULL);
      case 'arrayOf':
        return arrayOf(ARRAY_KEY, this.resolve(node.inner));
      case 'union':
        return this.union(node.members);
      case 'intersection':
        return this.intersection(this.all(node.members));
      case 'offset':
        return this.offset(this.resolve(node.container), this.resolve(node.key));
      case 'constant':
        return this.constant(node);
      case 'shape':
        return resolveShape(node, (inner) => this.resolve(inner));
      case 'callable':
        return this.callable(node);
      case 'conditional': {
        const branches = this.all([node.then, node.else]);
        const target = this.resolve(node.target);
        return node.subject
          ? derived('conditional', [this.resolve(node.subject), target, ...branches])
          : unionOf(branches);
      }
      case 'late': {
        const inner = this.resolve(node.inner);
        return inner.kind === 'object' ? objectType(inner.name, inner.args, node.late) : inner;
      }
      case 'bounded':
        return intersect(this.resolve(node.template), this.resolve(node.bound));
    }
  }

  private all(nodes: readonly TypeNode[]): Type[] {
    return nodes.map((node) => this.resolve(node));
  }

  private union(nodes: readonly TypeNode[]): Type {
    const members = this.all(nodes);
    const array = members[nodes.findIndex((node) => node.kind === 'arrayOf')];
    return array?.kind === 'array' ? unionWithElements(members, array.restValue) : unionOf(members);
  }

  private intersection(members: readonly Type[]): Type {
    this.observer?.intersection(members);
    return members.reduce((a, b) =>
      a.kind === 'array' && b.kind === 'array' ? intersectShapes(a, b) : intersect(a, b),
    );
  }

  /** `array[string]` and the like are old ways to write an array, and not offsets. */
  private offset(container: Type, key: Type): Type {
    if (container.kind === 'array' && container.restValue === MIXED && container.entries.length === 0) return container;
    return derived('offset', [container, key]);
  }

  private named(node: NameNode, isType = true): Type {
    const { name, offset } = node;
    const local = this.ownTemplates?.get(name) ?? this.resolver.localType(name);
    if (local) return local;
    const lower = name.toLowerCase();
    if (lower === 'self' || lower === 'parent') return this.relative(lower, node.args, null);
    if (lower === 'static') return this.relative('self', node.args, 'static');
    const keyword = KEYWORDS.get(lower);
    if (!name.includes('-') && lower !== 'new' && lower !== '__benevolent') {
      if (!keyword || (SOFT_KEYWORDS.has(lower) && name !== lower && (node.args.length > 0 || this.namesClass(name))))
        return this.class(node, isType);
    }
    if (node.args.length === 0 && keyword) return keyword;
    const generic = node.args.length > 0 ? this.generic(lower, node) : undefined;
    if (generic) return generic;
    throw new DocProblem(keyword ? `${name} does not take these type arguments` : `${name} is not a type`, offset);
  }

  private namesClass(name: string): boolean {
    const { scope } = this.resolver;
    return (
      scope.classes.has(name.toLowerCase()) || this.resolver.declaredName(resolveClassName(name, scope)) !== undefined
    );
  }

  private generic(keyword: string, { args, offset }: NameNode): Type | undefined {
    const [first, second] = args;
    if (keyword === 'int' && first && second && args.length === 2) {
      const min = this.intBound(first, 'min', offset);
      const max = this.intBound(second, 'max', offset);
      if (min !== null && max !== null && min > max)
        throw new DocProblem(`no int is between ${min} and ${max}`, offset);
      return intRange(min, max);
    }
    if (keyword === 'class-string-map') return arrayOf(CLASS_STRING, UNKNOWN);
    const types = this.all(args);
    const key = this.observer && second && keyword.endsWith('array') ? types[0] : undefined;
    if (key && key !== NEVER && !key.isOpen && !isUnknownClass(key) && relate(key, ARRAY_KEY) === 'no')
      this.observer?.problem(`an array key is an int or a string, never ${describeType(key)}`, offset, 'type');
    return keyword === 'template-type' ? templateOf(types) : genericKeyword(keyword, types);
  }

  private intBound(node: TypeNode, open: 'min' | 'max', offset: number): bigint | null {
    if (node.kind === 'name' && node.name === open) return null;
    const isOtherEnd = node.kind === 'name' && (node.name === 'min' || node.name === 'max');
    const bound = isOtherEnd ? NULL : this.resolve(node);
    if (!isUnknownClass(bound) && relate(bound, INT) === 'no')
      this.observer?.problem(
        `the ${open === 'min' ? 'lower' : 'upper'} bound of a range is an int or ${open}`,
        offset,
        'type',
      );
    return intValue(bound) ?? null;
  }

  private relative(keyword: 'self' | 'parent', args: readonly TypeNode[], late: 'static' | 'this' | null): Type {
    const name = this.resolver.relativeClass(keyword);
    return name === undefined ? UNKNOWN : this.object(name, this.all(args), late);
  }

  private object(name: string, args: readonly Type[], late: 'static' | 'this' | null): Type {
    return objectType(name, args.length > 0 ? this.resolver.completeArguments(name, args) : args, late);
  }

  private class(node: NameNode, isType: boolean): Type {
    const fullName = resolveClassName(node.name, this.resolver.scope);
    const declared = this.resolver.declaredName(fullName);
    const constant =
      declared === undefined && CONSTANT_NAME.test(node.name) && this.globalConstant(node.name, fullName);
    if (constant) return constant;
    const args = this.all(node.args);
    this.observer?.mention({ name: fullName, written: node.name, offset: node.offset, isType, args });
    return this.object(declared ?? fullName, args, null);
  }

  private globalConstant(written: string, fullName: string): Type | undefined {
    const { resolver } = this;
    return (
      resolver.globalConstant(resolver.scope.constants.get(written) ?? fullName) ?? resolver.globalConstant(written)
    );
  }

  private constant(node: ConstantNode): Type {
    if (!node.class) return UNKNOWN;
    const owner = this.named(node.class, false);
    if (owner.kind !== 'object')
      return node.pattern === 'class' ? (genericKeyword('class-string', [owner]) ?? UNKNOWN) : UNKNOWN;
    if (node.pattern === 'class') return stringLiteral(owner.name);
    const values = this.resolver.classConstants(owner.name, node.pattern);
    if (values?.length === 0)
      this.observer?.problem(`${owner.name} has no constant ${node.pattern}`, node.class.offset, 'constant');
    if (!values?.length) return UNKNOWN;
    // A subclass may give `static::LIMIT` another value.
    const mayDiffer = owner.late !== null && !hierarchy().findClass(owner.name)?.isFinal;
    return mayDiffer ? generalize(unionOf([...values])) : unionOf([...values]);
  }

  private callable(node: CallableNode): Type {
    const outer = this.ownTemplates;
    const visible = new Map(outer);
    this.ownTemplates = visible;
    const templates = node.templates.map(({ name, bound }) => {
      const template = templateType(name, 'callable', bound ? this.resolve(bound) : MIXED);
      visible.set(name, template);
      return template;
    });
    const parameters = node.parameters.map(({ name, type, optional, variadic, byRef }) => ({
      name,
      type: type ? this.resolve(type) : MIXED,
      optional: optional || variadic,
      variadic,
      byRef,
    }));
    const returns = node.returns ? this.resolve(node.returns) : MIXED;
    this.ownTemplates = outer;
    return callableType({
      isClosure: node.isClosure,
      isPure: node.isPure,
      signature: { parameters, returns, templates },
    });
  }
}

function isUnknownClass(type: Type): boolean {
  return type.kind === 'object' && hierarchy().findClass(type.name) === undefined;
}

/** `template-type<Subject, Ancestor, 'T'>`, which is known only for a subject with no open template. */
function templateOf([subject, ancestor, name]: readonly Type[]): Type {
  if (!subject || subject.kind === 'template' || ancestor?.kind !== 'object' || !name) return UNKNOWN;
  const templates = hierarchy().findClass(ancestor.name)?.templates ?? [];
  const index = templates.findIndex((template) => template.type.name === stringValue(name));
  return (index < 0 ? undefined : typeArgument(subject, ancestor.name, index)) ?? UNKNOWN;
}
