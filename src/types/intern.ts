// The raw makers. They intern what they are given and normalise nothing, so they stay inside this folder.
import { mix, mixAll, mixNumber, mixText } from './hash.js';
import type {
  ArrayEntry,
  ArrayType,
  CallableSignature,
  CallableType,
  DerivedType,
  EnumCaseType,
  FloatType,
  IntersectionType,
  IntType,
  IterableType,
  ObjectShapeType,
  ObjectType,
  ParameterReferenceType,
  ShapeProperty,
  StringType,
  TemplateType,
  Type,
  UnionType,
} from './type.js';

const table = new Map<number, Type>();

/** Children are interned already, so `same` compares them by identity. */
function intern<T extends Type>(candidate: T, same: (a: T, b: T) => boolean): T {
  for (let slot = candidate.hash; ; slot++) {
    const known = table.get(slot);
    if (known === undefined) {
      table.set(slot, candidate);
      return candidate;
    }
    if (known.kind === candidate.kind && same(known as T, candidate)) return known as T;
  }
}

export function sameItems<T>(a: readonly T[], b: readonly T[], same: (x: T, y: T) => boolean = Object.is): boolean {
  if (a.length !== b.length) return false;
  for (let index = 0; index < a.length; index++) if (!same(a[index] as T, b[index] as T)) return false;
  return true;
}

const isOpen = (type: Type): boolean => type.isOpen;

const sameInt = (a: IntType, b: IntType): boolean => a.min === b.min && a.max === b.max;
export function makeInt(min: bigint | null, max: bigint | null): IntType {
  return intern<IntType>({ kind: 'int', hash: mixNumber(mixNumber(101, min), max), isOpen: false, min, max }, sameInt);
}

const sameFloat = (a: FloatType, b: FloatType): boolean => Object.is(a.value, b.value);
export function makeFloat(value: number | null): FloatType {
  return intern<FloatType>({ kind: 'float', hash: mixNumber(102, value), isOpen: false, value }, sameFloat);
}

const sameString = (a: StringType, b: StringType): boolean =>
  a.value === b.value && a.traits === b.traits && a.classOf === b.classOf;
export function makeString(traits: number, classOf: Type | null): StringType {
  const hash = mix(mix(103, traits), classOf?.hash ?? 0);
  return intern<StringType>(
    { kind: 'string', hash, isOpen: classOf?.isOpen ?? false, value: null, traits, classOf },
    sameString,
  );
}

/** V8 copies shorter substrings by itself. */
const MIN_SLICED_LENGTH = 13;
const constantStrings = new Map<string, StringType>();
export function makeConstantString(value: string, traitsOf: (value: string) => number): StringType {
  let type = constantStrings.get(value);
  if (type === undefined) {
    // A slice of a source file would keep the whole file alive.
    const copy = value.length < MIN_SLICED_LENGTH ? value : (' ' + value).slice(1);
    type = {
      kind: 'string',
      hash: mixText(104, copy),
      isOpen: false,
      value: copy,
      traits: traitsOf(copy),
      classOf: null,
    };
    constantStrings.set(copy, type);
  }
  return type;
}

const sameEntry = (a: ArrayEntry, b: ArrayEntry): boolean =>
  a.type === b.type && a.key === b.key && a.optional === b.optional;
const sameArray = (a: ArrayType, b: ArrayType): boolean =>
  a.restKey === b.restKey &&
  a.restValue === b.restValue &&
  a.isList === b.isList &&
  a.nonEmpty === b.nonEmpty &&
  sameItems(a.entries, b.entries, sameEntry);
export function makeArray(
  entries: readonly ArrayEntry[],
  restKey: Type,
  restValue: Type,
  isList: boolean,
  nonEmpty: boolean,
): ArrayType {
  let hash = mix(mix(mix(105, (isList ? 2 : 0) + (nonEmpty ? 1 : 0)), restKey.hash), restValue.hash);
  let open = restKey.isOpen || restValue.isOpen;
  for (const { key, type, optional } of entries) {
    hash = mix(
      typeof key === 'string' ? mixText(hash, key) : mix(hash, Number(key) | 0),
      type.hash + (optional ? 1 : 0),
    );
    open ||= type.isOpen;
  }
  return intern<ArrayType>(
    { kind: 'array', hash, isOpen: open, entries, restKey, restValue, isList, nonEmpty },
    sameArray,
  );
}

const sameIterable = (a: IterableType, b: IterableType): boolean => a.key === b.key && a.value === b.value;
export function makeIterable(key: Type, value: Type): IterableType {
  const hash = mix(mix(106, key.hash), value.hash);
  return intern<IterableType>({ kind: 'iterable', hash, isOpen: key.isOpen || value.isOpen, key, value }, sameIterable);
}

