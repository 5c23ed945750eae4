// Converts between the signatures of declarations and those of callable types.
import type { FunctionInfo, MethodInfo, Signature } from '../../codebase/symbols.js';
import {
  type CallableParameter,
  type CallableSignature,
  callableType,
  CLOSURE,
  MIXED,
  type Type,
  unionOf,
} from '../../types/index.js';
import type { FoundMember } from '../facts.js';
import type { Frame } from '../frame.js';
import { methodOn } from '../members/member-types.js';

export function toCallableSignature(
  frame: Frame,
  signature: Signature,
  symbol?: FunctionInfo | MethodInfo,
): CallableSignature {
  const parameters: CallableParameter[] = signature.parameters.map((parameter) => {
    const { name, optional, variadic, byRef } = parameter;
    return { name, type: frame.declared(parameter, symbol), optional, variadic, byRef };
  });
  if (signature.readsExtraArguments && !parameters.at(-1)?.variadic)
    parameters.push({ name: '', type: MIXED, optional: true, variadic: true, byRef: false });
  return {
    parameters,
    returns: frame.declared(signature.returns, symbol),
    templates: signature.templates.map(({ type }) => type),
  };
}

export function fromCallableSignature({ parameters, returns, templates }: CallableSignature): Signature {
  return {
    parameters: parameters.map((parameter) => ({
      ...parameter,
      nativeType: null,
      docType: parameter.type,
      prefersRef: false,
      default: null,
      outType: null,
      closureThis: null,
    })),
    returns: { type: returns, nativeType: null, docType: returns },
    returnsRef: false,
    templates: templates.map((type) => ({ type, variance: 'invariant', default: null })),
    assertions: [],
    selfOut: null,
    requiredThis: null,
    purity: null,
    isGenerator: false,
    readsExtraArguments: false,
    acceptsNamedArguments: true,
  };
}

/** The type of `name(...)`. */
export function closureOf(frame: Frame, symbol: FunctionInfo | MethodInfo): Type {
  return callableType({
    isClosure: true,
    isPure: symbol.purity === 'pure',
    signature: toCallableSignature(frame, symbol, symbol),
  });
}

export function closureOfMethods(frame: Frame, found: readonly FoundMember<MethodInfo>[]): Type {
  return found.length === 0
    ? CLOSURE
    : unionOf(found.map(({ member, receiver }) => closureOf(frame, methodOn(member, receiver))));
}
