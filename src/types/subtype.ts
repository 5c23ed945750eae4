import { entryAt, findEntry, keyType, arrayOf } from './arrays.js';
import { ancestorArguments, classNamedBy, coveredInterfaces, isInstanceOf, isNamed, propertyOf } from './classes.js';
import { INT_MAX, INT_MIN, MIXED, NEVER, OBJECT, UNKNOWN } from './constants.js';
import { hierarchy } from './hierarchy.js';
import { iterableKey, iterableValue } from './iteration.js';
import { everyMember } from './members.js';
import { memoisePair } from './memo.js';
import { isSameTemplate, objectType, withBound } from './objects.js';
import { upperBound } from './query.js';
import { parameterAt, signatureOf } from './signatures.js';
import {
  StringTrait,
  type ArrayType,
  type CallableSignature,
  type CallableType,
  type IntType,
  type ObjectShapeType,
  type ObjectType,
  type StringType,
  type Type,
  type UnionType,
} from './type.js';

function isIntCovered(int: IntType, members: readonly Type[]): boolean {
  let next = int.min ?? INT_MIN;
  for (const member of members) {
    if (member.kind !== 'int' || (member.max ?? INT_MAX) < next) continue;
    if ((member.min ?? INT_MIN) > next) return false;
    next = (member.max ?? INT_MAX) + 1n;
    if (next > (int.max ?? INT_MAX)) return true;
  }
  return false;
}

function isInUnion(a: Type, b: UnionType): boolean {
  if (b.members.includes(a)) return true;
  if (a.kind === 'int') return isIntCovered(a, b.members);
  if (b.members.some((member) => isSubtype(a, member))) return true;
  if (a.kind === 'object' || a.kind === 'intersection')
    return coveredInterfaces(b.members).some((name) => isSubtype(a, objectType(name)));
  if (a.kind === 'iterable')
    return isSubtype(arrayOf(a.key, a.value), b) && isSubtype(objectType('Traversable', [a.key, a.value]), b);
  if (a.kind !== 'template') return a.kind === 'derived' && isSubtype(upperBound(a), b);
  return a.bound.kind === 'union'
    ? everyMember(a.bound, (part) => isSubtype(withBound(a, part), b))
    : isSubtype(a.bound, b);
}

function isSubstring(a: StringType, b: StringType): boolean {
  if (b.value !== null) return false;
  const missing = b.traits & ~a.traits;
  if (missing !== 0 && (missing !== StringTrait.Callable || a.value === null || signatureOf(a) === undefined))
    return false;
  if (b.classOf === null) return true;
  const named = classNamedBy(a);
  return named !== undefined && (b.classOf === OBJECT || isSubtype(named, b.classOf));
}

function isSubarray(a: ArrayType, b: ArrayType): boolean {
  if ((b.nonEmpty && !a.nonEmpty) || (b.isList && !a.isList)) return false;
  if (!isSubtype(a.restValue, b.restValue) || !isSubtype(a.restKey, b.restKey)) return false;
  return (
    b.entries.every((wanted, index) => {
      const entry = entryAt(a, wanted.key, index);
      return entry === undefined
        ? wanted.optional
        : (wanted.optional || !entry.optional) && isSubtype(entry.type, wanted.type);
    }) &&
    a.entries.every(
      (entry, index) =>
        findEntry(b, entry.key, index) !== undefined ||
        (isSubtype(entry.type, b.restValue) && isSubtype(keyType(entry.key), b.restKey)),
    )
  );
}

function isSubobject(a: Type, b: ObjectType): boolean {
  if (b.late !== null && (a.kind !== 'object' || a.late === null || (b.late === 'this' && a.late !== 'this')))
    return false;
  if (!isNamed(a) || !isInstanceOf(a.name, b.name)) return false;
  if (b.args.length === 0) return true;
  const args = ancestorArguments(a, b.name);
  const templates = hierarchy().findClass(b.name)?.templates;
  return b.args.every((wanted, index) => {
    const arg = args?.[index];
    const variance = templates?.[index]?.variance ?? 'invariant';
    if (arg === undefined) return variance === 'covariant' && isSubtype(MIXED, wanted);
    return (
      (variance === 'contravariant' || isSubtype(arg, wanted)) && (variance === 'covariant' || isSubtype(wanted, arg))
    );
  });
}

