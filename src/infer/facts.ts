import type { Access } from '../cfg/index.js';
import type {
  ClassConstantInfo,
  FunctionInfo,
  MethodInfo,
  ParameterInfo,
  PropertyInfo,
  Signature,
  TypeContext,
} from '../codebase/symbols.js';
import type * as Ast from '../syntax/ast/index.js';
import { forEachChild } from '../syntax/index.js';
import type { Type } from '../types/index.js';

/**
 * `dead`: no path leads here. `impossible`: paths do, but the types rule them all out.
 * `optional`: it runs only after a test for a function, class, extension or version that we cannot see.
 */
export type Reach = 'dead' | 'impossible' | 'optional' | 'live';

/**
 * Whether a variable, element or property exists. An `external` variable is one that top-level code expects of
 * whoever includes it. Of an `unknowable` one nothing can be said, as after `include` or `extract`.
 */
export type Presence = 'present' | 'maybe' | 'absent' | 'external' | 'unknowable';

/** The place where code runs. */
export interface Scope extends TypeContext {
  readonly function: Ast.FunctionLike | undefined;
  readonly signature: Signature | undefined;
  /** Undefined where there is no `$this`. */
  readonly thisType: Type | undefined;
  /** In a closure that is, or may be, bound to another class, so that visibility and `self` are not known. */
  readonly isRebound: boolean;
}

export interface FoundMember<Member> {
  readonly member: Member;
  /** The type that it was found on. */
  readonly receiver: Type;
}

/** What came of looking for a member on each alternative of a type. */
export interface MemberLookup<Member> {
  readonly found: FoundMember<Member>[];
  /** Objects that are known to lack it. */
  readonly missing: Type[];
  /** Alternatives that are not objects, null among them. */
  readonly nonObjects: Type[];
  /** Alternatives that may have it: `mixed`, unknown classes, and classes with `__call` or `__get`. */
  readonly open: Type[];
}

export interface BoundArgument {
  readonly node: Ast.Argument;
  /** Undefined for one too many, an unknown name, or a spread whose keys are unknown. */
  readonly parameter: ParameterInfo | undefined;
  /** For a spread, the type of the element that goes to the parameter. */
  readonly type: Type;
  /** The parameter's type, with templates filled in. */
  readonly expected: Type;
}

export interface CallTarget {
  /** Undefined for a closure or other callable value. */
  readonly symbol: FunctionInfo | MethodInfo | undefined;
  readonly signature: Signature;
  readonly receiver: Type | undefined;
  readonly arguments: readonly BoundArgument[];
  /** A spread of unknown length or keys makes counting impossible. */
  readonly hasOpenSpread: boolean;
  /** `void` stays `void` here. */
  readonly returnType: Type;
  /** A result of type `never` can also come from a template, which says nothing of whether the call returns. */
  readonly neverReturns: boolean;
  /** Fills in the templates of a type from the signature, as at this call. */
  resolve(type: Type): Type;
}

export interface CallSite {
  readonly node: Ast.Call;
  /** One for each alternative of the receiver. Empty when the callee is unknown. */
  readonly targets: readonly CallTarget[];
  /** For method calls, static calls and `new`, unless the name is computed. */
  readonly lookup: MemberLookup<MethodInfo> | undefined;
}

export interface BodyFacts {
  readonly scope: Scope;
  /** Of running off the end. */
  readonly end: Reach;
  readonly returns: readonly Ast.Return[];
  readonly yields: readonly (Ast.Yield | Ast.YieldFrom)[];
  /** The type of a variable over all normal ways out; undefined if there is none, or it is never set. */
  variableAtExit(name: string): Type | undefined;
  /** Whether every normal way out has assigned this property of `$this` directly. */
  assignsProperty(name: string): boolean;
}

/** What inference has learnt about one node. */
export interface NodeFacts {
  type: Type | undefined;
  reach: Reach;
  access: Access;
  presence: Presence;
  /** The value that a place is given. */
  written: Type | undefined;
  call: CallSite | undefined;
  property: MemberLookup<PropertyInfo> | undefined;
}

function unreached(): NodeFacts {
  return {
    type: undefined,
    reach: 'dead',
    access: 'read',
    presence: 'present',
    written: undefined,
    call: undefined,
    property: undefined,
  };
}

const UNREACHED: Readonly<NodeFacts> = unreached();

/** What inference has learnt about a file, or about one subtree of it. The maps are keyed by node id. */
export class Facts {
  readonly constants = new Map<number, MemberLookup<ClassConstantInfo>>();
  /** What is left of the subject of a `match` or `switch` when no case applies. */
  readonly unmatched = new Map<number, Type>();
  /** The subject of a `match` or `switch` as it reaches a case, by the case's test. */
  readonly caseSubjects = new Map<number, Type>();
  readonly bodies = new Map<number, BodyFacts>();
  /** Operations that an operator extension has vouched for. */
  readonly overloaded = new Set<number>();
  private readonly firstId: number;
  private readonly nodes: (NodeFacts | undefined)[];

  constructor(root: Ast.Node) {
    const { first, last } = idRange(root);
    this.firstId = first;
    this.nodes = new Array<NodeFacts | undefined>(last - first + 1).fill(undefined);
  }

  at(node: { readonly id: number }): Readonly<NodeFacts> {
    return this.nodes[node.id - this.firstId] ?? UNREACHED;
  }

  edit(node: { readonly id: number }): NodeFacts {
    return (this.nodes[node.id - this.firstId] ??= unreached());
  }
}

function idRange(root: Ast.Node): { first: number; last: number } {
  if (root.kind === 'SourceFile') return { first: 0, last: root.nodeCount };
  const range = { first: root.id, last: root.id };
  const visit = (node: Ast.Node): void => {
    range.first = Math.min(range.first, node.id);
    range.last = Math.max(range.last, node.id);
    forEachChild(node, visit);
  };
  visit(root);
  return range;
}

export function isReachable(reach: Reach): boolean {
  return reach === 'live' || reach === 'optional';
}

export function emptyLookup<Member>(): MemberLookup<Member> {
  return { found: [], missing: [], nonObjects: [], open: [] };
}
