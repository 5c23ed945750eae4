import type { PhpVersion } from '../php-version.js';
import type { SourceFile } from '../syntax/ast/index.js';
import type { DeclarationSource } from './source.js';
import type { Codebase, ConstantEvaluator } from './symbols.js';

export interface CodebaseOptions {
  readonly phpVersion: PhpVersion;
  /** The first one that knows a name decides. List the built-ins first, so that they beat polyfills. */
  readonly sources: readonly DeclarationSource[];
  /** Their PHPDoc replaces that of the real declaration, the first stub winning. What only they have is declared. */
  readonly stubs?: readonly DeclarationSource[];
  readonly evaluateConstant: ConstantEvaluator;
  /** The tree of a file named by an Origin, with bodies; undefined if it cannot be read or parsed. */
  readonly readSyntax: (path: string) => SourceFile | undefined;
}

/** The codebase as the runner drives it: one file at a time. */
export interface TrackedCodebase extends Codebase {
  /**
   * Starts a fresh record of look-ups, and lets this file's declarations win over duplicates elsewhere. With
   * the tree, inline `@var` tags see the file's type aliases.
   */
  beginFile(path: string, file?: SourceFile): void;
  /**
   * The keys of everything that the file's result depends on, misses included, and the look-ups behind each memoised
   * symbol that it used. They are the keys of `changedKeys`, and `contentKey(path)` after `syntaxOf`.
   */
  endFile(): string[];
}
