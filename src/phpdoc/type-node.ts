/** The syntax of a PHPDoc type. Each `offset` is into the text that was parsed. */
export type TypeNode =
  | NameNode
  | ConstantNode
  | ShapeNode
  | CallableNode
  | ConditionalNode
  | { readonly kind: 'int'; readonly value: bigint }
  | { readonly kind: 'float'; readonly value: number }
  | { readonly kind: 'string'; readonly value: string }
  | { readonly kind: 'variable'; readonly name: string }
  | { readonly kind: 'nullable' | 'arrayOf'; readonly inner: TypeNode }
  | { readonly kind: 'union' | 'intersection'; readonly members: readonly TypeNode[] }
  | { readonly kind: 'offset'; readonly container: TypeNode; readonly key: TypeNode }
  /** `static(Foo)` and `$this(Foo)`, as types are printed. */
  | { readonly kind: 'late'; readonly late: 'static' | 'this'; readonly inner: TypeNode }
  /** `T of Foo`, as types are printed. */
  | { readonly kind: 'bounded'; readonly template: NameNode; readonly bound: TypeNode };

/** A keyword, class, template, alias or global constant, as written. */
export interface NameNode {
  readonly kind: 'name';
  readonly name: string;
  readonly offset: number;
  readonly args: readonly TypeNode[];
}

/** `Foo::BAR`, `Foo::BAR_*`, or `BAR_*` with no class. */
export interface ConstantNode {
  readonly kind: 'constant';
  readonly class: NameNode | null;
  readonly pattern: string;
}

export interface ShapeEntryNode {
  readonly key: TypeNode | null;
  readonly optional: boolean;
  readonly type: TypeNode;
}

export interface ShapeNode {
  readonly kind: 'shape';
  /** `array`, `list`, `object` or a variant, in lower case. */
  readonly base: string;
  readonly entries: readonly ShapeEntryNode[];
  /** The type arguments after `...`; null for a sealed shape. */
  readonly rest: readonly TypeNode[] | null;
}

export interface TemplateNode {
  readonly name: string;
  readonly bound: TypeNode | null;
  readonly default: TypeNode | null;
}

export interface ParameterNode {
  readonly name: string;
  readonly type: TypeNode | null;
  readonly optional: boolean;
  readonly variadic: boolean;
  readonly byRef: boolean;
  readonly defaultsToNull: boolean;
}

export interface SignatureNode {
  readonly templates: readonly TemplateNode[];
  readonly parameters: readonly ParameterNode[];
  readonly returns: TypeNode | null;
}

export interface CallableNode extends SignatureNode {
  readonly kind: 'callable';
  readonly isClosure: boolean;
  readonly isPure: boolean;
}

export interface ConditionalNode {
  readonly kind: 'conditional';
  /** Null for a subject that no type can stand for, such as `func_num_args()`. */
  readonly subject: TypeNode | null;
  readonly target: TypeNode;
  readonly then: TypeNode;
  readonly else: TypeNode;
}
