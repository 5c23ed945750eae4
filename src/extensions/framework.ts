// What the plugins for frameworks have in common.
import {
  type CallExtension,
  type CallView,
  type ClassInfo,
  classNamedBy,
  classNames,
  type Codebase,
  type Expression,
  forEachChild,
  isFunctionLike,
  lenient,
  membersOf,
  type MethodCall,
  type MethodInfo,
  type Node,
  objectType,
  type ProjectFacts,
  type Type,
  upperBound,
} from '../plugin/index.js';
import { type Compute, unionOver } from './php/arguments.js';

/** On if one of the packages is installed, or else if one of the classes is there, as in a project without Composer. */
export function whenPresent(
  packages: readonly string[],
  markers: readonly string[],
): (project: ProjectFacts) => boolean {
  return (project) =>
    packages.some((name) => project.hasPackage(name)) || markers.some((name) => project.codebase.findClass(name));
}

/** `names` are separated by spaces. */
export function methodsOf(owners: string | readonly string[], names: string): string[] {
  return [owners].flat().flatMap((owner) => names.split(' ').map((name) => `${owner}::${name}`));
}

export function methodsReturn(owners: string | readonly string[], names: string, returnType: Compute): CallExtension {
  return { for: methodsOf(owners, names), returnType };
}

/** For a union whose member depends on configuration or input that the programmer knows. */
export function anyDeclared({ declaredType }: CallView): Type {
  return lenient(declaredType);
}

/** Undefined where this version of the framework lacks the class. */
export function instanceOf(codebase: Codebase, name: string | undefined): Type | undefined {
  const info = name === undefined ? undefined : codebase.findClass(name);
  return info && objectType(info.name);
}

/** The instances that a class name stands for. The case must match: the service `redis` is not the class `Redis`. */
export function instanceNamedBy(name: Type | undefined): Type | undefined {
  return (
    name &&
    unionOver(membersOf(upperBound(name)), (member) => {
      if (member.kind !== 'string') return undefined;
      const named = classNamedBy(member);
      if (member.value === null) return named?.kind === 'objectShape' ? undefined : named;
      return named?.kind === 'object' && named.name === member.value ? named : undefined;
    })
  );
}

export function soleClass(codebase: Codebase, type: Type | undefined): ClassInfo | undefined {
  const [name, other] = type ? classNames(upperBound(type)) : [];
  return name === undefined || other !== undefined ? undefined : codebase.findClass(name);
}

/** The name in `Name::class`, written inside `owner`. */
export function writtenClassName(node: Node | undefined, owner: ClassInfo): string | undefined {
  if (node?.kind !== 'ClassConstantAccess' || node.class.kind !== 'Name') return undefined;
  if (node.name.kind !== 'Identifier' || node.name.name.toLowerCase() !== 'class') return undefined;
  return node.class.name === 'self' || node.class.name === 'static' ? owner.name : node.class.name;
}

/** The nodes of one kind in a method's own code, outermost first. */
export function nodesIn<Kind extends Node['kind']>(
  codebase: Codebase,
  method: MethodInfo | undefined,
  kind: Kind,
): Extract<Node, { kind: Kind }>[] {
  const found: Node[] = [];
  const visit = (node: Node): void => {
    if (node.kind === kind) found.push(node);
    if (!isFunctionLike(node)) forEachChild(node, visit);
  };
  const syntax = method && codebase.syntaxOf(method);
  if (syntax) forEachChild(syntax, visit);
  return found as Extract<Node, { kind: Kind }>[];
}

/** Undefined unless the method has exactly one `return`. */
export function returnedExpression(codebase: Codebase, method: MethodInfo | undefined): Expression | undefined {
  const [first, second] = nodesIn(codebase, method, 'Return');
  return second ? undefined : (first?.value ?? undefined);
}

/** The calls of a chain such as `$a->b()->c()`, last first, with their names in lower case. */
export function* chainOf(last: Node | undefined): Generator<{ readonly node: MethodCall; readonly name: string }> {
  for (let node = last; node?.kind === 'MethodCall'; node = node.object) {
    yield { node, name: node.name.kind === 'Identifier' ? node.name.name.toLowerCase() : '' };
  }
}
