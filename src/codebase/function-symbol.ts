import { RoutineSymbol } from './routine-symbol.js';
import { SignatureReader } from './signature.js';
import type { FunctionInfo, Signature } from './symbols.js';
import { TypeScope } from './type-scope.js';

export class FunctionSymbol extends RoutineSymbol implements FunctionInfo {
  readonly name = this.declaration.name;
  readonly fullName = `${this.name}()`;
  protected readonly self = undefined;
  protected readonly isOverridable = false;

  protected readSignature(): Signature {
    const scope = new TypeScope(this.table, this.docs, { self: undefined, lexical: undefined, templates: [] });
    return new SignatureReader(this.declaration, scope, this.fullName).read();
  }
}
