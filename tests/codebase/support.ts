import { builtinSource } from '../../src/codebase/builtins/index.js';
import {
  type ClassInfo,
  collectDeclarations,
  createCodebase,
  DeclarationIndex,
  type FileDeclarations,
  type Signature,
  type TrackedCodebase,
} from '../../src/codebase/index.js';
import { evaluateConstant } from '../../src/infer/index.js';
import { NEWEST_PHP } from '../../src/php-version.js';
import { parse, type SourceFile } from '../../src/syntax/index.js';
import { printType, type Type } from '../../src/types/index.js';

export function treeOf(code: string): SourceFile {
  const { file, error } = parse(`<?php ${code}`, { phpVersion: NEWEST_PHP });
  if (!file) throw new Error(error.message);
  return file;
}

export function declarationsOf(code: string, path = 'a.php'): FileDeclarations {
  return collectDeclarations(treeOf(code), path);
}

function indexOf(files: Record<string, string>): DeclarationIndex {
  const index = new DeclarationIndex();
  for (const [path, code] of Object.entries(files)) index.add(structuredClone(declarationsOf(code, path)));
  return index;
}

export function codebaseOf(code: string | Record<string, string>, stub = ''): TrackedCodebase {
  const files = typeof code === 'string' ? { 'a.php': code } : code;
  return createCodebase({
    phpVersion: NEWEST_PHP,
    sources: [builtinSource(NEWEST_PHP), indexOf(files)],
    stubs: [indexOf({ 'stub.php': stub })],
    evaluateConstant,
    readSyntax: (path) => treeOf(files[path] ?? ''),
  });
}

export function found<T>(value: T | undefined | null): T {
  if (value === undefined || value === null) throw new Error('Nothing was found.');
  return value;
}

export function classIn(code: string, name: string): ClassInfo {
  return found(codebaseOf(code).findClass(name));
}

export function show(type: Type | undefined | null): string {
  return printType(found(type));
}

export function showSignature(signature: Signature | undefined): string {
  const { parameters, returns } = found(signature);
  return `(${parameters.map(({ type }) => printType(type)).join(', ')}): ${printType(returns.type)}`;
}
