// Builders for what a member extension returns.
import type { ClassInfo, DeclaredType, MemberInfo, MethodInfo, PropertyInfo } from '../codebase/symbols.js';
import { withFields } from '../infer/members/member-types.js';
import { MIXED, type Type } from '../types/index.js';

function promised(type: Type): DeclaredType {
  return { type, nativeType: null, docType: type };
}

function magicMember(owner: ClassInfo, name: string, fullName: string): MemberInfo {
  return {
    name,
    fullName,
    owner,
    origin: owner.origin,
    deprecation: null,
    internalTo: null,
    attributes: [],
    trait: null,
    visibility: 'public',
    isStatic: false,
    isAbstract: false,
    isFinal: false,
    isMagic: true,
  };
}

/** A public method that takes any arguments, and may be called statically too. */
export function magicMethod(owner: ClassInfo, name: string, returns: Type): MethodInfo {
  return {
    ...magicMember(owner, name, `${owner.name}::${name}()`),
    parameters: [
      {
        ...promised(MIXED),
        name: 'arguments',
        optional: true,
        variadic: true,
        byRef: false,
        prefersRef: false,
        default: null,
        outType: null,
        closureThis: null,
      },
    ],
    returns: promised(returns),
    returnsRef: false,
    templates: [],
    assertions: [],
    selfOut: null,
    requiredThis: null,
    purity: null,
    isGenerator: false,
    readsExtraArguments: false,
    acceptsNamedArguments: true,
    hasTentativeReturn: false,
    writesProperties: [],
    callsMethods: [],
  };
}

/** A real method as `__call` or `__callStatic` passes it on, with another return type if one is given. */
export function forwardedMethod(method: MethodInfo, returns: Type = method.returns.type): MethodInfo {
  return withFields(method, { isMagic: true, isAbstract: false, returns: promised(returns) });
}

/** A public property. */
export function magicProperty(owner: ClassInfo, name: string, type: Type, writeType: Type = type): PropertyInfo {
  return {
    ...magicMember(owner, name, `${owner.name}::$${name}`),
    ...promised(type),
    writeType,
    setVisibility: 'public',
    isWriteOnly: false,
    readonly: null,
    isPromoted: false,
    default: null,
    hooks: null,
  };
}
