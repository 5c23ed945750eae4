import { findEntry, isSealed } from './arrays.js';
import { bindingsOf, classNamedBy, isNamed } from './classes.js';
import { hierarchy } from './hierarchy.js';
import { mapSignature } from './map-type.js';
import { stringValue } from './query.js';
import { stringLiteral } from './scalars.js';
import { substitute } from './substitute.js';
import type { CallableParameter, CallableSignature, Type } from './type.js';

const FUNCTION_NAME = /^\\?([A-Za-z_\x80-\xff][\w\\\x80-\xff]*)(?:::([\w\x80-\xff]+))?$/;

/** The parameter that takes the argument at this position. */
export function parameterAt(signature: CallableSignature, index: number): CallableParameter | undefined {
  const last = signature.parameters.at(-1);
  return signature.parameters[index] ?? (last?.variadic ? last : undefined);
}

export function signatureOfMethod(receiver: Type, method: string): CallableSignature | undefined {
  const object = receiver.kind === 'string' ? classNamedBy(receiver) : receiver;
  if (object === undefined || !isNamed(object)) return undefined;
  const signature = hierarchy().findClass(object.name)?.methodSignature(method);
  if (signature === undefined) return undefined;
  const bindings = bindingsOf(object, object.name);
  return mapSignature(signature, (type) => substitute(type, bindings, object));
}

/** The signature of a callable, an invokable object, `'function'`, `'A::method'` or `[$object, 'method']`. */
export function signatureOf(type: Type): CallableSignature | undefined {
  switch (type.kind) {
    case 'callable':
      return type.signature ?? undefined;
    case 'object':
    case 'enumCase':
      return signatureOfMethod(type, '__invoke');
    case 'template':
      return signatureOf(type.bound);
    case 'intersection':
      return type.members.map(signatureOf).find((signature) => signature !== undefined);
    case 'string': {
      const [, name, method] = FUNCTION_NAME.exec(type.value ?? '') ?? [];
      if (name === undefined) return undefined;
      return method === undefined
        ? hierarchy().functionSignature(name)
        : signatureOfMethod(stringLiteral(name), method);
    }
    case 'array': {
      const receiver = findEntry(type, 0n);
      const method = findEntry(type, 1n);
      if (type.entries.length !== 2 || !isSealed(type) || receiver?.optional !== false || method?.optional !== false)
        return undefined;
      const name = stringValue(method.type);
      return name === undefined ? undefined : signatureOfMethod(receiver.type, name);
    }
    default:
      return undefined;
  }
}
