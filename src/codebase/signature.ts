import { tagsOf, type TagOf } from '../phpdoc/index.js';
import type { Expression } from '../syntax/ast/index.js';
import {
  accepts,
  ARRAY,
  boolLiteral,
  type CallableSignature,
  EMPTY_ARRAY,
  FALSE,
  intLiteral,
  lenient,
  mapType,
  NEVER,
  NULL,
  parameterReference,
  relate,
  someMember,
  STRING,
  stringLiteral,
  type TemplateDeclaration,
  type Type,
  union,
  VOID,
} from '../types/index.js';
import { declaredType, extend, UNDECLARED } from './combine.js';
import { Flag, type ParameterDeclaration, type RoutineDeclaration } from './declarations.js';
import { findAttribute } from './symbol.js';
import type { Assertion, DeclaredType, ParameterInfo, Signature } from './symbols.js';
import { readDocs, type TypeScope } from './type-scope.js';

/** A signature that another inherits its PHPDoc from. */
export interface Prototype {
  readonly signature: Signature;
  /** Puts one of its types in the heir's terms. */
  adapt(type: Type): Type;
}

export const EMPTY_SIGNATURE: Signature = {
  parameters: [],
  returns: UNDECLARED,
  returnsRef: false,
  templates: [],
  assertions: [],
  selfOut: null,
  requiredThis: null,
  purity: null,
  isGenerator: false,
  readsExtraArguments: true,
  acceptsNamedArguments: true,
};

export function asCallable({ parameters, returns, templates }: Signature): CallableSignature {
  return {
    parameters: parameters.map(({ name, type, optional, variadic, byRef }) => ({
      name,
      type,
      optional,
      variadic,
      byRef,
    })),
    returns: returns.type,
    templates: templates.map(({ type }) => type),
  };
}

/** Renames the parameters in conditional types, by position. */
function renameParameters(type: Type, from: readonly string[], to: readonly { name: string }[]): Type {
  if (type.kind === 'parameter') return parameterReference(to[from.indexOf(type.name)]?.name ?? type.name);
  return type.isOpen && type.kind !== 'template' ? mapType(type, (child) => renameParameters(child, from, to)) : type;
}

function literalType(expression: Expression | null): Type | undefined {
  if (expression?.kind === 'BoolLiteral') return boolLiteral(expression.value);
  if (expression?.kind === 'IntLiteral') return intLiteral(expression.value);
  if (expression?.kind === 'StringLiteral') return stringLiteral(expression.value);
  return expression?.kind === 'ArrayLiteral' && expression.items.length === 0 ? EMPTY_ARRAY : undefined;
}

/** Reads one signature from its declaration, its PHPDoc and that of its prototypes. */
export class SignatureReader {
  private readonly templates: TemplateDeclaration[];
  /** What its own PHPDoc calls the parameters. */
  private readonly docNames: readonly string[];

  constructor(
    private readonly declaration: RoutineDeclaration,
    private readonly scope: TypeScope,
    fullName: string,
    private readonly prototypes: readonly Prototype[] = [],
  ) {
    this.templates = [...scope.declareTemplates(fullName)];
    this.docNames = scope.docs.parameterNames ?? declaration.parameters.map(({ name }) => name);
  }

  read(): Signature {
    const { declaration, scope } = this;
    const { flags, parameters } = declaration;
    const lastRequired = parameters.findLastIndex((parameter) => !(parameter.flags & (Flag.Optional | Flag.Variadic)));
    return {
      parameters: parameters.map((parameter, index) => this.parameter(parameter, index, index > lastRequired)),
      returns: this.returns(),
      returnsRef: (flags & Flag.ByRef) !== 0,
      assertions: this.assertions(),
      selfOut: this.own(scope.tagType('self-out')) ?? this.inherited(({ selfOut }) => selfOut),
      requiredThis: scope.tagType('if-this-is') ?? this.inherited(({ requiredThis }) => requiredThis),
      templates: this.templates,
      purity: this.purity(),
      isGenerator: (flags & Flag.Generator) !== 0,
      readsExtraArguments: (flags & Flag.ReadsExtraArguments) !== 0,
      acceptsNamedArguments:
        !this.says('no-named-arguments') &&
        this.prototypes.every(
          ({ signature }) => signature.acceptsNamedArguments || declaration.name.toLowerCase() === '__construct',
        ),
    };
  }

  private says(kind: string): boolean {
    return this.scope.docs.tags.some((tag) => tag.kind === kind);
  }

  private own(type: Type | null): Type | null {
    const names = this.scope.docs.parameterNames;
    return type && names ? renameParameters(type, names, this.declaration.parameters) : type;
  }

  private inherited(pick: (signature: Signature) => Type | null | undefined): Type | null {
    for (const prototype of this.prototypes) {
      const type = pick(prototype.signature);
      if (type) return this.adopt(type, prototype);
    }
    return null;
  }

  /** An inherited type brings the templates that it may need. */
  private adopt(type: Type, prototype: Prototype): Type {
    if (!type.isOpen) return type;
    const { templates, parameters } = prototype.signature;
    for (const template of templates) {
      const { name, owner } = template.type;
      if (this.templates.some((known) => known.type.name === name && known.type.owner === owner)) continue;
      const adapted = prototype.adapt(template.type);
      this.templates.push(adapted.kind === 'template' ? { ...template, type: adapted } : template);
    }
    const names = parameters.map(({ name }) => name);
    return renameParameters(prototype.adapt(type), names, this.declaration.parameters);
  }