function hasShape(a: Type, b: ObjectShapeType): boolean {
  if (a.kind === 'callable') return a.isClosure && b === OBJECT;
  if (a.kind !== 'objectShape' && !isNamed(a)) return false;
  return (
    b.methods.every((name) =>
      a.kind === 'objectShape' ? a.methods.includes(name) : hierarchy().findClass(a.name)?.hasMethod(name),
    ) &&
    b.properties.every((wanted) => {
      const property = propertyOf(a, wanted.name);
      return property !== undefined && (wanted.optional || !property.optional) && isSubtype(property.type, wanted.type);
    })
  );
}

function isSubsignature(a: CallableSignature, b: CallableSignature): boolean {
  for (let index = 0; index < Math.max(a.parameters.length, b.parameters.length); index++) {
    const taken = parameterAt(a, index);
    const passed = parameterAt(b, index);
    if (taken === undefined) continue;
    const isAlwaysPassed = passed !== undefined && !passed.optional && !passed.variadic;
    if (!isAlwaysPassed && !taken.optional && !taken.variadic) return false;
    if (taken.byRef !== (passed?.byRef ?? false) || !isSubtype(passed?.type ?? MIXED, taken.type)) return false;
  }
  return isSubtype(a.returns, b.returns);
}

function isSubcallable(a: Type, b: CallableType): boolean {
  if ((b.isClosure && !(a.kind === 'callable' && a.isClosure)) || (b.isPure && !(a.kind === 'callable' && a.isPure)))
    return false;
  if (b.signature === null && (a.kind === 'callable' || (a.kind === 'string' && a.traits & StringTrait.Callable)))
    return true;
  const signature = signatureOf(a);
  return signature !== undefined && (b.signature === null || isSubsignature(signature, b.signature));
}

function computeSubtype(a: Type, b: Type): boolean {
  if (a.kind === 'union') return a.members.every((member) => isSubtype(member, b));
  if (b.kind === 'union') return isInUnion(a, b);
  if (b.kind === 'intersection') return b.members.every((member) => isSubtype(a, member));
  if (a.kind === 'intersection') return a.members.some((member) => isSubtype(member, b));
  if (a.kind === 'template') return isSubtype(a.bound, isSameTemplate(a, b) ? b.bound : b);
  if (a.kind === 'derived') return isSubtype(upperBound(a), b);
  switch (b.kind) {
    case 'string':
      return a.kind === 'string' && isSubstring(a, b);
    case 'array':
      return a.kind === 'array' && isSubarray(a, b);
    case 'object':
      return isSubobject(a, b);
    case 'objectShape':
      return hasShape(a, b);
    case 'callable':
      return isSubcallable(a, b);
    case 'resource':
      return a.kind === 'resource' && b.state === null;
    case 'iterable':
      return (
        (a.kind === 'array' || a.kind === 'iterable' || (isNamed(a) && isInstanceOf(a.name, 'Traversable'))) &&
        isSubtype(iterableValue(a), b.value) &&
        isSubtype(iterableKey(a), b.key)
      );
    default:
      return false;
  }
}

const memoisedSubtype = memoisePair(computeSubtype);

/** Strict and transitive: every value of `a` is a value of `b`. */
export function isSubtype(a: Type, b: Type): boolean {
  if (a === b || b === MIXED || b === UNKNOWN || a === NEVER) return true;
  switch (a.kind) {
    case 'mixed':
    case 'unknown':
      return false;
    case 'null':
    case 'bool':
    case 'void':
      return b.kind === 'union' && b.members.includes(a);
    case 'float':
      if (b.kind !== 'union') return b.kind === 'float' && b.value === null;
      break;
    case 'int':
      if (b.kind !== 'union')
        return (
          b.kind === 'int' &&
          (b.min === null || (a.min ?? INT_MIN) >= b.min) &&
          (b.max === null || (a.max ?? INT_MAX) <= b.max)
        );
      break;
    case 'string':
      if (b.kind === 'string' && b.classOf === null && (b.traits & StringTrait.Callable) === 0)
        return isSubstring(a, b);
      break;
  }
  return memoisedSubtype(a, b);
}
