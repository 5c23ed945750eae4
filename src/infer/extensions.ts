import type { ClassInfo, Codebase, FunctionInfo, MethodInfo, PropertyInfo } from '../codebase/symbols.js';
import type { PhpVersion } from '../php-version.js';
import type { ArithmeticOperator, Call, Expression } from '../syntax/ast/index.js';
import type { Type } from '../types/index.js';
import type { Scope } from './facts.js';

/** A call as an extension sees it. Positions are those of the parameters, however the arguments were named or spread. */
export interface CallView {
  readonly node: Call;
  readonly symbol: FunctionInfo | MethodInfo;
  readonly receiver: Type | undefined;
  readonly scope: Scope;

  readonly codebase: Codebase;
  readonly phpVersion: PhpVersion;
  /** What the signature says that this call returns. */
  readonly declaredType: Type;
  /** By position, with every variadic argument. One that was skipped by name is undefined. */
  readonly args: readonly (Type | undefined)[];
  /** The element type of a trailing spread of unknown length, which `args` leaves out. */
  readonly rest: Type | undefined;
  argumentNode(position: number): Expression | undefined;
  typeOf(expression: Expression): Type;
  /** The type of a local variable; undefined if it is not set. */
  variable(name: string): { readonly type: Type; readonly isCertain: boolean } | undefined;
  /** What the callable at this position returns when it is given these types. */
  invoke(position: number, args: readonly Type[]): Type;
  /** What is left of these types when the callable at this position returns something truthy for them. */
  filter(position: number, args: readonly Type[]): readonly Type[];
}

/** The ways in which an extension can change what is known after a call. */
export interface Effects {
  /** The type of an expression now, after the call and any narrowing so far. */
  typeOf(expression: Expression): Type;
  /** Narrows an expression to a part of its type. */
  refine(expression: Expression, type: Type): void;
  assume(expression: Expression, isTruthy: boolean): void;
  /** `container[key]` exists, and holds `value` if that is given. */
  assumeOffset(container: Expression, key: Expression, value?: Type): void;
  /** `container[key]` does not exist. */
  assumeNoOffset(container: Expression, key: Expression): void;
  /** Writes to a by-reference argument. */
  write(expression: Expression, type: Type): void;
  /** Defines a local variable. */
  define(name: string, type: Type, isCertain: boolean): void;
  /** Any variable may exist from here on. */
  openScope(): void;
  /** The code from here on depends on a feature that we cannot see, so unknown symbols in it are no fault. */
  markOptional(): void;
}

export interface Outcome {
  /** What the call is now known to have returned. */
  readonly result: Type;
  /** Whether that is truthy, where it is known. */
  readonly truth: boolean | undefined;
}

export interface CallExtension {
  /** Functions (`array_map`), and methods of a class or its subclasses (`Acme\Cat::meow`, `Acme\Cat::__construct`). */
  readonly for: readonly string[];
  /** Undefined leaves the declared type. */
  returnType?(call: CallView): Type | undefined;
  /** Runs after every call, once by-reference arguments have been given their declared types. */
  after?(call: CallView, effects: Effects): void;
  /** Runs when a condition narrows the call's result. */
  narrow?(call: CallView, outcome: Outcome, effects: Effects): void;
}

export interface MemberQuery {
  readonly class: ClassInfo;
  readonly receiver: Type;
  readonly name: string;
  readonly codebase: Codebase;
  /** Looks for a method on another type, to forward to. Its types have that type's templates filled in. */
  findMethod(type: Type, name: string): MethodInfo | undefined;
}

/** Asked about members that a class does not declare. `open` means that it may exist, with an unknown type. */
export interface MemberExtension {
  method?(query: MemberQuery): MethodInfo | 'open' | undefined;
  property?(query: MemberQuery): PropertyInfo | 'open' | undefined;
}

/** Asked when an operand is an object. Unary minus is `0 - x`, `~x` is `-1 ^ x`, and `x++` is `x + 1`. */
export type OperatorExtension = (operator: ArithmeticOperator, left: Type, right: Type) => Type | undefined;

/** Asked about `global $name` . The name has no `$`. */
export type GlobalExtension = (name: string) => Type | undefined;

export interface Extensions {
  readonly calls?: readonly CallExtension[];
  readonly members?: readonly MemberExtension[];
  readonly operators?: readonly OperatorExtension[];
  readonly globals?: readonly GlobalExtension[];
}
