/** Members that have no declaration in code: those of enums, and those that PHPDoc tags declare. */
import { type DocTag, type TagOf, tagsOf, type TypeNode } from '../phpdoc/index.js';
import type { Expression } from '../syntax/ast/index.js';
import type { ClassSymbol } from './class-symbol.js';
import { NO_SUMMARY } from './collect/body-summary.js';
import {
  type ClassDeclaration,
  type Doc,
  Flag,
  type Hint,
  type ParameterDeclaration,
  type PropertyDeclaration,
  type RoutineDeclaration,
} from './declarations.js';
import type { Membership } from './membership.js';
import { GLOBAL_SCOPE } from './type-scope.js';

/** Past this many cases, `cases()` is a plain list, since a tuple that long only costs time. */
const MAX_LISTED_CASES = 64;
const NULL_LITERAL: Expression = { kind: 'NullLiteral', id: 0, start: 0, end: 0 };

function docOf(text: string): Doc {
  return { text, scope: GLOBAL_SCOPE };
}

function parameter(name: string, flags: number, hint: Hint | null, value: Expression | null): ParameterDeclaration {
  return { name, flags, doc: null, attributes: [], hint, default: value };
}

function method(
  name: string,
  flags: number,
  parameters: ParameterDeclaration[],
  returnHint: Hint | null,
  doc: Doc | null,
): RoutineDeclaration {
  return { name, flags, doc, attributes: [], start: -1, parameters, returnHint, ...NO_SUMMARY };
}

function property(name: string, flags: number, hint: Hint | null, doc: Doc | null): PropertyDeclaration {
  return { name, flags, doc, attributes: [], hint, setHint: null, default: null };
}

export function withEnumMembers(declaration: ClassDeclaration): ClassDeclaration {
  const { backingHint } = declaration;
  const cases = declaration.constants.filter(({ flags }) => flags & Flag.EnumCase).map(({ name }) => name);
  const all =
    cases.length > MAX_LISTED_CASES ? 'non-empty-list<self>' : `array{${cases.map((name) => `self::${name}`).join()}}`;
  const names = cases.map((name) => `'${name}'`).join('|') || 'string';
  const methods = [method('cases', Flag.Static, [], 'array', docOf(`@pure\n@return ${all}`))];
  const properties = [property('name', Flag.Readonly, 'string', docOf(`@var ${names}`))];
  if (backingHint !== null) {
    const parameters = [parameter('value', 0, 'int|string', null)];
    methods.push(method('from', Flag.Static, parameters, 'self', docOf('@pure\n@return self')));
    methods.push(method('tryFrom', Flag.Static, parameters, 'self|null', docOf('@pure\n@return ?self')));
    properties.push(
      property('value', Flag.Readonly, backingHint, cases.length > 0 ? docOf('@var value-of<self>') : null),
    );
  }
  return { ...declaration, methods: [...declaration.methods, ...methods], properties };
}

function tagsOfMethod(tag: TagOf<'method'>, names: readonly string[]): DocTag[] {
  const head = { written: tag.written, offset: tag.offset, end: tag.end, priority: tag.priority };
  const returns = (type: TypeNode): DocTag => ({ ...head, kind: 'return', type });
  return [
    ...tag.templates.map((template): DocTag => ({ ...head, kind: 'template', variance: 'invariant', ...template })),
    ...tag.parameters.map(({ type, variadic }, index): DocTag => ({
      ...head,
      kind: 'param',
      type,
      variable: names[index] ?? '',
      variadic,
    })),
    ...(tag.returns ? [returns(tag.returns)] : []),
  ];
}

/** `name` is in lower case. */
export function magicMethod(owner: ClassSymbol, name: string): Membership<RoutineDeclaration> | undefined {
  const tag = tagsOf(owner.docs, 'method').find((candidate) => candidate.name.toLowerCase() === name);
  if (!tag) return undefined;
  const parameters = tag.parameters.map((node, index) => {
    const flags =
      (node.optional ? Flag.Optional : 0) | (node.variadic ? Flag.Variadic : 0) | (node.byRef ? Flag.ByRef : 0);
    return parameter(node.name || `arg${index + 1}`, flags, null, node.defaultsToNull ? NULL_LITERAL : null);
  });
  const tags = tagsOfMethod(
    tag,
    parameters.map((each) => each.name),
  );
  // Empty parentheses often mean only that nobody wrote the parameters down.
  const flags = (tag.isStatic ? Flag.Static : 0) | (parameters.length === 0 ? Flag.ReadsExtraArguments : 0);
  return { owner, declaration: method(tag.name, flags, parameters, null, null), magicDocs: { ...owner.docs, tags } };
}

function propertyTags(owner: ClassSymbol): TagOf<'property' | 'property-read' | 'property-write'>[] {
  return (['property', 'property-read', 'property-write'] as const).flatMap((kind) => tagsOf(owner.docs, kind));
}

export function magicProperty(owner: ClassSymbol, name: string): Membership<PropertyDeclaration> | undefined {
  const tags = propertyTags(owner).filter((tag) => tag.variable === name);
  return tags.length > 0
    ? { owner, declaration: property(name, 0, null, null), magicDocs: { ...owner.docs, tags } }
    : undefined;
}

export function magicNames(owner: ClassSymbol, of: 'method' | 'property'): string[] {
  if (of === 'method') return tagsOf(owner.docs, 'method').map(({ name }) => name);
  return propertyTags(owner).flatMap(({ variable }) => variable ?? []);
}
