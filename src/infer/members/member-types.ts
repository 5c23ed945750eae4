import type { MemberInfo, MethodInfo, PropertyInfo } from '../../codebase/symbols.js';
import {
  bindingsOf,
  finiteValues,
  merge,
  NEVER,
  stringLiteral,
  substitute,
  type Type,
  UNKNOWN,
  upperBound,
} from '../../types/index.js';
import type { MemberLookup } from '../facts.js';
import type { Frame } from '../frame.js';
import { unresolvedType } from './class-references.js';

/** A type from a member's declaration, with its class's templates and `static` as the receiver has them. */
export function memberTypeOn(type: Type, member: MemberInfo, receiver: Type): Type {
  return type.isOpen ? substitute(type, bindingsOf(upperBound(receiver), member.owner.name), receiver) : type;
}

/** A copy of the method whose types no longer depend on the receiver. */
export function methodOn(method: MethodInfo, receiver: Type): MethodInfo {
  const parameters = method.parameters.map((parameter) =>
    withFields(parameter, { type: memberTypeOn(parameter.type, method, receiver) }),
  );
  return withFields(method, {
    parameters,
    returns: withFields(method.returns, { type: memberTypeOn(method.returns.type, method, receiver) }),
  });
}

/** A symbol with some fields changed. Symbols resolve their fields lazily, through getters, which a spread would lose. */
export function withFields<Info extends object>(info: Info, fields: Partial<Info>): Info {
  return new Proxy(info, {
    get: (target, key): unknown => Reflect.get(Object.hasOwn(fields, key) ? fields : target, key),
  });
}

export function propertyTypeOf(frame: Frame, { found, open }: MemberLookup<PropertyInfo>, name: string): Type {
  let type: Type = NEVER;
  for (const { member, receiver } of found) {
    type = merge(
      type,
      enumPropertyType(frame, member, receiver) ?? memberTypeOn(frame.declared(member, member), member, receiver),
    );
  }
  for (const receiver of open)
    type = merge(type, shapePropertyType(upperBound(receiver), name) ?? unresolvedType([receiver]));
  return found.length + open.length === 0 ? UNKNOWN : type;
}

function enumPropertyType(frame: Frame, { name }: PropertyInfo, receiver: Type): Type | undefined {
  if (name !== 'name' && name !== 'value') return undefined;
  return finiteValues(receiver)?.reduce<Type>((all, item) => {
    if (item.kind !== 'enumCase') return all;
    return merge(
      all,
      name === 'name'
        ? stringLiteral(item.caseName)
        : (frame.codebase.findClass(item.name)?.enumCaseValue(item.caseName) ?? UNKNOWN),
    );
  }, NEVER);
}

function shapePropertyType(type: Type, name: string): Type | undefined {
  const shape = type.kind === 'intersection' ? type.members.find((part) => part.kind === 'objectShape') : type;
  return shape?.kind === 'objectShape' ? shape.properties.find((property) => property.name === name)?.type : undefined;
}
