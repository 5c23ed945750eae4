/** Types are immutable and interned: two equal types are the same object. */
interface TypeOf<Kind extends string> {
  readonly kind: Kind;
  /** Depends on structure alone, so that any order built on it is the same in every run. */
  readonly hash: number;
  /** A template, a derived type or `static` occurs somewhere inside, so substitution has work to do. */
  readonly isOpen: boolean;
}

export type NeverType = TypeOf<'never'>;
/** Could not be resolved, so nothing is reported of it. It prints as `mixed`. */
export type UnknownType = TypeOf<'unknown'>;
/** Declared as `mixed`, or not declared at all. */
export type MixedType = TypeOf<'mixed'>;
/** Only in signatures. The value of a void call is null. */
export type VoidType = TypeOf<'void'>;
export type NullType = TypeOf<'null'>;
/** `bool` is the union of the two. */
export interface BoolType extends TypeOf<'bool'> {
  readonly value: boolean;
}
/** A null bound is open. A literal has equal bounds. */
export interface IntType extends TypeOf<'int'> {
  readonly min: bigint | null;
  readonly max: bigint | null;
}
export interface FloatType extends TypeOf<'float'> {
  readonly value: number | null;
}

/** What is known of a string. The constructor adds every trait that the others imply. */
export const StringTrait = {
  NonEmpty: 1,
  NonFalsy: 2,
  Numeric: 4,
  Literal: 8,
  Lowercase: 16,
  Uppercase: 32,
  Callable: 64,
} as const;

export interface StringType extends TypeOf<'string'> {
  /** The bytes of a constant string. `Foo::class` is one. */
  readonly value: string | null;
  /** StringTrait bits, worked out for constants too. */
  readonly traits: number;
  /** `T` of `class-string<T>`; plain `object` for a bare `class-string`. */
  readonly classOf: Type | null;
}

export type ArrayKey = bigint | string;
export interface ArrayEntry {
  readonly key: ArrayKey;
  readonly type: Type;
  readonly optional: boolean;
}

/** Every array: known entries, and the rest. A sealed shape has `never` for the rest; `array<K, V>` has no entries. */
export interface ArrayType extends TypeOf<'array'> {
  readonly entries: readonly ArrayEntry[];
  readonly restKey: Type;
  readonly restValue: Type;
  readonly isList: boolean;
  readonly nonEmpty: boolean;
}

export interface IterableType extends TypeOf<'iterable'> {
  readonly key: Type;
  readonly value: Type;
}

/** An instance of a named class, or of a subclass. */
export interface ObjectType extends TypeOf<'object'> {
  readonly name: string;
  /** Empty when no type arguments were given. */
  readonly args: readonly Type[];
  /** For `static` and `$this`, where `name` is the class that they are written in. */
  readonly late: 'static' | 'this' | null;
}

export interface EnumCaseType extends TypeOf<'enumCase'> {
  readonly name: string;
  readonly caseName: string;
}

export interface ShapeProperty {
  readonly name: string;
  readonly type: Type;
  readonly optional: boolean;
}

/** Any object with at least these members. With none, it is plain `object`. */
export interface ObjectShapeType extends TypeOf<'objectShape'> {
  readonly properties: readonly ShapeProperty[];
  /** Lower-case names that `method_exists` has vouched for. */
  readonly methods: readonly string[];
}

export interface CallableParameter {
  readonly name: string;
  readonly type: Type;
  readonly optional: boolean;
  readonly variadic: boolean;
  readonly byRef: boolean;
}
export interface CallableSignature {
  readonly parameters: readonly CallableParameter[];
  readonly returns: Type;
  readonly templates: readonly TemplateType[];
}

/** `callable` or `Closure`. A bare `Closure` is this with no signature, and never an ObjectType. */
export interface CallableType extends TypeOf<'callable'> {
  readonly isClosure: boolean;
  readonly isPure: boolean;
  readonly signature: CallableSignature | null;
}

export interface ResourceType extends TypeOf<'resource'> {
  readonly state: 'open' | 'closed' | null;
}

export interface TemplateType extends TypeOf<'template'> {
  readonly name: string;
  /** Full name of the class, function or method that declares it. With `name`, it identifies the template. */
  readonly owner: string;
  /** Narrowing tightens this: `T` that passed `is_string` is `T of string`. */
  readonly bound: Type;
}

/** `$name` as the subject of a conditional type. */
export interface ParameterReferenceType extends TypeOf<'parameter'> {
  readonly name: string;
}

/**
 * A type computed from others. It exists only while an operand is open; substitution then evaluates it.
 * Operands: conditional `[subject, target, then, else]`; offset `[container, key]`; the others `[subject]`.
 */
export interface DerivedType extends TypeOf<'derived'> {
  readonly operation: 'conditional' | 'keyOf' | 'valueOf' | 'offset' | 'new' | 'propertiesOf';
  readonly operands: readonly Type[];
}

export interface IntersectionType extends TypeOf<'intersection'> {
  readonly members: readonly Type[];
}

export interface UnionType extends TypeOf<'union'> {
  /** Two or more; none is a union, and none contains another. */
  readonly members: readonly Type[];
  /**
   * Which member it is depends on data that the programmer knows and we cannot, as with the key of a plain `array`.
   * It is accepted wherever one member is.
   */
  readonly lenient: boolean;
}

export type Type =
  | NeverType
  | UnknownType
  | MixedType
  | VoidType
  | NullType
  | BoolType
  | IntType
  | FloatType
  | StringType
  | ArrayType
  | IterableType
  | ObjectType
  | EnumCaseType
  | ObjectShapeType
  | CallableType
  | ResourceType
  | TemplateType
  | ParameterReferenceType
  | DerivedType
  | IntersectionType
  | UnionType;

export type Answer = 'yes' | 'maybe' | 'no';
export type Variance = 'invariant' | 'covariant' | 'contravariant';
