// Values that reach a parameter without a call to it in the code.
import {
  type CallTarget,
  isInstanceOf,
  memberTypeOn,
  type Node,
  type OffsetAccess,
  parameterAt,
  type PropertyAccess,
  type RuleContext,
  signatureOf,
  type Type,
} from '../../../src/plugin/index.js';
import { isBuiltIn } from '../callees.js';
import { type Emit, needsJudging, presumedNative } from './transfer.js';

/** `$object[$key]` and `$object[$key] = $value` call the methods of ArrayAccess. */
export function offsetTransfers(node: OffsetAccess, context: RuleContext, emit: Emit): void {
  const object = context.typeOf(node.base);
  if (object.kind !== 'object' || !isInstanceOf(object.name, 'ArrayAccess')) return;
  const access = context.accessOf(node);
  const written = access === 'write' ? context.writtenType(node) : undefined;
  if (written) offer(object, 'offsetSet', 1, written, node, context, emit);
  // The key of a generic object is for `array.invalidKey`.
  if (node.offset && object.args.length === 0 && (written || access === 'read'))
    offer(object, written ? 'offsetSet' : 'offsetGet', 0, context.typeOf(node.offset), node.offset, context, emit);
}

/** A write to a property that is not declared calls `__set`. */
export function magicSetTransfers(node: PropertyAccess, given: Type, context: RuleContext, emit: Emit): void {
  for (const object of context.propertyLookup(node)?.open ?? [])
    if (object.kind === 'object') offer(object, '__set', 1, given, node, context, emit);
}

function offer(
  object: Type,
  name: string,
  position: number,
  given: Type,
  node: Node,
  context: RuleContext,
  emit: Emit,
): void {
  const [found] = context.lookupMethod(object, name).found;
  const parameter = found?.member.parameters[position];
  if (!found || !parameter || found.member.templates.length > 0) return;
  const expected = memberTypeOn(parameter.type, found.member, found.receiver);
  if (needsJudging(expected, given, context))
    emit({
      kind: name === '__set' ? 'property' : 'argument',
      given,
      expected,
      native: parameter.nativeType,
      node,
      receiver: `Parameter $${parameter.name} of ${found.member.fullName}`,
    });
}

/** `call_user_func` passes the rest of its arguments on. */
export function forwardedTransfers(target: CallTarget, context: RuleContext, emit: Emit): void {
  if (target.symbol?.name !== 'call_user_func' || !isBuiltIn(target) || target.hasOpenSpread) return;
  const [callback, ...rest] = target.arguments;
  const signature = callback && signatureOf(callback.type);
  if (!signature) return;
  for (const [index, { node, type: given }] of rest.entries()) {
    const expected = node.name ? undefined : parameterAt(signature, index)?.type;
    if (expected && !expected.isOpen && needsJudging(expected, given, context))
      emit({
        kind: 'argument',
        given,
        expected,
        native: presumedNative(expected),
        node: node.value,
        receiver: `Parameter #${index + 1} of the callable`,
      });
  }
}