const sameObject = (a: ObjectType, b: ObjectType): boolean =>
  a.name === b.name && a.late === b.late && sameItems(a.args, b.args);
export function makeObject(name: string, args: readonly Type[], late: ObjectType['late']): ObjectType {
  const hash = mixAll(mix(mixText(107, name), late?.length ?? 0), args);
  return intern<ObjectType>(
    { kind: 'object', hash, isOpen: late !== null || args.some(isOpen), name, args, late },
    sameObject,
  );
}

const sameCase = (a: EnumCaseType, b: EnumCaseType): boolean => a.name === b.name && a.caseName === b.caseName;
export function makeEnumCase(name: string, caseName: string): EnumCaseType {
  return intern<EnumCaseType>(
    { kind: 'enumCase', hash: mixText(mixText(108, name), caseName), isOpen: false, name, caseName },
    sameCase,
  );
}

const sameProperty = (a: ShapeProperty, b: ShapeProperty): boolean =>
  a.name === b.name && a.type === b.type && a.optional === b.optional;
const sameObjectShape = (a: ObjectShapeType, b: ObjectShapeType): boolean =>
  sameItems(a.properties, b.properties, sameProperty) && sameItems(a.methods, b.methods);
export function makeObjectShape(properties: readonly ShapeProperty[], methods: readonly string[]): ObjectShapeType {
  let hash = methods.reduce(mixText, 109);
  for (const { name, type, optional } of properties) hash = mix(mixText(hash, name), type.hash + (optional ? 1 : 0));
  const open = properties.some((property) => property.type.isOpen);
  return intern<ObjectShapeType>({ kind: 'objectShape', hash, isOpen: open, properties, methods }, sameObjectShape);
}

function sameSignature(a: CallableSignature | null, b: CallableSignature | null): boolean {
  if (a === null || b === null) return a === b;
  return (
    a.returns === b.returns &&
    sameItems(a.templates, b.templates) &&
    sameItems(
      a.parameters,
      b.parameters,
      (x, y) => sameProperty(x, y) && x.variadic === y.variadic && x.byRef === y.byRef,
    )
  );
}
const sameCallable = (a: CallableType, b: CallableType): boolean =>
  a.isClosure === b.isClosure && a.isPure === b.isPure && sameSignature(a.signature, b.signature);
export function makeCallable(isClosure: boolean, isPure: boolean, signature: CallableSignature | null): CallableType {
  let hash = mix(110, (isClosure ? 2 : 0) + (isPure ? 1 : 0));
  let open = false;
  if (signature !== null) {
    hash = mixAll(mix(hash, signature.returns.hash), signature.templates);
    open = signature.returns.isOpen;
    for (const { name, type, optional, variadic, byRef } of signature.parameters) {
      hash = mix(mix(mixText(hash, name), type.hash), (optional ? 4 : 0) + (variadic ? 2 : 0) + (byRef ? 1 : 0));
      open ||= type.isOpen;
    }
  }
  return intern<CallableType>({ kind: 'callable', hash, isOpen: open, isClosure, isPure, signature }, sameCallable);
}

const sameTemplate = (a: TemplateType, b: TemplateType): boolean =>
  a.name === b.name && a.owner === b.owner && a.bound === b.bound;
export function makeTemplate(name: string, owner: string, bound: Type): TemplateType {
  const hash = mix(mixText(mixText(111, name), owner), bound.hash);
  return intern<TemplateType>({ kind: 'template', hash, isOpen: true, name, owner, bound }, sameTemplate);
}

export function makeParameterReference(name: string): ParameterReferenceType {
  return intern<ParameterReferenceType>(
    { kind: 'parameter', hash: mixText(112, name), isOpen: true, name },
    (a, b) => a.name === b.name,
  );
}

export function makeDerived(operation: DerivedType['operation'], operands: readonly Type[]): DerivedType {
  return intern<DerivedType>(
    { kind: 'derived', hash: mixAll(mixText(113, operation), operands), isOpen: true, operation, operands },
    (a, b) => a.operation === b.operation && sameItems(a.operands, b.operands),
  );
}

export function makeIntersection(members: readonly Type[]): IntersectionType {
  return intern<IntersectionType>(
    { kind: 'intersection', hash: mixAll(114, members), isOpen: members.some(isOpen), members },
    (a, b) => sameItems(a.members, b.members),
  );
}

const sameUnion = (a: UnionType, b: UnionType): boolean => a.lenient === b.lenient && sameItems(a.members, b.members);
export function makeUnion(members: readonly Type[], lenient: boolean): UnionType {
  return intern<UnionType>(
    { kind: 'union', hash: mixAll(lenient ? 115 : 116, members), isOpen: members.some(isOpen), members, lenient },
    sameUnion,
  );
}
