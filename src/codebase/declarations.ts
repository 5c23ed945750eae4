/**
 * What a file declares, as plain data. It survives `structuredClone` and `v8.serialize`, but not JSON: it holds maps
 * and bigints. Names have no leading backslash.
 */
import type { NameScope } from '../name-scope.js';
import type { Argument, ClassKind, Expression, Visibility } from '../syntax/ast/index.js';

export const Flag = {
  Protected: 1 << 0,
  Private: 1 << 1,
  ProtectedSet: 1 << 2,
  PrivateSet: 1 << 3,
  Static: 1 << 4,
  Abstract: 1 << 5,
  Final: 1 << 6,
  Readonly: 1 << 7,
  /** A parameter taken, or a result returned, by reference. */
  ByRef: 1 << 8,
  Variadic: 1 << 9,
  Promoted: 1 << 10,
  Generator: 1 << 11,
  ReadsExtraArguments: 1 << 12,
  /** Declared inside an `if` or a function, as polyfills are. */
  Conditional: 1 << 13,
  EnumCase: 1 << 14,
  GetHook: 1 << 15,
  SetHook: 1 << 16,
  /** A hooked property with no storage. */
  Virtual: 1 << 17,
  /** A constant made by `define()`. */
  Defined: 1 << 18,
  /** Stubs write it as `#[\PrefersRef]` on the parameter. */
  PrefersRef: 1 << 19,
  /** Stubs write it as `#[\TentativeReturn]` on the method. */
  TentativeReturn: 1 << 20,
  /** Has a default. Stubs write `= UNKNOWN` for one that PHP does not tell; `default` is then null. */
  Optional: 1 << 21,
  Anonymous: 1 << 22,
  /** `public(set)`, which only matters on a readonly property. */
  PublicSet: 1 << 23,
} as const;

/** A doc comment from its first tag on. A comment with no tag gives no Doc. */
export interface Doc {
  readonly text: string;
  readonly scope: NameScope;
  /** The names that it uses for the parameters, when it was written for a stub of the declaration. */
  readonly parameterNames?: readonly string[];
  /** The comments of its file that declare type aliases, which hold for the whole file. */
  readonly fileAliases?: string;
}

/** A native type, with a backslash before each class name: `int`, `self|null`, `\A&\B|false`. */
export type Hint = string;

export interface AttributeUse {
  readonly name: string;
  readonly args: readonly Argument[];
}

export interface Declaration {
  /** Fully qualified for a class, function or global constant. No `$`. */
  readonly name: string;
  readonly flags: number;
  readonly doc: Doc | null;
  readonly attributes: readonly AttributeUse[];
}

export interface ParameterDeclaration extends Declaration {
  readonly hint: Hint | null;
  readonly default: Expression | null;
}

/** A call that ends a path through a body. `class` may be `self`, `parent` or `static`, which `$this` counts as. */
export type FinalCall =
  | { readonly function: string; readonly fallback: string | null }
  | { readonly class: string; readonly method: string }
  /** Parts of one expression, which ends the path if all the calls of any one part do. */
  | { readonly anyOf: readonly (readonly FinalCall[])[] };

/** A function, method or closure. */
export interface RoutineDeclaration extends Declaration {
  /** The offset of its node, which tells duplicates apart. */
  readonly start: number;
  readonly parameters: readonly ParameterDeclaration[];
  readonly returnHint: Hint | null;
  /** It cannot return if none of these calls can. Null if it may return whatever they do. */
  readonly finalCalls: readonly FinalCall[] | null;
  readonly writesProperties: readonly string[];
  readonly callsMethods: readonly string[];
}

/** Promoted parameters are listed as properties too. */
export interface PropertyDeclaration extends Declaration {
  readonly hint: Hint | null;
  /** The parameter type of its `set` hook. */
  readonly setHint: Hint | null;
  /** The offsets of its hooks' nodes. */
  readonly hookStarts?: readonly number[];
  readonly default: Expression | null;
}

/** A global constant, class constant or enum case. */
export interface ValueDeclaration extends Declaration {
  readonly hint: Hint | null;
  readonly value: Expression | null;
}

export interface TraitUseDeclaration {
  readonly traits: readonly string[];
  readonly doc: Doc | null;
  readonly aliases: readonly {
    readonly trait: string | null;
    readonly method: string;
    readonly alias: string | null;
    readonly visibility: Visibility | null;
  }[];
  /** The losers of `insteadof`. */
  readonly exclusions: readonly { readonly trait: string; readonly method: string }[];
}

export interface ClassDeclaration extends Declaration {
  readonly start: number;
  readonly classKind: ClassKind;
  readonly parent: string | null;
  readonly interfaces: readonly string[];
  readonly backingHint: Hint | null;
  readonly traitUses: readonly TraitUseDeclaration[];
  readonly methods: readonly RoutineDeclaration[];
  readonly properties: readonly PropertyDeclaration[];
  readonly constants: readonly ValueDeclaration[];
}

/** `class_alias(target, name)`. */
export interface AliasDeclaration {
  readonly name: string;
  readonly target: string;
}

export interface FileDeclarations {
  /** Relative to the project root, with forward slashes. */
  readonly path: string;
  readonly classes: readonly ClassDeclaration[];
  readonly functions: readonly RoutineDeclaration[];
  readonly constants: readonly ValueDeclaration[];
  readonly aliases: readonly AliasDeclaration[];
}
