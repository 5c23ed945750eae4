import { ancestorArguments, isInstanceOf, isNamed, propertyOf } from './classes.js';
import { MIXED, NEVER } from './constants.js';
import { hierarchy, type ClassFacts } from './hierarchy.js';
import { inferTemplates } from './infer-templates.js';
import { makeIntersection } from './intern.js';
import { intersect } from './intersect.js';
import { objectShape, objectType } from './objects.js';
import { compareTypes } from './order.js';
import { templateKey } from './substitute.js';
import { isSubtype } from './subtype.js';
import type { IterableType, ObjectShapeType, ObjectType, Type } from './type.js';

export function isObjectLike(type: Type): boolean {
  return isNamed(type) || type.kind === 'objectShape';
}

/** The intersection of sides that cannot be fused. */
export function pair(...sides: Type[]): Type {
  return makeIntersection(sides.sort(compareTypes));
}

function isClosed(facts: ClassFacts | undefined): boolean {
  return facts !== undefined && !facts.hasUnknownAncestor && (facts.isFinal || facts.classKind === 'enum');
}

/** `Collection<int>` that turns out to be a `Stack` is a `Stack<int>`. */
function argumentsFromAncestor(child: ObjectType, ancestor: ObjectType): readonly Type[] {
  if (child.args.length > 0 || ancestor.args.length === 0) return child.args;
  const bindings = new Map<string, Type>();
  ancestorArguments(child, ancestor.name)?.forEach((arg, index) => {
    const given = ancestor.args[index];
    if (given !== undefined) inferTemplates(arg, given, bindings);
  });
  const templates = hierarchy().findClass(child.name)?.templates ?? [];
  if (!templates.some(({ type }) => (bindings.get(templateKey(type)) ?? MIXED) !== MIXED)) return [];
  return templates.map(({ type }) => bindings.get(templateKey(type)) ?? type.bound);
}

function intersectClasses(a: ObjectType, b: ObjectType): Type {
  const late = a.late === 'this' || b.late === 'this' ? 'this' : (a.late ?? b.late);
  if (isInstanceOf(a.name, b.name)) return objectType(a.name, argumentsFromAncestor(a, b), late);
  if (isInstanceOf(b.name, a.name)) {
    const child = objectType(b.name, argumentsFromAncestor(b, a), late);
    const saysAll = ancestorArguments(b, a.name)?.every((arg, index) => isSubtype(arg, a.args[index] ?? MIXED));
    return b.args.length === 0 || saysAll || isSubtype(child, a) ? child : pair(a, b);
  }
  const first = hierarchy().findClass(a.name);
  const second = hierarchy().findClass(b.name);
  if (first === undefined || second === undefined) return pair(a, b);
  if (first.classKind === 'trait' || second.classKind === 'trait') return pair(a, b);
  if (isClosed(first) || isClosed(second)) return NEVER;
  const isPlainClass = (facts: ClassFacts): boolean => facts.classKind === 'class' && !facts.hasUnknownAncestor;
  return isPlainClass(first) && isPlainClass(second) ? NEVER : pair(a, b);
}

function intersectShapes(a: ObjectShapeType, b: ObjectShapeType): Type {
  const properties = a.properties.map((own) => {
    const other = propertyOf(b, own.name);
    return other
      ? { name: own.name, type: intersect(own.type, other.type), optional: own.optional && other.optional }
      : own;
  });
  return objectShape(
    [...properties, ...b.properties.filter(({ name }) => propertyOf(a, name) === undefined)],
    [...a.methods, ...b.methods],
  );
}

function withIterable(object: Type, iterable: IterableType): Type {
  const isBare = iterable.key === MIXED && iterable.value === MIXED;
  const traversable = objectType('Traversable', isBare ? [] : [iterable.key, iterable.value]);
  if (object.kind !== 'object' || !isInstanceOf(object.name, 'Traversable')) return intersect(object, traversable);
  const refined = intersect(object, traversable);
  // Where the class's own arguments cannot carry the element types, the iterable stays beside it.
  return isSubtype(refined, iterable) ? refined : pair(object, iterable);
}

function withNamed(named: Type, other: Type): Type {
  if (!isNamed(named)) return NEVER;
  const facts = hierarchy().findClass(named.name);
  if (other.kind === 'objectShape') {
    if (isClosed(facts) && other.methods.some((name) => !facts?.hasMethod(name))) return NEVER;
    const clashes = other.properties.some(
      ({ name, type, optional }) => !optional && intersect(propertyOf(named, name)?.type ?? MIXED, type) === NEVER,
    );
    return clashes ? NEVER : pair(named, other);
  }
  if (other.kind === 'callable')
    return other.isClosure || (isClosed(facts) && !facts?.hasMethod('__invoke')) ? NEVER : pair(named, other);
  if (named.kind === 'object' && other.kind === 'object') return intersectClasses(named, other);
  // One of them is an enum case, which is a single value.
  const [single, wider] = named.kind === 'enumCase' ? [named, other] : [other, named];
  if (single.kind !== 'enumCase' || wider.kind !== 'object') return NEVER;
  return isInstanceOf(single.name, wider.name) ||
    (hierarchy().findClass(wider.name)?.classKind ?? 'trait') === 'trait' ||
    !isClosed(hierarchy().findClass(single.name))
    ? single
    : NEVER;
}

/** Both are objects, callables or iterables, and neither is a subtype of the other. */
export function intersectObjects(a: Type, b: Type): Type {
  if (b.kind === 'iterable') return a.kind === 'callable' ? (a.isClosure ? NEVER : pair(a, b)) : withIterable(a, b);
  if (a.kind === 'iterable') return intersectObjects(b, a);
  if (isNamed(a)) return withNamed(a, b);
  if (isNamed(b)) return withNamed(b, a);
  return a.kind === 'objectShape' && b.kind === 'objectShape' ? intersectShapes(a, b) : pair(a, b);
}
