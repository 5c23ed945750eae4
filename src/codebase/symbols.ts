import type { ClassMention, DocTag, TagHead } from '../phpdoc/index.js';
import type { PhpVersion } from '../php-version.js';
import type { ClassLike, DocComment, Expression, FunctionLike, TypeHint, Visibility } from '../syntax/ast/index.js';
import type { ClassFacts, Hierarchy, TemplateDeclaration } from '../types/hierarchy.js';
import type { Type } from '../types/type.js';

/** Where a symbol is declared. */
export interface Origin {
  /** Relative to the project root; null for a built-in. */
  readonly file: string | null;
  /** The Composer package under vendor/; null for the project's own code and for built-ins. */
  readonly package: string | null;
  /** The PHP extension of a built-in, in lower case. */
  readonly extension: string | null;
}

export interface SymbolInfo {
  /** `Acme\Cat`, `Acme\feed()`, `Acme\Cat::meow()`, `Acme\Cat::$colour` or `Acme\Cat::LIVES`. */
  readonly fullName: string;
  readonly origin: Origin;
  /** The advice that goes with a deprecation, which may be empty; null if it is not deprecated. */
  readonly deprecation: string | null;
  /** The namespaces of `@psalm-internal`; empty for a plain `@internal`; null if it is public API. */
  readonly internalTo: readonly string[] | null;
  /** Full names of its attributes. */
  readonly attributes: readonly string[];
}

export interface DeclaredType {
  /** The best that is known: PHPDoc, inherited or not, combined with the native type. `mixed` if there is neither. */
  readonly type: Type;
  /** What PHP enforces, if anything. */
  readonly nativeType: Type | null;
  readonly docType: Type | null;
}

/** For a variadic parameter, the types are those of one argument. A default of null makes the types nullable. */
export interface ParameterInfo extends DeclaredType {
  readonly name: string;
  readonly optional: boolean;
  readonly variadic: boolean;
  readonly byRef: boolean;
  /** A built-in that takes a reference if it can, and else a value, like `array_multisort`. */
  readonly prefersRef: boolean;
  readonly default: Expression | null;
  readonly outType: Type | null;
  readonly closureThis: Type | null;
}

export interface Assertion {
  readonly when: 'always' | 'true' | 'false';
  /** A parameter's name without `$`, or `this`. */
  readonly parameter: string;
  /** Steps from the parameter, as in `$this->item` or `$this->item()`. */
  readonly path: readonly { readonly name: string; readonly isCall: boolean }[];
  /** `truthy` stands for `!empty`, and when negated for `empty`. */
  readonly type: Type | 'truthy';
  readonly negated: boolean;
  /** Written with `=`: the opposite result proves nothing. */
  readonly oneWay: boolean;
}

export interface Signature {
  readonly parameters: readonly ParameterInfo[];
  /** `type` is `never` also for an untyped or void body that cannot return and cannot be overridden. */
  readonly returns: DeclaredType;
  readonly returnsRef: boolean;
  readonly templates: readonly TemplateDeclaration[];
  readonly assertions: readonly Assertion[];
  readonly selfOut: Type | null;
  /** From `@psalm-if-this-is`. */
  readonly requiredThis: Type | null;
  /** Null when nothing says. */
  readonly purity: 'pure' | 'impure' | null;
  readonly isGenerator: boolean;
  readonly readsExtraArguments: boolean;
  /** False under `@no-named-arguments`. */
  readonly acceptsNamedArguments: boolean;
}

export interface FunctionInfo extends SymbolInfo, Signature {
  /** Fully qualified, without parentheses. */
  readonly name: string;
}

export interface MemberInfo extends SymbolInfo {
  readonly name: string;
  /** The class that declares it, or that uses the trait which does. Types are in terms of this class's templates. */
  readonly owner: ClassInfo;
  /** The trait that it comes from. */
  readonly trait: ClassInfo | null;
  readonly visibility: Visibility;
  readonly isStatic: boolean;
  readonly isAbstract: boolean;
  readonly isFinal: boolean;
  /** Declared by `@method`, `@property` or a plugin, and not in code. */
  readonly isMagic: boolean;
}

export interface MethodInfo extends MemberInfo, Signature {
  /** A built-in whose return type an override may still leave out. */
  readonly hasTentativeReturn: boolean;
  /** The properties of `$this` that its own body writes, and the methods of `$this` that it calls, in lower case. */
  readonly writesProperties: readonly string[];
  readonly callsMethods: readonly string[];
}

export interface PropertyInfo extends MemberInfo, DeclaredType {
  /** What may be assigned. It differs from `type` with a `set` hook or `@property-write`. */
  readonly writeType: Type;
  readonly setVisibility: Visibility;
  /** Declared by `@property-write` alone. */
  readonly isWriteOnly: boolean;
  /** `doc` is from `@readonly`, `@immutable` or `@property-read`. */
  readonly readonly: 'native' | 'doc' | null;
  readonly isPromoted: boolean;
  readonly default: Expression | null;
  readonly hooks: { readonly get: boolean; readonly set: boolean; readonly isVirtual: boolean } | null;
}

/** `type` is that of the value where no declaration says otherwise. */
export interface ConstantInfo extends SymbolInfo, DeclaredType {
  readonly name: string;
}

