import type { DocComment, Identifier, Name, NodeOf, TypeHint } from './base.js';
import type { Argument, Expression, Variable } from './expressions.js';
import type { Body } from './statements.js';

export type Visibility = 'public' | 'protected' | 'private';

/** As written. `var` counts as `public`. */
export interface Modifiers {
  readonly visibility: Visibility | null;
  /** From `private(set)` and its kin. */
  readonly setVisibility: Visibility | null;
  readonly static: boolean;
  readonly abstract: boolean;
  readonly final: boolean;
  readonly readonly: boolean;
}

export interface Attribute extends NodeOf<'Attribute'> {
  readonly name: Name;
  readonly args: readonly Argument[];
}

/** The range includes attributes and modifiers, but not the doc comment. */
interface DeclarationOf<Kind extends string> extends NodeOf<Kind> {
  readonly doc: DocComment | null;
  readonly attributes: readonly Attribute[];
}

export interface Parameter extends DeclarationOf<'Parameter'> {
  readonly name: Identifier;
  readonly type: TypeHint | null;
  readonly default: Expression | null;
  readonly byRef: boolean;
  readonly variadic: boolean;
  /** Null unless the parameter is promoted to a property. */
  readonly promotion: Modifiers | null;
  readonly hooks: readonly PropertyHook[];
}

interface FunctionOf<Kind extends string> extends DeclarationOf<Kind> {
  readonly parameters: readonly Parameter[];
  readonly returnType: TypeHint | null;
  readonly returnsRef: boolean;
  /** Its own body has a `yield`. */
  readonly isGenerator: boolean;
  /** Its own body calls `func_get_args`, `func_get_arg` or `func_num_args`. */
  readonly readsExtraArguments: boolean;
}

export interface FunctionDeclaration extends FunctionOf<'FunctionDeclaration'> {
  readonly name: Identifier;
  readonly fullName: string;
  readonly body: Body;
}
export interface Method extends FunctionOf<'Method'> {
  readonly name: Identifier;
  readonly modifiers: Modifiers;
  readonly body: Body | null;
}
/** `get => x` has the body `return x;`, and `set => x` has the body `x;`. */
export interface PropertyHook extends FunctionOf<'PropertyHook'> {
  readonly name: Identifier;
  readonly modifiers: Modifiers;
  readonly isShort: boolean;
  readonly body: Body | null;
}
export interface ClosureUse extends NodeOf<'ClosureUse'> {
  readonly variable: Variable;
  readonly byRef: boolean;
}
export interface Closure extends FunctionOf<'Closure'> {
  readonly static: boolean;
  readonly uses: readonly ClosureUse[];
  readonly body: Body;
}
/** `fn () => x` has the body `return x;`. */
export interface ArrowFunction extends FunctionOf<'ArrowFunction'> {
  readonly static: boolean;
  readonly body: Body;
}
export type FunctionLike = FunctionDeclaration | Method | PropertyHook | Closure | ArrowFunction;

/** `public int $a, $b;` gives one node a name, each with its own copy of the type and attributes. */
export interface Property extends DeclarationOf<'Property'> {
  readonly name: Identifier;
  readonly modifiers: Modifiers;
  readonly type: TypeHint | null;
  readonly default: Expression | null;
  readonly hooks: readonly PropertyHook[];
}
/** One node a name, like a property. */
export interface ClassConstant extends DeclarationOf<'ClassConstant'> {
  readonly name: Identifier;
  readonly modifiers: Modifiers;
  readonly type: TypeHint | null;
  readonly value: Expression;
}
export interface EnumCase extends DeclarationOf<'EnumCase'> {
  readonly name: Identifier;
  readonly value: Expression | null;
}

export interface TraitAlias extends NodeOf<'TraitAlias'> {
  readonly trait: Name | null;
  readonly method: Identifier;
  readonly alias: Identifier | null;
  readonly visibility: Visibility | null;
}
export interface TraitPrecedence extends NodeOf<'TraitPrecedence'> {
  readonly trait: Name;
  readonly method: Identifier;
  readonly insteadOf: readonly Name[];
}
export interface TraitUse extends NodeOf<'TraitUse'> {
  readonly doc: DocComment | null;
  readonly traits: readonly Name[];
  readonly adaptations: readonly (TraitAlias | TraitPrecedence)[];
}

export type Member = Method | Property | ClassConstant | EnumCase | TraitUse;

export type ClassKind = 'class' | 'interface' | 'trait' | 'enum';

export interface ClassLike extends DeclarationOf<'ClassLike'> {
  readonly classKind: ClassKind;
  /** Null for an anonymous class. */
  readonly name: Identifier | null;
  /** An anonymous class is named after its parent or first interface, as in `class@anonymous` or `Acme\Cat@anonymous`. */
  readonly fullName: string;
  readonly modifiers: Modifiers;
  readonly parent: Name | null;
  /** What a class or enum implements, or an interface extends. */
  readonly interfaces: readonly Name[];
  readonly backingType: TypeHint | null;
  readonly members: readonly Member[];
}

export interface ConstantDeclaration extends NodeOf<'ConstantDeclaration'> {
  readonly name: Identifier;
  readonly fullName: string;
  readonly value: Expression;
}
export interface ConstantStatement extends DeclarationOf<'ConstantStatement'> {
  readonly constants: readonly ConstantDeclaration[];
}
