import { clearRelationMemos, noteHierarchyUse } from './memo.js';
import type { CallableSignature, TemplateType, Type, Variance } from './type.js';

export interface TemplateDeclaration {
  readonly type: TemplateType;
  readonly variance: Variance;
  readonly default: Type | null;
}

/** What the lattice needs to know of a class. */
export interface ClassFacts {
  /** As declared, whatever case or alias it was asked for by. */
  readonly name: string;
  readonly classKind: 'class' | 'interface' | 'trait' | 'enum';
  readonly isFinal: boolean;
  /** A parent, interface or trait could not be found, so a missing member or ancestor proves nothing. */
  readonly hasUnknownAncestor: boolean;
  readonly templates: readonly TemplateDeclaration[];
  /** Case names in order; empty unless it is an enum. */
  readonly enumCases: readonly string[];
  /** True for the class itself, its parents and its interfaces. */
  isSubclassOf(name: string): boolean;
  /** The type arguments that it gives an ancestor, in terms of its own templates. Undefined for a non-ancestor. */
  ancestorArguments(name: string): readonly Type[] | undefined;
  hasMethod(name: string): boolean;
  /** The type of a public instance property, in terms of the class's templates. */
  publicPropertyType(name: string): Type | undefined;
  /** Every instance property, in terms of the class's templates. */
  instanceProperties(): readonly { readonly name: string; readonly visibility: string; readonly type: Type }[];
  /** A method as a callable, in terms of the class's templates. */
  methodSignature(name: string): CallableSignature | undefined;
  enumCaseValue(caseName: string): Type | undefined;
}

export interface Hierarchy {
  findClass(name: string): ClassFacts | undefined;
  functionSignature(name: string): CallableSignature | undefined;
}

const EMPTY_HIERARCHY: Hierarchy = {
  findClass: (): undefined => undefined,
  functionSignature: (): undefined => undefined,
};

let active: Hierarchy = EMPTY_HIERARCHY;

/** A thread analyses one codebase at a time, so the lattice keeps it here and not in every signature. */
export function useHierarchy(next: Hierarchy): void {
  active = next;
  clearRelationMemos();
}

export function hierarchy(): Hierarchy {
  noteHierarchyUse();
  return active;
}
