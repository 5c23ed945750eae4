import type { ClassInfo, Codebase, MethodInfo } from '../../../src/plugin/index.js';
import { realMethod } from './supertypes.js';

const memos = new WeakMap<Codebase, (owner: ClassInfo) => readonly MethodInfo[]>();

function findAbstractMethods(owner: ClassInfo): readonly MethodInfo[] {
  return owner
    .methods()
    .flatMap((method) => (method.isMagic ? (realMethod(owner, method.name) ?? []) : method))
    .filter(({ isAbstract }) => isAbstract);
}

/** Remembered, because one base class with hundreds of methods can have thousands of heirs. */
export function abstractMethodsOf(owner: ClassInfo, codebase: Codebase): readonly MethodInfo[] {
  if (owner.classKind === 'class' && !owner.isAbstract) return [];
  let memo = memos.get(codebase);
  if (!memo) memos.set(codebase, (memo = codebase.memoize(findAbstractMethods, [])));
  return memo(owner);
}
