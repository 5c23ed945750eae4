import { arrayType } from './arrays.js';
import { derived } from './derived.js';
import { intersect } from './intersect.js';
import { mapMembers } from './members.js';
import { callableType, iterableOf, objectShape, objectType, withBound } from './objects.js';
import { classString, stringWith } from './scalars.js';
import type { CallableSignature, Type } from './type.js';

export function mapSignature(signature: CallableSignature, change: (type: Type) => Type): CallableSignature {
  return {
    parameters: signature.parameters.map((parameter) => ({ ...parameter, type: change(parameter.type) })),
    returns: change(signature.returns),
    templates: signature.templates,
  };
}

/** Rebuilds a type with `change` applied to each direct child. */
export function mapType(type: Type, change: (child: Type) => Type): Type {
  const each = (children: readonly Type[]): Type[] => children.map((child) => change(child));
  switch (type.kind) {
    case 'union':
      return mapMembers(type, change);
    case 'intersection':
      return each(type.members).reduce((a, b) => intersect(a, b));
    case 'array':
      return arrayType({
        entries: type.entries.map(({ key, type: value, optional }) => ({ key, type: change(value), optional })),
        restKey: change(type.restKey),
        restValue: change(type.restValue),
        isList: type.isList,
        nonEmpty: type.nonEmpty,
      });
    case 'iterable':
      return iterableOf(change(type.key), change(type.value));
    case 'object':
      return type.args.length === 0 ? type : objectType(type.name, each(type.args), type.late);
    case 'objectShape':
      return objectShape(
        type.properties.map((property) => ({ ...property, type: change(property.type) })),
        type.methods,
      );
    case 'string':
      return type.classOf === null ? type : intersect(classString(change(type.classOf)), stringWith(type.traits));
    case 'callable':
      return type.signature === null
        ? type
        : callableType({ ...type, signature: mapSignature(type.signature, change) });
    case 'template':
      return withBound(type, change(type.bound));
    case 'derived':
      return derived(type.operation, each(type.operands));
    default:
      return type;
  }
}

export function childrenOf(type: Type): readonly Type[] {
  switch (type.kind) {
    case 'union':
    case 'intersection':
      return type.members;
    case 'array':
      return [...type.entries.map((entry) => entry.type), type.restKey, type.restValue];
    case 'iterable':
      return [type.key, type.value];
    case 'object':
      return type.args;
    case 'objectShape':
      return type.properties.map((property) => property.type);
    case 'string':
      return type.classOf === null ? [] : [type.classOf];
    case 'callable':
      return type.signature === null
        ? []
        : [...type.signature.parameters.map((parameter) => parameter.type), type.signature.returns];
    case 'template':
      return [type.bound];
    case 'derived':
      return type.operands;
    default:
      return [];
  }
}

/** Whether the test holds for the type or for anything inside it. */
export function containsType(type: Type, test: (part: Type) => boolean): boolean {
  return test(type) || childrenOf(type).some((child) => containsType(child, test));
}
