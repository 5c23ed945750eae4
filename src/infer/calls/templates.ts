import type { MethodInfo, ParameterInfo, Signature } from '../../codebase/symbols.js';
import type { Argument } from '../../syntax/ast/index.js';
import {
  accepts,
  type Bindings,
  bindingsOf,
  generalize,
  inferTemplates,
  isMixed,
  isSubtype,
  mapType,
  membersOf,
  NEVER,
  SCALAR,
  substitute,
  type TemplateDeclaration,
  templateKey,
  type Type,
  UNKNOWN,
  upperBound,
} from '../../types/index.js';
import { evaluateConstant } from '../constant-evaluator.js';
import { isClosure } from '../expressions/closures.js';
import type { Frame } from '../frame.js';
import type { Callee } from './resolve.js';

interface Observation {
  readonly parameter: ParameterInfo | undefined;
  readonly type: Type;
}

/** Works out the templates of one call from its arguments. */
export class TemplateSolver {
  private callbacks: Observation[] | undefined;
  private inferred: Map<string, Type> | undefined;
  private solved: Bindings | undefined;

  /** Closure arguments count only once they have been passed to `observe`. */
  constructor(
    private readonly frame: Frame,
    private readonly callee: Callee,
    private readonly args: readonly (Observation & { readonly node?: Argument })[],
  ) {}

  observe(parameter: ParameterInfo, type: Type): void {
    (this.callbacks ??= []).push({ parameter, type });
    this.solved = undefined;
  }

  /** Those to infer. The templates of a method's class come from the receiver. */
  private get templates(): readonly TemplateDeclaration[] {
    const { creates, signature } = this.callee;
    return creates ? [...creates.templates, ...signature.templates] : signature.templates;
  }

  resolve(type: Type): Type {
    return type.isOpen ? substitute(type, (this.solved ??= this.solve()), this.callee.receiver) : type;
  }

  /** For the parameters of a callback, where a template that nothing has bound yet must not look like its bound. */
  resolveSoFar(type: Type): Type {
    if (!type.isOpen) return type;
    const bindings = new Map((this.solved ??= this.solve()));
    for (const { type: template } of this.templates) {
      if (!this.inferred?.has(templateKey(template)) && isMixed(template.bound))
        bindings.set(templateKey(template), UNKNOWN);
    }
    return substitute(type, bindings, this.callee.receiver);
  }

  private solve(): Bindings {
    const { templates } = this;
    const { symbol, receiver, signature } = this.callee;
    const method = symbol && 'owner' in symbol ? symbol : undefined;
    const observed = [...this.args.filter(({ node }) => !node || !isClosure(node.value)), ...(this.callbacks ?? [])];
    const bindings = new Map(method && receiver ? bindingsOf(upperBound(receiver), method.owner.name) : undefined);
    for (const { type } of templates) bindings.delete(templateKey(type));
    const inferred = (this.inferred = new Map<string, Type>());
    const byDefault = new Map<string, Type>();
    for (const { parameter, type } of templates.length > 0 ? observed : []) {
      if (parameter?.type.isOpen) inferTemplates(substitute(parameter.type, bindings, receiver), type, inferred);
    }
    for (const parameter of signature.parameters) {
      const given = observed.findLast((observation) => observation.parameter === parameter)?.type;
      const fallback =
        given === undefined && parameter.default
          ? evaluateConstant(parameter.default, method?.owner, this.frame.codebase)
          : undefined;
      bindings.set(`$${parameter.name}`, given ?? fallback ?? upperBound(parameter.type));
      // Where another member of a union took the argument, as null does in `T|null`, the template still stands for it.
      const hint = given ?? fallback;
      for (const member of hint && parameter.type.isOpen ? membersOf(parameter.type) : []) {
        if (hint && (member.kind === 'template' || given === undefined)) inferTemplates(member, hint, byDefault);
      }
    }
    for (const template of templates) {
      const key = templateKey(template.type);
      bindings.set(key, this.settle(template, inferred.get(key) ?? byDefault.get(key), bindings));
    }
    // An inherited constructor speaks of its own class's templates, which stand for those just inferred.
    if (templates.length > signature.templates.length) {
      const own = new Map(bindings);
      for (const [key, type] of own)
        if (type.isOpen && !key.startsWith('$') && !templates.some((template) => templateKey(template.type) === key))
          bindings.set(key, substitute(type, own));
    }
    return bindings;
  }

  private settle(template: TemplateDeclaration, inferred: Type | undefined, bindings: Bindings): Type {
    const bound = substitute(template.type.bound, bindings, this.callee.receiver);
    // A class's own template, or one that ends up as a type argument, must leave room for the values to come.
    const { signature } = this.callee;
    const isStored =
      !signature.templates.includes(template) || isInvariantArgument(this.frame, signature.returns.type, template.type);
    if (inferred === undefined)
      return template.default
        ? substitute(template.default, bindings, this.callee.receiver)
        : isStored
          ? UNKNOWN
          : bound;
    if (isMixed(inferred) && inferred.kind !== 'template')
      return isMixed(bound) || inferred === UNKNOWN ? inferred : isStored ? UNKNOWN : bound;
    if (accepts(bound, inferred) !== 'yes') return bound;
    if (!isStored || template.variance === 'covariant') return inferred;
    if (inferred === NEVER) return UNKNOWN;
    const general = generalize(inferred);
    const keepsLiterals = bound.kind !== 'union' && isSubtype(bound, SCALAR);
    return !keepsLiterals && accepts(bound, general) === 'yes' ? general : inferred;
  }
}

function isInvariantArgument(frame: Frame, type: Type, template: Type): boolean {
  if (!type.isOpen || type.kind === 'template') return false;
  let isFound = false;
  if (type.kind === 'object') {
    const declarations = frame.codebase.findClass(type.name)?.templates ?? [];
    isFound = type.args.some((arg, index) => arg === template && declarations[index]?.variance === 'invariant');
  }
  mapType(type, (child) => {
    isFound ||= isInvariantArgument(frame, child, template);
    return child;
  });
  return isFound;
}

/** What a signature returns for these arguments, where there is no call in the code to ask. */
export function signatureReturn(
  frame: Frame,
  signature: Signature,
  args: readonly Type[],
  method?: MethodInfo,
  receiver?: Type,
): Type {
  const observations = args.map((type, position) => ({ parameter: signature.parameters[position], type }));
  const solver = new TemplateSolver(frame, { symbol: method, signature, receiver }, observations);
  return solver.resolve(frame.declared(signature.returns, method));
}
