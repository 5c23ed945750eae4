import type { ClassConstantInfo, ClassInfo, MemberInfo, MethodInfo, PropertyInfo } from '../../codebase/symbols.js';
import { bindingsOf, isMixed, membersOf, substitute, type Type, upperBound } from '../../types/index.js';
import type { MemberQuery } from '../extensions.js';
import { emptyLookup, type FoundMember, type MemberLookup, type Scope } from '../facts.js';
import type { Environment } from '../frame.js';
import { CONSTANT, type MemberKind, METHOD, PROPERTY, STATIC_METHOD, WRITTEN_PROPERTY } from './member-kinds.js';
import { methodOn } from './member-types.js';
import { canAccess } from './visibility.js';

/** All that a look-up needs of a frame, so that rules can look members up too. */
export interface Viewpoint {
  readonly environment: Pick<Environment, 'codebase' | 'extensions'>;
  readonly scope: Scope;
}

interface Search<Member> {
  readonly from: Viewpoint;
  readonly kind: MemberKind<Member>;
  readonly name: string;
}

type Result<Member> = FoundMember<Member> | 'open' | 'missing';

/** Mixins may refer to each other in a circle. */
const MAX_MIXIN_DEPTH = 4;

export function lookupMethod(
  from: Viewpoint,
  type: Type,
  name: string,
  isStaticCall = false,
): MemberLookup<MethodInfo> {
  return lookup({ from, kind: isStaticCall ? STATIC_METHOD : METHOD, name }, type);
}

export function lookupProperty(
  from: Viewpoint,
  type: Type,
  name: string,
  mayWrite = false,
): MemberLookup<PropertyInfo> {
  return lookup({ from, kind: mayWrite ? WRITTEN_PROPERTY : PROPERTY, name }, type);
}

export function lookupConstant(from: Viewpoint, type: Type, name: string): MemberLookup<ClassConstantInfo> {
  return lookup({ from, kind: CONSTANT, name }, type);
}

function lookup<Member extends MemberInfo>(search: Search<Member>, type: Type): MemberLookup<Member> {
  const result = emptyLookup<Member>();
  for (const alternative of membersOf(type)) {
    const bound = upperBound(alternative);
    for (const part of membersOf(bound)) {
      const receiver = bound.kind === 'union' ? part : alternative;
      const outcome = isMixed(part) ? 'open' : isObject(part) ? findIn(search, part, receiver, 0) : undefined;
      if (outcome === undefined) result.nonObjects.push(part);
      else if (typeof outcome === 'string') result[outcome].push(receiver);
      else result.found.push(outcome);
    }
  }
  const isExcused = type.kind === 'union' && type.lenient && result.found.length + result.open.length > 0;
  return isExcused ? { ...result, missing: [], nonObjects: [] } : result;
}

function isObject(type: Type): boolean {
  return className(type) !== undefined || type.kind === 'objectShape' || type.kind === 'intersection';
}

function className(type: Type): string | undefined {
  if (type.kind === 'object' || type.kind === 'enumCase') return type.name;
  return type.kind === 'callable' && type.isClosure ? 'Closure' : undefined;
}

function findIn<Member extends MemberInfo>(
  search: Search<Member>,
  type: Type,
  receiver: Type,
  depth: number,
): Result<Member> {
  const { from, kind, name } = search;
  if (type.kind === 'objectShape') return kind.inShape(type, name) ?? 'open';
  if (type.kind === 'intersection') return findInIntersection(search, type.members.map(upperBound), receiver, depth);
  const owner = className(type);
  // A duplicate or anonymous class shares its name with another, and its own code means itself.
  const info =
    owner === undefined
      ? undefined
      : owner === from.scope.class?.name
        ? from.scope.class
        : from.environment.codebase.findClass(owner);
  if (info === undefined) return 'open';
  const member = ownPrivate(search, info) ?? kind.declared(info, name);
  if (member) return !canAccess(from.scope, member) && kind.intercepts(info) ? 'open' : { member, receiver };
  return findUndeclared(search, info, receiver, depth);
}

/** Inside a class, its private member hides whatever a subclass declares under the same name. */
function ownPrivate<Member extends MemberInfo>(
  { from, kind, name }: Search<Member>,
  info: ClassInfo,
): Member | undefined {
  const caller = from.scope.class;
  const member = caller && caller !== info && info.isSubclassOf(caller.name) ? kind.declared(caller, name) : undefined;
  return member?.visibility === 'private' && member.owner === caller ? member : undefined;
}

function findInIntersection<Member extends MemberInfo>(
  search: Search<Member>,
  parts: readonly Type[],
  receiver: Type,
  depth: number,
): Result<Member> {
  let best: FoundMember<Member> | undefined;
  let isOpen = false;
  let byShape: 'open' | 'missing' | undefined;
  for (const part of parts) {
    if (part.kind === 'objectShape') byShape = search.kind.inShape(part, search.name) ?? byShape;
    if (part.kind === 'objectShape' || !isObject(part)) continue;
    const outcome = findIn(search, part, receiver, depth);
    if (outcome === 'open') isOpen = true;
    else if (outcome !== 'missing' && (best === undefined || (best.member.isAbstract && !outcome.member.isAbstract)))
      best = outcome;
  }
  return best ?? byShape ?? (isOpen || !parts.some((part) => className(part)) ? 'open' : 'missing');
}

function findUndeclared<Member extends MemberInfo>(
  search: Search<Member>,
  info: ClassInfo,
  receiver: Type,
  depth: number,
): Result<Member> {
  const { from, kind, name } = search;
  for (const extension of from.environment.extensions.members) {
    const member = kind.fromExtension(extension, memberQuery(from, info, receiver, name));
    if (member !== undefined) return member === 'open' ? member : { member, receiver };
  }
  let isOpen =
    info.hasUnknownAncestor ||
    info.classKind === 'trait' ||
    kind.intercepts(info) ||
    (kind.canBeDynamic && info.allowsDynamicProperties);
  for (const source of depth < MAX_MIXIN_DEPTH ? [...info.requirements, ...info.mixins] : []) {
    const type = substitute(source, bindingsOf(receiver, info.name), receiver);
    for (const part of membersOf(upperBound(type))) {
      const outcome = findIn(search, part, info.requirements.includes(source) ? receiver : part, depth + 1);
      if (typeof outcome !== 'string') return outcome;
      isOpen ||= outcome === 'open';
    }
  }
  return isOpen ? 'open' : 'missing';
}

function memberQuery(from: Viewpoint, info: ClassInfo, receiver: Type, name: string): MemberQuery {
  const findMethod = (type: Type, method: string): MethodInfo | undefined => {
    const [found] = lookupMethod(from, type, method).found;
    return found && methodOn(found.member, found.receiver);
  };
  return { class: info, receiver, name, codebase: from.environment.codebase, findMethod };
}
