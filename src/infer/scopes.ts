import type { ClassInfo, Codebase, Signature } from '../codebase/symbols.js';
import type * as Ast from '../syntax/ast/index.js';
import { objectType, type ObjectType, type Type } from '../types/index.js';
import type { Scope } from './facts.js';

export const FILE_SCOPE: Scope = {
  class: undefined,
  templates: [],
  function: undefined,
  signature: undefined,
  thisType: undefined,
  isRebound: false,
};

export function classScope(info: ClassInfo | undefined): Scope {
  return { ...FILE_SCOPE, class: info };
}

/** The scope inside a named function, method or hook. A closure's comes from inference. */
export function functionScope(
  codebase: Codebase,
  path: string,
  node: Ast.FunctionDeclaration | Ast.Method | Ast.PropertyHook,
  outer: Scope,
): Scope {
  const owner = node.kind === 'FunctionDeclaration' ? undefined : outer.class;
  const signature = codebase.signatureOf(node, path, { class: owner, templates: [] });
  return signatureScope(node, signature, owner, node.kind !== 'FunctionDeclaration' && !node.modifiers.static);
}

export function signatureScope(
  node: Ast.FunctionLike,
  signature: Signature,
  owner: ClassInfo | undefined,
  hasThis: boolean,
): Scope {
  const thisType = owner && hasThis ? ownType(owner, 'this') : undefined;
  return { class: owner, templates: signature.templates, function: node, signature, thisType, isRebound: false };
}

/** A class as its own code sees it: with its templates for type arguments. */
export function ownType(info: ClassInfo, late: ObjectType['late']): Type {
  const isExact = info.classKind === 'enum' || (late === 'static' && info.isFinal);
  return objectType(
    info.name,
    info.templates.map(({ type }) => type),
    isExact ? null : late,
  );
}