export interface ClassConstantInfo extends MemberInfo, DeclaredType {
  readonly isEnumCase: boolean;
  /** The type of the initialiser; for an enum case, the case itself. */
  readonly valueType: Type;
}

export interface ClassInfo extends SymbolInfo, ClassFacts {
  readonly isAbstract: boolean;
  readonly isAnonymous: boolean;
  readonly isReadonly: boolean;
  /** `@final`, which PHP does not enforce. */
  readonly isDocFinal: boolean;
  /** From `@sealed` or `@inheritors`; empty if any class may extend it. */
  readonly permittedHeirs: readonly Type[];
  /** `@consistent-constructor`, here or in an ancestor. */
  readonly hasConsistentConstructor: boolean;
  /** With `@seal-methods` or `@seal-properties`, here or in an ancestor, its tags list all that its magic methods serve. */
  seals(members: 'methods' | 'properties'): boolean;
  /** `@immutable`. */
  readonly isImmutable: boolean;
  /** `stdClass` or `#[AllowDynamicProperties]`, here or in a parent. */
  readonly allowsDynamicProperties: boolean;
  /** The flags of its `#[Attribute]`; null if it is not an attribute class. */
  readonly attributeFlags: number | null;
  readonly parent: ClassInfo | undefined;
  /** All of them, inherited and implicit ones (`Stringable`, `UnitEnum`) too. */
  readonly interfaces: readonly ClassInfo[];
  /** Those that it uses directly. */
  readonly traits: readonly ClassInfo[];
  /** `@mixin` types, inherited ones too, in terms of its own templates. */
  readonly mixins: readonly Type[];
  /** `@require-extends` and `@require-implements` types. */
  readonly requirements: readonly Type[];
  readonly backingType: Type | null;
  /** Own, trait, inherited (private ones too) and `@method` methods. Mixins are left to the caller. */
  findMethod(name: string): MethodInfo | undefined;
  findProperty(name: string): PropertyInfo | undefined;
  findConstant(name: string): ClassConstantInfo | undefined;
  /** Everything that the `find` methods can find. */
  methods(): readonly MethodInfo[];
  properties(): readonly PropertyInfo[];
  constants(): readonly ClassConstantInfo[];
}

/** Where a type is written, which gives meaning to `self`, templates and aliases. */
export interface TypeContext {
  readonly class: ClassInfo | undefined;
  /** Of the enclosing functions. */
  readonly templates: readonly TemplateDeclaration[];
}

export interface InlineVar {
  /** Without `$`; null when the tag names no variable. */
  readonly variable: string | null;
  readonly type: Type;
}

export interface ReadTag {
  readonly tag: DocTag;
  /** A template's bound, or a method's return type. Null if it has none, or none that means anything. */
  readonly type: Type | null;
}

export interface DocFault {
  /** The tag's name as written, and where its `@` is. */
  readonly tag: TagHead;
  readonly about: 'syntax' | 'type' | 'constant' | 'import';
  readonly message: string;
  readonly offset: number;
}

/** Each `offset` is into `text`. */
export interface DocReading {
  /** The comment from its first tag on, and where that is in the file. */
  readonly text: string;
  readonly start: number;
  /** The tags that we know and could parse. Of two that say the same thing, the one that counts is first. */
  readonly tags: readonly ReadTag[];
  readonly problems: readonly DocFault[];
  readonly classes: readonly (ClassMention & { readonly tag: DocTag })[];
  readonly intersections: readonly { readonly tag: DocTag; readonly members: readonly Type[] }[];
}

/** Every declaration that the analysed code can see. Each look-up is recorded, misses too, for the cache. */
export interface Codebase extends Hierarchy {
  readonly phpVersion: PhpVersion;
  findClass(name: string): ClassInfo | undefined;
  findFunction(name: string): FunctionInfo | undefined;
  findConstant(name: string): ConstantInfo | undefined;
  /** Names to offer for a misspelt one. It loads no file. */
  knownNames(of: 'class' | 'function' | 'constant'): Iterable<string>;
  /** The class that this very node declares, even if it is anonymous or another declaration has the same name. */
  classOf(node: ClassLike, file: string): ClassInfo;
  /** The signature of this very node. It is a FunctionInfo for a function, and a MethodInfo for a method. */
  signatureOf(node: FunctionLike, file: string, context: TypeContext): Signature;
  resolveHint(hint: TypeHint, context: TypeContext): Type;
  inlineVars(doc: DocComment, context: TypeContext): readonly InlineVar[];
  /** Parses the declaring file if need be, and makes the asker's result depend on that file's whole content. */
  syntaxOf(symbol: FunctionInfo | MethodInfo): FunctionLike | undefined;
  /** Everything that a comment says, and what is wrong with it. */
  readDoc(doc: DocComment, context: TypeContext): DocReading;
  /** A memo that may outlive a file: the look-ups behind a value count for each file that asks for it. */
  memoize<Key extends object, Value>(compute: (key: Key) => Value, onCycle: Value): (key: Key) => Value;
}

/** Gives the type of a constant expression. Inference supplies it, being a layer above. */
export type ConstantEvaluator = (expression: Expression, owner: ClassInfo | undefined, codebase: Codebase) => Type;
