import type { ClassInfo, ClassLike, Method, Range, RuleContext } from '../../src/plugin/index.js';
import { keywordRange } from './fault.js';

export const SUPERGLOBALS: ReadonlySet<string> = new Set(
  'GLOBALS _GET _POST _COOKIE _FILES _SERVER _ENV _REQUEST _SESSION'.split(' '),
);

export function isConstructor({ name }: Method): boolean {
  return name.name.toLowerCase() === '__construct';
}

export function classRange(node: ClassLike): Range {
  return node.name ?? node.parent ?? node.interfaces[0] ?? keywordRange(node, 'class');
}

export function kindWithArticle({ classKind }: Pick<ClassInfo, 'classKind'>): string {
  return `${classKind === 'interface' || classKind === 'enum' ? 'an' : 'a'} ${classKind}`;
}

/** The full name of a member of the class that the context is in; `member` is `meow()`, `$colour` or `LIVES`. */
export function memberName(member: string, { scope }: RuleContext): string {
  return `${scope.class?.fullName ?? ''}::${member}`;
}
