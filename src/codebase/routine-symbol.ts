import { NEVER, type TemplateDeclaration, type Type, VOID } from '../types/index.js';
import type { ClassSymbol } from './class-symbol.js';
import { type FinalCall, Flag, type RoutineDeclaration } from './declarations.js';
import { EMPTY_SIGNATURE } from './signature.js';
import { DeclaredSymbol } from './symbol.js';
import type { Assertion, DeclaredType, ParameterInfo, Signature } from './symbols.js';

/** What functions and methods share. */
export abstract class RoutineSymbol extends DeclaredSymbol<RoutineDeclaration> implements Signature {
  /** As declared, without what is inferred from the body. */
  readonly declared = this.table.lookups.lazy(() => this.readSignature(), EMPTY_SIGNATURE);
  private readonly endsInNever =
    this.declaration.finalCalls &&
    this.table.lookups.lazy(
      () => this.declaration.finalCalls?.every((call) => this.neverReturns(call)) ?? false,
      false,
    );
  private inferredReturns: DeclaredType | undefined;

  /** The class that `self` means in its body. */
  protected abstract readonly self: ClassSymbol | undefined;
  protected abstract readonly isOverridable: boolean;
  protected abstract readSignature(): Signature;

  get returns(): DeclaredType {
    const { returns } = this.declared.get();
    if (!this.endsInNever || this.isOverridable || !this.bodyCannotReturn()) return returns;
    return (this.inferredReturns ??= { ...returns, type: NEVER });
  }

  get parameters(): readonly ParameterInfo[] {
    return this.declared.get().parameters;
  }

  get templates(): readonly TemplateDeclaration[] {
    return this.declared.get().templates;
  }

  get assertions(): readonly Assertion[] {
    return this.declared.get().assertions;
  }

  get selfOut(): Type | null {
    return this.declared.get().selfOut;
  }

  get requiredThis(): Type | null {
    return this.declared.get().requiredThis;
  }

  get purity(): Signature['purity'] {
    return this.declared.get().purity;
  }

  get acceptsNamedArguments(): boolean {
    return this.declared.get().acceptsNamedArguments;
  }

  get returnsRef(): boolean {
    return this.has(Flag.ByRef);
  }

  get isGenerator(): boolean {
    return this.has(Flag.Generator);
  }

  get readsExtraArguments(): boolean {
    return this.has(Flag.ReadsExtraArguments);
  }

  private bodyCannotReturn(): boolean {
    const { type, nativeType, docType } = this.declared.get().returns;
    return (type === VOID || !(nativeType ?? docType)) && (this.endsInNever?.get() ?? false);
  }

  private neverReturns(call: FinalCall): boolean {
    const { self, table } = this;
    if ('anyOf' in call) return call.anyOf.some((calls) => calls.every((each) => this.neverReturns(each)));
    if ('function' in call) {
      const { file } = this.origin;
      const callee =
        table.functions.find(call.function, file) ??
        (call.fallback ? table.functions.find(call.fallback, file) : undefined);
      return callee?.returns.type === NEVER;
    }
    const isOwn = call.class === 'self' || call.class === 'static';
    const owner = isOwn ? self : call.class === 'parent' ? self?.parent : table.classes.find(call.class);
    const callee: RoutineSymbol | undefined = owner?.findMethod(call.method);
    const isExact = call.class !== 'static' || owner?.isFinal === true;
    return callee !== undefined && (callee.returns.type === NEVER || (isExact && callee.bodyCannotReturn()));
  }
}
