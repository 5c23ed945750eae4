import { CLOSURE, NEVER } from './constants.js';
import {
  makeCallable,
  makeEnumCase,
  makeIterable,
  makeObject,
  makeObjectShape,
  makeParameterReference,
  makeTemplate,
} from './intern.js';
import type { CallableType, ObjectType, ShapeProperty, TemplateType, Type } from './type.js';

const NONE: readonly never[] = [];

export function objectType(name: string, args: readonly Type[] = NONE, late: ObjectType['late'] = null): Type {
  return name === 'Closure' ? CLOSURE : makeObject(name, args, late);
}

export function enumCase(name: string, caseName: string): Type {
  return makeEnumCase(name, caseName);
}

export function objectShape(properties: readonly ShapeProperty[], methods: readonly string[] = NONE): Type {
  if (properties.some((property) => property.type === NEVER && !property.optional)) return NEVER;
  return makeObjectShape(properties, methods.length > 1 ? [...new Set(methods)].sort() : methods);
}

export function callableType(parts: Pick<CallableType, 'isClosure' | 'isPure' | 'signature'>): Type {
  return makeCallable(parts.isClosure, parts.isPure, parts.signature);
}

export function iterableOf(key: Type, value: Type): Type {
  return makeIterable(key, value);
}

export function templateType(name: string, owner: string, bound: Type): TemplateType {
  return makeTemplate(name, owner, bound);
}

/** The same template, known to lie within another bound. */
export function withBound(template: TemplateType, bound: Type): Type {
  if (bound === template.bound) return template;
  return bound === NEVER ? NEVER : makeTemplate(template.name, template.owner, bound);
}

export function isSameTemplate(a: TemplateType, b: Type): b is TemplateType {
  return b.kind === 'template' && a.name === b.name && a.owner === b.owner;
}

/** `name` comes without its `$`. */
export function parameterReference(name: string): Type {
  return makeParameterReference(name.startsWith('$') ? name.slice(1) : name);
}
