import type { NameScope } from '../name-scope.js';
import type { Type } from '../types/index.js';

/** What gives meaning to the names in a type. Class and constant names are fully qualified. */
export interface TypeResolver {
  readonly scope: NameScope;
  /** The class that `self` or `parent` stands for. */
  relativeClass(keyword: 'self' | 'parent'): string | undefined;
  /** A template or a type alias. */
  localType(name: string): Type | undefined;
  /** The declared spelling of a class, if it exists. */
  declaredName(name: string): string | undefined;
  /** The type arguments of a class, with those that were left out filled in. */
  completeArguments(className: string, args: readonly Type[]): readonly Type[];
  /** The values of the constants that match, where `*` stands for any text. Undefined for an unknown class. */
  classConstants(className: string, pattern: string): readonly Type[] | undefined;
  globalConstant(name: string): Type | undefined;
}

/** A class that a type names, whether it exists or not. */
export interface ClassMention {
  readonly name: string;
  readonly offset: number;
  readonly written: string;
  /** It is a type here, and not the owner of a constant. */
  readonly isType: boolean;
  /** As written. */
  readonly args: readonly Type[];
}

/** Hears of what a rule might report. */
export interface TypeObserver {
  mention(mention: ClassMention): void;
  problem(message: string, offset: number, about: 'type' | 'constant'): void;
  /** The members of an intersection, before they are met. */
  intersection(members: readonly Type[]): void;
}
