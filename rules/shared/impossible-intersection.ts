import { type ClassInfo, type Codebase, describeType, type MethodInfo, relate } from '../../src/plugin/index.js';

/**
 * Why no object can be of all these classes and interfaces, as a clause in lower case; undefined if one can, or if
 * too little is known. It takes names, because the type of an impossible intersection is just `never`.
 */
export function whyNoObjectIsAll(names: readonly string[], codebase: Codebase): string | undefined {
  const classes = names.flatMap((name) => codebase.findClass(name) ?? []).filter(isFullyKnown);
  for (const [index, first] of classes.entries()) {
    for (const second of classes.slice(index + 1)) {
      const reason = whyNotBoth(first, second);
      if (reason) return reason;
    }
  }
  return undefined;
}

function isFullyKnown({ hasUnknownAncestor, classKind }: ClassInfo): boolean {
  return !hasUnknownAncestor && classKind !== 'trait';
}

function whyNotBoth(first: ClassInfo, second: ClassInfo): string | undefined {
  if (first.isSubclassOf(second.name) || second.isSubclassOf(first.name)) return undefined;
  if (first.classKind !== 'interface' && second.classKind !== 'interface')
    return `neither of ${first.name} and ${second.name} extends the other, and a class has only one parent`;
  const [closed, other] = first.isFinal ? [first, second] : [second, first];
  if (closed.isFinal)
    return `${closed.name} is ${closed.classKind === 'enum' ? 'an enum' : 'final'} and does not implement ${other.name}`;
  for (const method of first.methods()) {
    const rival = second.findMethod(method.name);
    const clash = rival && isBinding(method) && isBinding(rival) ? clashOf(method, rival) : undefined;
    if (clash) return clash;
  }
  return undefined;
}

function isBinding({ isMagic, visibility, name }: MethodInfo): boolean {
  return !isMagic && visibility !== 'private' && name.toLowerCase() !== '__construct';
}

function clashOf(first: MethodInfo, second: MethodInfo): string | undefined {
  if (first.isStatic !== second.isStatic) return `only one of ${first.fullName} and ${second.fullName} is static`;
  if (first.hasTentativeReturn || second.hasTentativeReturn) return undefined;
  const [one, other] = [first.returns.nativeType, second.returns.nativeType];
  if (!one || !other || one.kind === 'never' || other.kind === 'never' || relate(one, other) !== 'no') return undefined;
  return `${first.fullName} returns ${describeType(one)}, but ${second.fullName} returns ${describeType(other)}`;
}
