import type { FunctionInfo, MethodInfo } from '../codebase/symbols.js';
import type { Type } from '../types/index.js';
import type { CallExtension, Extensions, GlobalExtension, MemberExtension, OperatorExtension } from './extensions.js';

const NONE: readonly CallExtension[] = [];

export class ExtensionRegistry {
  readonly members: readonly MemberExtension[];
  readonly operators: readonly OperatorExtension[];
  private readonly globals: readonly GlobalExtension[];
  private readonly byFunction = new Map<string, CallExtension[]>();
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

  globalType(name: string, path: string): Type | undefined {
    let type: Type | undefined;
    for (const extension of this.globals) type ??= extension(name, path);
    return type;
  }

  forCall(symbol: FunctionInfo | MethodInfo | undefined): readonly CallExtension[] {
    if (symbol === undefined) return NONE;
    const name = symbol.name.toLowerCase();
    if (!('owner' in symbol)) return this.byFunction.get(name) ?? NONE;
    const candidates = this.byMethod.get(name);
    return (
      candidates?.filter(({ className }) => symbol.owner.isSubclassOf(className)).map(({ extension }) => extension) ??
      NONE
    );
  }
}

function append<Value>(lists: Map<string, Value[]>, key: string, value: Value): void {
  lists.set(key, [...(lists.get(key) ?? []), value]);
}
