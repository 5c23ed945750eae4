import type { FunctionInfo, MethodInfo } from '../codebase/symbols.js';
import type { Type } from '../types/index.js';
import type { CallExtension, Extensions, GlobalExtension, MemberExtension, OperatorExtension } from './extensions.js';

const NONE: readonly CallExtension[] = [];

export class ExtensionRegistry {
  readonly members: readonly MemberExtension[];
  readonly operators: readonly OperatorExtension[];
  private readonly globals: readonly GlobalExtension[];
  private readonly byFunction = new Map<string, CallExtension[]>();
  private readonly bySymbol = new Map<FunctionInfo, readonly CallExtension[]>();
  private readonly byMethod = new Map<string, { className: string; extension: CallExtension }[]>();

  constructor(all: readonly Extensions[]) {
    this.members = all.flatMap(({ members }) => members ?? []);
    this.operators = all.flatMap(({ operators }) => operators ?? []);
    this.globals = all.flatMap(({ globals }) => globals ?? []);
    for (const extension of all.flatMap(({ calls }) => calls ?? [])) {
      for (const name of extension.for) {
        const [first = '', method] = name.toLowerCase().split('::');
        if (method === undefined) append(this.byFunction, first, extension);
        else append(this.byMethod, method, { className: first, extension });
      }
    }
  }

  globalType(name: string): Type | undefined {
    let type: Type | undefined;
    for (const extension of this.globals) type ??= extension(name);
    return type;
  }

  forCall(symbol: FunctionInfo | MethodInfo | undefined): readonly CallExtension[] {
    if (symbol === undefined) return NONE;
    // What extends a method depends on its ancestors, and each file must record its own look-ups of those.
    if ('owner' in symbol) return this.forMethod(symbol);
    let extensions = this.bySymbol.get(symbol);
    if (extensions === undefined)
      this.bySymbol.set(symbol, (extensions = this.byFunction.get(symbol.name.toLowerCase()) ?? NONE));
    return extensions;
  }

  private forMethod(symbol: MethodInfo): readonly CallExtension[] {
    const candidates = this.byMethod.get(symbol.name.toLowerCase());
    return (
      candidates?.filter(({ className }) => symbol.owner.isSubclassOf(className)).map(({ extension }) => extension) ??
      NONE
    );
  }
}

function append<Value>(lists: Map<string, Value[]>, key: string, value: Value): void {
  lists.set(key, [...(lists.get(key) ?? []), value]);
}
