import type { Access } from '../cfg/index.js';
import type {
  ClassConstantInfo,
  Codebase,
  ConstantInfo,
  FunctionInfo,
  MethodInfo,
  PropertyInfo,
} from '../codebase/symbols.js';
import type { Level, Severity } from '../finding.js';
import type { BodyFacts, CallSite, MemberLookup, Presence, Reach, Scope } from '../infer/facts.js';
import type { PhpVersion } from '../php-version.js';
import type * as Ast from '../syntax/ast/index.js';
import type { Type } from '../types/index.js';

/** What inference found, joined over every path to a node. */
export interface Inferred {
  /** For a quietly read or possibly missing place, this is its type where it exists. `never` in dead code. */
  typeOf(node: Ast.Expression): Type;
  /** Of a variable or element, and of a property that is read quietly. */
  presenceOf(node: Ast.Expression): Presence;
  /** Of a statement, expression or `catch`. */
  reachOf(node: Ast.Node): Reach;
  accessOf(node: Ast.Expression): Access;
  /** The value that a place is given. For the array that holds a written element, it is the whole new array. */
  writtenType(place: Ast.Expression): Type | undefined;
  callSite(node: Ast.Call): CallSite | undefined;
  /** Undefined in dead code, and where the name is computed. */
  propertyLookup(node: Ast.PropertyAccess | Ast.StaticPropertyAccess): MemberLookup<PropertyInfo> | undefined;
  constantLookup(node: Ast.ClassConstantAccess): MemberLookup<ClassConstantInfo> | undefined;
  /** What is left of the subject when no case applies; `never` if the cases cover it. */
  unmatchedType(node: Ast.Match | Ast.Switch): Type;
  /** What is left of the subject when it gets to this test. Undefined where the test is run as a plain condition. */
  caseSubject(test: Ast.Expression): Type | undefined;
  /** Whether an operator extension gave this operation its meaning. */
  isOverloaded(node: Ast.Expression): boolean;
  /** Undefined for an abstract method, and for a closure in dead code. */
  bodyOf(node: Ast.FunctionLike | Ast.SourceFile): BodyFacts | undefined;
}

export interface ReportOptions {
  /** The cure. */
  readonly help?: string;
  /** Where this case differs from the rule's usual severity. */
  readonly severity?: Severity;
  /** Where this case is reported only from a higher level than the rule's. */
  readonly level?: Level;
}

/** Nodes are those of the visited node's own subtree and its ancestors: later code may not be inferred yet. */
export interface RuleContext extends Inferred {
  readonly codebase: Codebase;
  readonly phpVersion: PhpVersion;
  /** The oldest version that the project says it supports. */
  readonly lowestPhpVersion: PhpVersion;
  readonly level: Level;
  /** The `settings` object of the config. */
  readonly settings: Readonly<Record<string, unknown>>;
  /** Relative to the project root. */
  readonly path: string;
  readonly file: Ast.SourceFile;
  /** At a class or function, it is the scope inside it. */
  readonly scope: Scope;
  /**
   * The same code inferred from what PHP enforces alone: without PHPDoc, and without narrowing that a call could have
   * undone. Ask it before calling a check redundant. The first question about a body infers that body again.
   */
  readonly enforced: Inferred;

  /** Keep the range short: it is underlined, and its code identifies the finding in a baseline. */
  report(range: Ast.Range, message: string, options?: ReportOptions): void;
  parentOf(node: Ast.Node): Ast.Node | undefined;
  /** The code without layout or comments. */
  codeOf(range: Ast.Range): string;
  functionNamed(name: Ast.Name): FunctionInfo | undefined;
  constantNamed(name: Ast.Name): ConstantInfo | undefined;
  lookupMethod(type: Type, name: string): MemberLookup<MethodInfo>;
  lookupProperty(type: Type, name: string): MemberLookup<PropertyInfo>;
  /** Whether the node runs only after a test for a function, class, extension or PHP version that we cannot see. */
  isOptional(node: Ast.Node): boolean;
  /** Whether a symbol that was not found may be in code that could not be read, such as a missing vendor/ folder. */
  mayExist(of: 'class' | 'function' | 'constant', name: string): boolean;
  /** The inferred body of any function or method, from this file or another. */
  inspect(
    symbol: FunctionInfo | MethodInfo,
  ): { readonly node: Ast.FunctionLike; readonly inferred: Inferred } | undefined;
}
