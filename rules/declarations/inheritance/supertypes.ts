import type {
  ClassInfo,
  ClassLike,
  MemberInfo,
  MethodInfo,
  Name,
  RuleContext,
  Statement,
  Visitors,
} from '../../../src/plugin/index.js';

/** A class that a declaration extends, implements or uses. */
export interface Supertype {
  readonly link: 'parent' | 'interface' | 'trait';
  readonly name: Name;
  readonly info: ClassInfo;
}

export interface Heir {
  readonly node: ClassLike;
  readonly info: ClassInfo;
  /** Those that it names and that exist, in the order that PHP takes members from them. */
  readonly supertypes: readonly Supertype[];
}

export function traitNames({ members }: ClassLike): readonly Name[] {
  return members.flatMap((member) => (member.kind === 'TraitUse' ? member.traits : []));
}

/** Visits each class that has a known supertype. */
export function onHeirs(visit: (heir: Heir, context: RuleContext) => void): Visitors {
  return {
    ClassLike(node, context): void {
      const heir = heirOf(node, context);
      if (heir?.supertypes.length) visit(heir, context);
    },
  };
}

/** A class that is declared once for each version of PHP or of a library need not fit the version that we see. */
function isForOtherVersions(node: ClassLike, context: RuleContext): boolean {
  const parent = context.parentOf(node);
  const choice = parent?.kind === 'IfBranch' ? context.parentOf(parent) : parent;
  if (choice?.kind !== 'If') return false;
  const bodies = [...choice.branches.map(({ body }) => body), choice.else ?? []];
  const isTwin = (other: Statement): boolean =>
    other !== node && other.kind === 'ClassLike' && other.fullName === node.fullName;
  return context.reachOf(node) !== 'live' || bodies.some((body) => body.some(isTwin));
}

export function heirOf(node: ClassLike, context: RuleContext): Heir | undefined {
  const { codebase, scope } = context;
  const info = scope.class;
  if (!info || isForOtherVersions(node, context)) return undefined;
  const supertypes: Supertype[] = [];
  // Of several declarations with one name, the class knows which is its own.
  const add = (link: Supertype['link'], name: Name, linked: readonly ClassInfo[]): void => {
    const found = codebase.findClass(name.name);
    if (found) supertypes.push({ link, name, info: linked.find((each) => each.name === found.name) ?? found });
  };
  for (const name of traitNames(node)) add('trait', name, info.traits);
  if (node.parent) add('parent', node.parent, info.parent ? [info.parent] : []);
  for (const name of node.interfaces) add('interface', name, info.interfaces);
  return { node, info, supertypes };
}

/** The member that PHP sees, which a PHPDoc tag may hide. */
export function realMember<Member extends MemberInfo>(
  owner: ClassInfo,
  find: (owner: ClassInfo) => Member | undefined,
): Member | undefined {
  const member = find(owner);
  if (!member?.isMagic) return member;
  const { traits, parent, interfaces } = member.owner;
  const above = [...traits, ...(parent ? [parent] : []), ...(member.owner === owner ? interfaces : [])];
  const hidden = [...(owner.parent && member.owner !== owner ? [owner.parent] : []), ...above].flatMap(
    (each) => realMember(each, find) ?? [],
  );
  return hidden.find(({ isAbstract }) => !isAbstract) ?? hidden[0];
}

export function realMethod(owner: ClassInfo, name: string): MethodInfo | undefined {
  return realMember(owner, (each) => each.findMethod(name));
}

export function isSoundLink({ link, info }: Supertype): boolean {
  return info.classKind === (link === 'parent' ? 'class' : link);
}
