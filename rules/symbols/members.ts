// What the rules about methods, properties and constants share.
import {
  describeType,
  type MemberLookup,
  type MemberName,
  NULL,
  objectType,
  type PropertyAccess,
  type PropertyInfo,
  type Range,
  type RuleContext,
  type StaticPropertyAccess,
  stringValue,
  type Type,
  unionOf,
  type Visitors,
} from '../../src/plugin/index.js';

export type AnyProperty = PropertyAccess | StaticPropertyAccess;

export function onProperties(visit: (node: AnyProperty, context: RuleContext) => void): Visitors {
  return { PropertyAccess: visit, StaticPropertyAccess: visit };
}

/** Undefined inside `isset`, `empty`, `??` and `unset`, where a property need not be there. */
export function loudLookup(node: AnyProperty, context: RuleContext): MemberLookup<PropertyInfo> | undefined {
  const access = context.accessOf(node);
  return access === 'quiet' || access === 'unset' ? undefined : context.propertyLookup(node);
}

export function memberName(name: MemberName, context: RuleContext): string {
  return name.kind === 'Identifier' ? name.name : (stringValue(context.typeOf(name)) ?? '');
}

/** Whether some alternative of the receiver is free of a fault that `faulty` of them have. */
export function isPartial({ found, missing, nonObjects, open }: MemberLookup<unknown>, faulty: number): boolean {
  return faulty < found.length + missing.length + nonObjects.length + open.length;
}

/** `$this` and `static` are shown as their class. */
function describeReceivers(receivers: readonly Type[]): string {
  return describeType(unionOf(receivers.map((type) => (type.kind === 'object' ? objectType(type.name) : type))));
}

/** `what` is the member with its kind, as in `method save()`. */
export function reportMissing(
  context: RuleContext,
  range: Range,
  lookup: MemberLookup<unknown>,
  what: string,
  help: string | undefined,
): void {
  const receivers = describeReceivers(lookup.missing);
  if (lookup.found.length + lookup.open.length === 0)
    return context.report(range, `${receivers} has no ${what}.`, { help });
  context.report(range, `The object may be ${receivers}, which has no ${what}.`, {
    level: 'standard',
    help: 'rule that class out first, with `instanceof`.',
  });
}

/** Null alone is left to `null.access`. `action` is as in `Method save() is called`. */
export function reportNonObjects(
  context: RuleContext,
  range: Range,
  lookup: MemberLookup<unknown>,
  action: string,
): void {
  const others = lookup.nonObjects.filter((type) => type.kind !== 'callable');
  if (others.every((type) => type === NULL)) return;
  const described = describeType(unionOf(others));
  if (lookup.found.length + lookup.open.length + lookup.missing.length === 0)
    return context.report(range, `${action} on ${described}, which is not an object.`);
  context.report(range, `${action} on a value that may be ${described}.`, {
    level: 'standard',
    help: `rule out ${described} first.`,
  });
}