  private parameter(declaration: ParameterDeclaration, index: number, optional: boolean): ParameterInfo {
    const { scope } = this;
    const { name, flags, hint } = declaration;
    const docName = this.docNames[index] ?? name;
    const inherited = (field: 'docType' | 'outType' | 'closureThis'): Type | null =>
      this.inherited(({ parameters }) => {
        // A constructor need not match its parent's, so only a parameter of the same name is the same thing.
        const original = parameters[index];
        return this.declaration.name.toLowerCase() === '__construct' && original?.name !== name
          ? null
          : original?.[field];
      });
    const isNullable = declaration.default?.kind === 'NullLiteral';
    const widen = (type: Type | null): Type | null => (type && isNullable ? extend(type, NULL) : type);
    const native = widen(hint === null ? null : scope.hint(hint));
    const types = declaredType(native, widen(this.parameterDoc(declaration, docName, native) ?? inherited('docType')));
    const byRef = (flags & Flag.ByRef) !== 0;
    return {
      name,
      type: withDefault(types, declaration.default),
      nativeType: types.nativeType,
      docType: types.docType,
      optional,
      variadic: (flags & Flag.Variadic) !== 0,
      byRef,
      prefersRef: (flags & Flag.PrefersRef) !== 0,
      default: declaration.default,
      outType: byRef ? (this.own(scope.tagType('param-out', docName)) ?? inherited('outType')) : null,
      closureThis: scope.tagType('param-closure-this', docName) ?? inherited('closureThis'),
    };
  }

  private parameterDoc(declaration: ParameterDeclaration, docName: string, native: Type | null): Type | null {
    const { scope } = this;
    const type = this.own(scope.tagType('param', docName));
    if (!type) return declaration.doc && scope.withDocs(readDocs(declaration.doc)).tagType('var', declaration.name);
    if (!(declaration.flags & Flag.Variadic) || type.kind !== 'array' || type.entries.length > 0) return type;
    // Without dots, `@param int[] $ids` describes all the arguments together.
    const hasDots = tagsOf(scope.docs, 'param').some((tag) => tag.variable === docName && tag.variadic);
    return hasDots || (native && relate(ARRAY, native) === 'yes' && native.kind !== 'mixed') ? type : type.restValue;
  }

  private returns(): DeclaredType {
    const { declaration, scope } = this;
    const native = declaration.returnHint === null ? null : scope.hint(declaration.returnHint);
    const isNoReturn = findAttribute(declaration, 'noreturn')?.args.length === 0;
    const written = scope.tagType('return');
    // `@return $result` names a local variable, and says nothing of its type.
    const isProse = written?.kind === 'parameter' && !this.docNames.includes(written.name);
    const own = isNoReturn ? NEVER : isProse ? null : this.own(written);
    const implied = !native && declaration.name.toLowerCase() === '__tostring' ? STRING : null;
    const inherited = own ? null : (this.inherited(({ returns }) => returns.docType) ?? implied);
    // An override that declares a value breaks a `never` contract, which is its fault and not its callers'.
    const breaksNever = inherited === NEVER && native !== null && native !== VOID;
    const types = declaredType(native, breaksNever ? null : (own ?? inherited));
    const isExcused =
      (this.says('ignore-nullable-return') && someMember(types.type, (member) => member === NULL)) ||
      (this.says('ignore-falsable-return') && someMember(types.type, (member) => member === FALSE));
    return isExcused ? { ...types, type: lenient(types.type) } : types;
  }

  private assertions(): readonly Assertion[] {
    const tags = tagsOf(this.scope.docs, 'assert');
    if (tags.length > 0)
      return tags.filter((tag) => tag.priority === tags[0]?.priority).flatMap((tag) => this.assertion(tag) ?? []);
    const prototype = this.prototypes.find(({ signature }) => signature.assertions.length > 0);
    if (!prototype) return [];
    const names = prototype.signature.parameters.map(({ name }) => name);
    return prototype.signature.assertions.map((assertion) => ({
      ...assertion,
      parameter: this.declaration.parameters[names.indexOf(assertion.parameter)]?.name ?? assertion.parameter,
      type: assertion.type === 'truthy' ? assertion.type : this.adopt(assertion.type, prototype),
    }));
  }

  private assertion({ when, variable, path, type: node, negated, oneWay }: TagOf<'assert'>): Assertion | undefined {
    const parameter = this.declaration.parameters[this.docNames.indexOf(variable)]?.name ?? variable;
    const word = node.kind === 'name' ? node.name : '';
    if (word === 'empty' || word === 'falsy')
      return { when, parameter, path, type: 'truthy', negated: !negated, oneWay };
    const type =
      word === 'truthy' || word === 'non-empty' || word === 'non-empty-mixed' ? 'truthy' : this.scope.resolve(node);
    return type ? { when, parameter, path, type, negated, oneWay } : undefined;
  }

  private purity(): Signature['purity'] {
    if (this.says('impure')) return 'impure';
    if (this.says('pure') || findAttribute(this.declaration, 'pure')) return 'pure';
    return this.prototypes.find(({ signature }) => signature.purity)?.signature.purity ?? null;
  }
}

/** With `@param string $x` and `$x = false`, the default is a value too, though nobody is told to expect it. */
function withDefault({ type, nativeType }: DeclaredType, expression: Expression | null): Type {
  const value = nativeType || type.isOpen ? undefined : literalType(expression);
  return value && accepts(type, value) === 'no' ? lenient(union(type, value)) : type;
}
