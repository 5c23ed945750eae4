import type { MethodInfo } from '../../codebase/symbols.js';
import type * as Ast from '../../syntax/ast/index.js';
import { CLOSURE, MIXED, type Type, UNKNOWN, withoutNull } from '../../types/index.js';
import { evaluateClosure, isClosure } from '../expressions/closures.js';
import type { FoundMember, MemberLookup } from '../facts.js';
import { typeOfValue } from '../flow/state.js';
import type { Frame } from '../frame.js';
import { memberName, referencedClass, unresolvedType } from '../members/class-references.js';
import { lookupMethod } from '../members/lookup.js';
import { ownType } from '../scopes.js';
import { closureOfMethods } from './callables.js';
import { completeCall } from './complete.js';

const REBINDING_METHODS: ReadonlySet<string> = new Set(['bindto', 'call']);

export function evaluateMethodCall(frame: Frame, node: Ast.MethodCall): Type {
  const name = memberName(frame, node.name);
  if (name === undefined) return callUnknown(frame, node);
  if (isClosure(node.object) && REBINDING_METHODS.has(name.toLowerCase()))
    evaluateClosure(frame, node.object, { thisType: UNKNOWN });
  const object = frame.typeOf(node.object);
  const lookup = lookupMethod(frame, node.nullsafe ? withoutNull(object) : object, name);
  return callMethods(frame, node, lookup, lookup.found);
}

export function evaluateStaticCall(frame: Frame, node: Ast.StaticCall): Type {
  const name = memberName(frame, node.name);
  if (name === undefined) return callUnknown(frame, node);
  const lookup = lookupMethod(frame, referencedClass(frame, node.class), name, true);
  return callMethods(
    frame,
    node,
    lookup,
    lookup.found.map((found) => forwarded(frame, node.class, found)),
  );
}

/** `self::`, `static::`, `parent::` and a call to an ancestor's instance method keep the current object or class. */
function forwarded(
  frame: Frame,
  reference: Ast.ClassReference,
  found: FoundMember<MethodInfo>,
): FoundMember<MethodInfo> {
  const { member } = found;
  const caller = frame.scope.class;
  if (reference.kind !== 'Name' || !caller?.isSubclassOf(member.owner.name)) return found;
  const thisType =
    member.isStatic || frame.scope.isRebound ? undefined : typeOfValue(frame.state.get(frame.slots.variable('this')));
  if (thisType) return { member, receiver: thisType };
  const isRelative = reference.name === 'self' || reference.name === 'static' || reference.name === 'parent';
  return isRelative ? { member, receiver: ownType(caller, 'static') } : found;
}

function callUnknown(frame: Frame, node: Ast.Call): Type {
  return node.firstClass ? CLOSURE : completeCall(frame, node, [], MIXED);
}

function callMethods(
  frame: Frame,
  node: Ast.Call,
  lookup: MemberLookup<MethodInfo>,
  found: readonly FoundMember<MethodInfo>[],
): Type {
  if (node.firstClass) {
    frame.facts.edit(node).call = { node, targets: [], lookup };
    return closureOfMethods(frame, found);
  }
  const hasFailed = found.length === 0 && lookup.missing.length + lookup.nonObjects.length > 0;
  const callees = found.map(({ member, receiver }) => ({ symbol: member, signature: member, receiver }));
  return completeCall(frame, node, callees, hasFailed ? UNKNOWN : unresolvedType(lookup.open), lookup);
}
