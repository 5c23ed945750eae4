import { NEVER } from './constants.js';
import { makeUnion } from './intern.js';
import type { Answer, Type } from './type.js';
import { lenient, unionOf } from './union.js';

const NO_MEMBERS: readonly Type[] = [];

export function membersOf(type: Type): readonly Type[] {
  return type.kind === 'union' ? type.members : type === NEVER ? NO_MEMBERS : [type];
}

export function membersOfKind<Kind extends Type['kind']>(type: Type, kind: Kind): Extract<Type, { kind: Kind }>[] {
  return membersOf(type).filter((member): member is Extract<Type, { kind: Kind }> => member.kind === kind);
}

export function isLenient(type: Type): boolean {
  return type.kind === 'union' && type.lenient;
}

export function mapMembers(type: Type, change: (member: Type) => Type): Type {
  if (type.kind !== 'union') return type === NEVER ? type : change(type);
  let changed: Type[] | undefined;
  let index = 0;
  for (const member of type.members) {
    const next = change(member);
    if (next !== member) changed ??= type.members.slice(0, index);
    changed?.push(next);
    index++;
  }
  if (changed === undefined) return type;
  return type.lenient ? lenient(unionOf(changed)) : unionOf(changed);
}

export function filterMembers(type: Type, keep: (member: Type) => boolean): Type {
  if (type.kind !== 'union') return type === NEVER || keep(type) ? type : NEVER;
  const kept = type.members.filter((member) => keep(member));
  if (kept.length === type.members.length) return type;
  return kept.length > 1 ? makeUnion(kept, type.lenient) : (kept[0] ?? NEVER);
}

export function someMember(type: Type, test: (member: Type) => boolean): boolean {
  if (type.kind !== 'union') return type !== NEVER && test(type);
  for (const member of type.members) if (test(member)) return true;
  return false;
}

export function everyMember(type: Type, test: (member: Type) => boolean): boolean {
  return type.kind === 'union' ? type.members.every((member) => test(member)) : type === NEVER || test(type);
}

/** The answer that all items give, or 'maybe' when they differ or there are none. */
export function unanimous<Item>(items: readonly Item[], ask: (item: Item) => Answer): Answer {
  let result: Answer | undefined;
  for (const item of items) {
    const answer = ask(item);
    if (answer === 'maybe' || (result !== undefined && answer !== result)) return 'maybe';
    result = answer;
  }
  return result ?? 'maybe';
}
