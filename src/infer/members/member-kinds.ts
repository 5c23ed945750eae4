// How the look-up of methods, properties and constants differs.
import type { ClassConstantInfo, ClassInfo, MethodInfo, PropertyInfo } from '../../codebase/symbols.js';
import { isMixed, type ObjectShapeType } from '../../types/index.js';
import type { MemberExtension, MemberQuery } from '../extensions.js';

export interface MemberKind<Member> {
  declared(info: ClassInfo, name: string): Member | undefined;
  fromExtension(extension: MemberExtension, query: MemberQuery): Member | 'open' | undefined;
  /** Whether the class catches uses of members that are missing or out of reach. */
  intercepts(info: ClassInfo): boolean;
  inShape(shape: ObjectShapeType, name: string): 'open' | 'missing' | undefined;
  readonly canBeDynamic: boolean;
}

export const METHOD: MemberKind<MethodInfo> = {
  declared: (info, name) => info.findMethod(name),
  fromExtension: (extension, query) => extension.method?.(query),
  intercepts: (info) => info.hasMethod('__call') && !info.seals('methods'),
  inShape: (shape, name) => (shape.methods.includes(name.toLowerCase()) ? 'open' : undefined),
  canBeDynamic: false,
};

export const STATIC_METHOD: MemberKind<MethodInfo> = {
  ...METHOD,
  intercepts: (info) => (info.hasMethod('__callStatic') || info.hasMethod('__call')) && !info.seals('methods'),
};

export const PROPERTY: MemberKind<PropertyInfo> = {
  declared: (info, name) => info.findProperty(name),
  fromExtension: (extension, query) => extension.property?.(query),
  intercepts: (info) => info.hasMethod('__get') && !info.seals('properties'),
  inShape: ({ properties }, name) => {
    if (properties.some((property) => property.name === name)) return 'open';
    // A shape that `property_exists` made says nothing of the other properties.
    return properties.some(({ type }) => !isMixed(type)) ? 'missing' : undefined;
  },
  canBeDynamic: true,
};

export const WRITTEN_PROPERTY: MemberKind<PropertyInfo> = {
  ...PROPERTY,
  intercepts: (info) => (info.hasMethod('__set') || info.hasMethod('__get')) && !info.seals('properties'),
  inShape: (shape, name) => (PROPERTY.inShape(shape, name) === undefined ? undefined : 'open'),
};

export const CONSTANT: MemberKind<ClassConstantInfo> = {
  declared: (info, name) => info.findConstant(name),
  fromExtension: () => undefined,
  intercepts: () => false,
  inShape: () => undefined,
  canBeDynamic: false,
};
