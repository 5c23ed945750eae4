// What the hierarchy says about object types.
import { hierarchy, type ClassFacts } from './hierarchy.js';
import { membersOf } from './members.js';
import { enumCase, objectType } from './objects.js';
import { upperBound } from './query.js';
import { substitute, templateKey, type Bindings } from './substitute.js';
import { MIXED } from './constants.js';
import type { EnumCaseType, ObjectType, ShapeProperty, StringType, Type } from './type.js';
import { unionOf } from './union.js';

export type NamedType = ObjectType | EnumCaseType;

const CLASS_NAME = /^\\?[A-Za-z_\x80-\xff][\w\\\x80-\xff]*$/;
const NO_BINDINGS: Bindings = new Map();

/** Interfaces that PHP lets only these classes, and their children, implement. */
export const SEALED_INTERFACES: ReadonlyMap<string, readonly string[]> = new Map([
  ['DateTimeInterface', ['DateTime', 'DateTimeImmutable']],
  ['Throwable', ['Error', 'Exception']],
]);

/** The sealed interfaces whose implementations are all among these members. */
export function coveredInterfaces(members: readonly Type[]): string[] {
  const covered: string[] = [];
  for (const [name, classes] of SEALED_INTERFACES) {
    if (
      classes.every((part) =>
        members.some((member) => member.kind === 'object' && member.name === part && member.late === null),
      )
    )
      covered.push(name);
  }
  return covered;
}

export function isNamed(type: Type): type is NamedType {
  return type.kind === 'object' || type.kind === 'enumCase';
}

/** It may be an instance of anything: its class or an ancestor is missing, or it is `$this` in a trait. */
export function isPartlyUnknown(type: Type): boolean {
  if (!isNamed(type)) return false;
  const facts = hierarchy().findClass(type.name);
  return facts === undefined || facts.hasUnknownAncestor || facts.classKind === 'trait';
}

export function isInstanceOf(name: string, ancestor: string): boolean {
  return name === ancestor || (hierarchy().findClass(name)?.isSubclassOf(ancestor) ?? false);
}

/** The instances of the class that a class-string, or a constant naming a known class, stands for. */
export function classNamedBy(string: StringType): Type | undefined {
  if (string.value === null) return string.classOf ?? undefined;
  if (!CLASS_NAME.test(string.value)) return undefined;
  const facts = hierarchy().findClass(string.value.startsWith('\\') ? string.value.slice(1) : string.value);
  return facts && objectType(facts.name);
}

/** The cases of an enum type; undefined for any other. */
export function casesOf(type: Type): Type[] | undefined {
  const facts = type.kind === 'object' ? hierarchy().findClass(type.name) : undefined;
  return facts?.classKind === 'enum' && facts.enumCases.length > 0
    ? facts.enumCases.map((name) => enumCase(facts.name, name))
    : undefined;
}

/** A missing argument becomes the template's default, else its bound. */
function bindArguments(facts: ClassFacts, args: readonly Type[]): Bindings {
  if (facts.templates.length === 0) return NO_BINDINGS;
  const bindings = new Map<string, Type>();
  facts.templates.forEach((template, index) => {
    bindings.set(
      templateKey(template.type),
      args[index] ?? substitute(template.default ?? template.type.bound, bindings),
    );
  });
  return bindings;
}

function argumentsOf(type: NamedType): readonly Type[] {
  return type.kind === 'object' ? type.args : [];
}

/** The arguments that a type gives an ancestor. A generic class that was given none leaves its own templates in them. */
export function ancestorArguments(type: NamedType, ancestor: string): readonly Type[] | undefined {
  const args = argumentsOf(type);
  const facts = hierarchy().findClass(type.name);
  if (facts === undefined) return type.name === ancestor ? args : undefined;
  if (facts.name === ancestor) {
    if (args.length === 0) return facts.templates.map((template) => template.type);
    return args.length >= facts.templates.length ? args : [...bindArguments(facts, args).values()];
  }
  const inherited = facts.ancestorArguments(ancestor);
  if (args.length === 0) return inherited;
  const bindings = bindArguments(facts, args);
  return inherited?.map((arg) => substitute(arg, bindings));
}

/** Like ancestorArguments, with defaults and bounds in place of what was not given. */
function closedArguments(type: Type, ancestor: string): readonly Type[] | undefined {
  if (type.kind === 'template') return closedArguments(type.bound, ancestor);
  if (type.kind === 'intersection') {
    const candidates = type.members.map((member) => closedArguments(member, ancestor));
    return (
      candidates.find((args) => args?.some((arg) => arg !== MIXED)) ?? candidates.find((args) => args !== undefined)
    );
  }
  if (!isNamed(type)) return undefined;
  const args = ancestorArguments(type, ancestor);
  if (args === undefined || !args.some((arg) => arg.isOpen)) return args;
  const facts = argumentsOf(type).length === 0 ? hierarchy().findClass(type.name) : undefined;
  const bindings = facts ? bindArguments(facts, []) : NO_BINDINGS;
  return args.map((arg) => substitute(arg, bindings, argumentsOf(type).length === 0 ? type : undefined));
}

/** The ancestor's templates as the object sees them. */
export function bindingsOf(object: Type, ancestorName: string): Bindings {
  const facts = hierarchy().findClass(ancestorName);
  if (facts === undefined || facts.templates.length === 0) return NO_BINDINGS;
  return bindArguments(facts, closedArguments(object, facts.name) ?? []);
}

/** Undefined when no member descends from the ancestor, or the ancestor has no such template. */
export function typeArgument(type: Type, ancestorName: string, index: number): Type | undefined {
  const found: Type[] = [];
  for (const member of membersOf(upperBound(type))) {
    const args = closedArguments(member, ancestorName);
    if (args === undefined) continue;
    const template = args[index] === undefined ? hierarchy().findClass(ancestorName)?.templates[index] : undefined;
    const arg = args[index] ?? template?.default ?? template?.type.bound;
    if (arg !== undefined) found.push(arg);
  }
  return found.length === 0 ? undefined : unionOf(found);
}

/** A public property of a named class, or a property of an object shape. */
export function propertyOf(type: Type, name: string): ShapeProperty | undefined {
  if (type.kind === 'objectShape') return type.properties.find((property) => property.name === name);
  if (!isNamed(type)) return undefined;
  const declared = hierarchy().findClass(type.name)?.publicPropertyType(name);
  return declared && { name, type: substitute(declared, bindingsOf(type, type.name), type), optional: false };
}
