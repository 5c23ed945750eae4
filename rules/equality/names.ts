import type { CallSite, ClassInfo, Expression, MethodInfo, RuleContext } from '../../src/plugin/index.js';

const DEFAULT_NAMES = {
  equalsMethods: ['equals', 'isEqualTo', 'sameValueAs'],
  hashMethods: ['hash', 'hashCode'],
};

type Names = Record<keyof typeof DEFAULT_NAMES, ReadonlySet<string>>;

const namesBySettings = new WeakMap<object, Names>();

/** In lower case. A configured list takes the place of the default one. */
export function methodNames({ settings }: RuleContext): Names {
  let names = namesBySettings.get(settings);
  if (names === undefined) {
    const configured = (settings.equality ?? {}) as Partial<typeof DEFAULT_NAMES>;
    const read = (key: keyof Names): Set<string> =>
      new Set((configured[key] ?? DEFAULT_NAMES[key]).map((name) => name.toLowerCase()));
    names = { equalsMethods: read('equalsMethods'), hashMethods: read('hashMethods') };
    namesBySettings.set(settings, names);
  }
  return names;
}

/** ext-ds 2 renamed the interface. */
export function isDsKey(owner: ClassInfo): boolean {
  return owner.isSubclassOf('Ds\\Hashable') || owner.isSubclassOf('Ds\\Key');
}

export function equalsMethodOf(owner: ClassInfo, context: RuleContext): MethodInfo | undefined {
  return findMethod(owner, isDsKey(owner) ? ['equals'] : methodNames(context).equalsMethods, 1);
}

export function hashMethodOf(owner: ClassInfo, context: RuleContext): MethodInfo | undefined {
  return findMethod(owner, isDsKey(owner) ? ['hash'] : methodNames(context).hashMethods, 0);
}

/** A method with other parameters, such as `equals($a, $b)`, is not about the object itself. */
export function takes(method: MethodInfo, count: number): boolean {
  const { parameters } = method;
  return (
    !method.isStatic &&
    parameters.length >= count &&
    parameters.every(({ optional }, index) => optional || index < count)
  );
}

function findMethod(owner: ClassInfo, names: Iterable<string>, parameterCount: number): MethodInfo | undefined {
  for (const name of names) {
    const method = owner.findMethod(name);
    if (method?.visibility === 'public' && takes(method, parameterCount)) return method;
  }
  return undefined;
}

/** The lower-case name of the global function that the expression calls. */
export function globalNameOf(node: Expression): string | undefined {
  if (node.kind !== 'FunctionCall' || node.callee.kind !== 'Name') return undefined;
  return (node.callee.fallback ?? node.callee.name).toLowerCase();
}

/** The name, as PHP declares it, of the built-in function or method that is called. */
export function builtinCalled({ targets, node }: CallSite): string | undefined {
  const symbol = targets[0]?.symbol;
  return symbol?.origin.file === null && !node.firstClass ? symbol.name : undefined;
}
