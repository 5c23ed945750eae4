import { arrayOf, arrayType, shape } from './arrays.js';
import { bindingsOf, casesOf, classNamedBy, isNamed, typeArgument } from './classes.js';
import { ARRAY_KEY, MIXED, NEVER, OBJECT, STRING, UNKNOWN } from './constants.js';
import { hierarchy } from './hierarchy.js';
import { makeDerived } from './intern.js';
import { relate } from './intersect.js';
import { iterableKey, iterableValue } from './iteration.js';
import { containsType } from './map-type.js';
import { mapMembers, someMember } from './members.js';
import { offsetType } from './offsets.js';
import { stringValue, upperBound } from './query.js';
import { substitute } from './substitute.js';
import type { DerivedType, Type } from './type.js';
import { lenient, union, unionOf } from './union.js';

type Operation = DerivedType['operation'];

function isPlaceholder(type: Type): boolean {
  return type.kind === 'template' || type.kind === 'parameter' || type.kind === 'derived';
}

/** A scalar has no keys or values. That is a mistake in the doc, and must not make code look unreachable. */
function orUnknown(container: Type, part: Type): Type {
  return part === NEVER && container.kind !== 'array' && container.kind !== 'null' ? UNKNOWN : part;
}

function valueOf(member: Type): Type {
  if (member.kind === 'enumCase') return hierarchy().findClass(member.name)?.enumCaseValue(member.caseName) ?? UNKNOWN;
  const cases = casesOf(member);
  return cases ? unionOf(cases.map(valueOf)) : orUnknown(member, iterableValue(member));
}

/** A subclass may add properties, so only the shape of a final class is sealed. */
function propertiesOf(object: Type, visibility: string | undefined): Type {
  const facts = isNamed(object) ? hierarchy().findClass(object.name) : undefined;
  if (facts === undefined) return arrayOf(STRING, UNKNOWN);
  const bindings = bindingsOf(object, facts.name);
  const entries = facts
    .instanceProperties()
    .filter((property) => visibility === undefined || property.visibility === visibility)
    .map(({ name, type }) => ({ key: name, type: substitute(type, bindings, object), optional: false }));
  return facts.isFinal && !facts.hasUnknownAncestor
    ? shape(entries)
    : arrayType({ entries, restKey: STRING, restValue: MIXED, isList: false, nonEmpty: entries.length > 0 });
}

function evaluate(operation: Operation, operands: readonly Type[]): Type {
  const [subject = UNKNOWN, second = UNKNOWN, then = UNKNOWN, otherwise = UNKNOWN] = operands;
  const bound = upperBound(subject);
  if (operation === 'conditional') return bound === UNKNOWN ? lenient(union(then, otherwise)) : union(then, otherwise);
  return mapMembers(bound, (member) => {
    if (member === UNKNOWN) return member;
    switch (operation) {
      case 'keyOf':
        return member === MIXED ? ARRAY_KEY : orUnknown(member, iterableKey(member));
      case 'valueOf':
        return valueOf(member);
      case 'propertiesOf':
        return propertiesOf(member, stringValue(second));
      case 'new':
        return (member.kind === 'string' ? classNamedBy(member) : undefined) ?? OBJECT;
      case 'offset': {
        if (member.kind !== 'array') return typeArgument(member, 'ArrayAccess', 1) ?? MIXED;
        const value = offsetType(member, upperBound(second));
        return value === NEVER ? UNKNOWN : value;
      }
    }
  });
}

/** What a derived type is known to lie within before its operands are bound. */
export function derivedBound(type: DerivedType): Type {
  return evaluate(type.operation, type.operands);
}

/** Evaluates at once where binding templates could not change the result. */
export function derived(operation: Operation, operands: readonly Type[]): Type {
  const [subject = UNKNOWN, second = UNKNOWN, then = UNKNOWN, otherwise = UNKNOWN] = operands;
  if (operation !== 'conditional') {
    return operands.some((operand) => someMember(operand, isPlaceholder))
      ? makeDerived(operation, operands)
      : evaluate(operation, operands);
  }
  const isPending = (type: Type): boolean => type.isOpen && containsType(type, isPlaceholder);
  if (
    subject.kind === 'parameter' ||
    isPending(second) ||
    (subject.kind === 'object' && subject.late !== null && relate(subject, second) === 'maybe')
  )
    return makeDerived(operation, operands);
  const answer = second === UNKNOWN ? 'maybe' : relate(subject, second);
  if (answer !== 'maybe') return answer === 'yes' ? then : otherwise;
  return isPending(subject) ? makeDerived(operation, operands) : evaluate(operation, operands);
}
