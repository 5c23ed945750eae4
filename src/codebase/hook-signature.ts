import type { PropertyHook } from '../syntax/ast/index.js';
import { VOID } from '../types/index.js';
import type { ClassSymbol } from './class-symbol.js';
import { declaredType } from './combine.js';
import type { ParameterInfo, Signature } from './symbols.js';

/** Adds what a hook leaves unwritten: `get` returns the property's type, and `set` takes it as `$value`. */
export function hookSignature(node: PropertyHook, owner: ClassSymbol, written: Signature): Signature {
  const declaration = owner.declaration.properties.find(({ hookStarts }) => hookStarts?.includes(node.start));
  const property = declaration && owner.findProperty(declaration.name);
  if (!property) return written;
  const { type, nativeType, docType } = property;
  if (node.name.name.toLowerCase() === 'get') {
    return { ...written, returns: declaredType(nativeType, written.returns.docType ?? docType) };
  }
  const [own] = written.parameters;
  const value: ParameterInfo = {
    name: own?.name ?? 'value',
    type,
    nativeType,
    docType,
    optional: false,
    variadic: false,
    byRef: false,
    prefersRef: false,
    default: null,
    outType: null,
    closureThis: null,
  };
  const saysMore = own && (own.docType !== null || own.nativeType !== nativeType);
  return { ...written, parameters: [saysMore ? own : value], returns: declaredType(VOID, null) };
}
