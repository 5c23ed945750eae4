import type { FileDeclarations } from '../../codebase/declarations.js';
import { collectDeclarations } from '../../codebase/index.js';
import type { PhpVersion } from '../../php-version.js';
import { errorCode } from '../../project/discovery.js';
import { parse, type ParseError, type ParseOptions, type SourceFile } from '../../syntax/index.js';
import { messageOf } from '../../usage-error.js';
import { type FileContent, readContent } from '../files/indexed-file.js';

export interface ParsedSource {
  readonly source: string;
  readonly tree: SourceFile | undefined;
  readonly syntaxError: ParseError | null;
  /** Why there is neither a tree nor a syntax error. */
  readonly failure: string | null;
}

export interface ParsedFile extends ParsedSource {
  readonly hash: string;
}

/** What other files need of a file. */
export interface Summary {
  readonly declarations: FileDeclarations;
  /** Why it declares nothing, if it is broken. */
  readonly problem: string | null;
}

// Nothing here throws: the file may be needed in the middle of checking another, which is not to blame.

export function parseFile(root: string, path: string, phpVersion: PhpVersion, skipBodies: boolean): ParsedFile {
  let content: FileContent;
  try {
    content = readContent(root, path);
  } catch (error) {
    return { ...failed('', `it cannot be read (${errorCode(error)}).`), hash: '' };
  }
  return { ...parseSource(content.bytes.toString('latin1'), { phpVersion, skipBodies }), hash: content.hash };
}

export function parseSource(source: string, options: ParseOptions): ParsedSource {
  try {
    const { file, error } = parse(source, options);
    return { source, tree: file ?? undefined, syntaxError: error, failure: null };
  } catch (error) {
    return failed(source, messageOf(error));
  }
}

export function summarise({ tree, syntaxError, failure }: ParsedSource, path: string): Summary {
  const nothing = { path, classes: [], functions: [], constants: [], aliases: [] };
  if (!tree) return { declarations: nothing, problem: syntaxError?.message ?? failure };
  try {
    return { declarations: collectDeclarations(tree, path), problem: null };
  } catch (error) {
    return { declarations: nothing, problem: messageOf(error) };
  }
}

function failed(source: string, failure: string): ParsedSource {
  return { source, tree: undefined, syntaxError: null, failure };
}
