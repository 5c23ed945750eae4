import {
  describeType,
  filterMembers,
  isMixed,
  type Level,
  NEVER,
  type RuleContext,
  type Type,
  upperBound,
} from '../../src/plugin/index.js';

export interface Fault {
  /** The alternatives that are at fault. */
  readonly part: Type;
  /** `basic` if every alternative is. */
  readonly level: Level;
  /** "is null", or "may be null (it is Cat|null)". */
  readonly phrase: string;
}

/** Finds the alternatives of a type that something cannot work with. `mixed` and lenient unions get the benefit of the doubt. */
export function faultyPart(type: Type, isFaulty: (member: Type) => boolean): Fault | undefined {
  const whole = upperBound(type);
  const part = filterMembers(whole, (member) => !isMixed(member) && isFaulty(member));
  if (part === NEVER) return undefined;
  if (part === whole) return { part, level: 'basic', phrase: `is ${describeType(type)}` };
  if (whole.kind === 'union' && whole.lenient) return undefined;
  return { part, level: 'standard', phrase: `may be ${describeType(part)} (it is ${describeType(type)})` };
}

export function isObject(type: Type): boolean {
  return (
    type.kind === 'object' ||
    type.kind === 'enumCase' ||
    type.kind === 'objectShape' ||
    type.kind === 'intersection' ||
    (type.kind === 'callable' && type.isClosure)
  );
}

/** Whether an object is known not to be declared as this class or interface. A plain `object` may be anything. */
export function lacksAncestor(type: Type, ancestor: string, context: RuleContext): boolean {
  if (type.kind === 'intersection')
    return type.members.every((part) => lacksAncestor(upperBound(part), ancestor, context));
  if (type.kind !== 'object') return type.kind === 'enumCase' || (type.kind === 'callable' && type.isClosure);
  const info = context.codebase.findClass(type.name);
  return info !== undefined && !info.hasUnknownAncestor && info.classKind !== 'trait' && !info.isSubclassOf(ancestor);
}
