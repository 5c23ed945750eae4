// What a call makes stale. Ordinarily that is only what it evidently changes, which is unsound by choice: a check
// followed by an unrelated call must not turn into a false alarm. When only enforced facts count, it is everything.
import type { ClassInfo, MethodInfo } from '../../codebase/symbols.js';
import type * as Ast from '../../syntax/ast/index.js';
import {
  EMPTY_ARRAY,
  FALSE,
  merge,
  MIXED,
  NEVER,
  NULL,
  relate,
  subtract,
  TRUE,
  type Type,
  union,
  VOID,
} from '../../types/index.js';
import type { CallSite, CallTarget } from '../facts.js';
import { existingSlot } from '../flow/paths.js';
import type { Slot } from '../flow/slots.js';
import { typeOfValue } from '../flow/state.js';
import type { Frame } from '../frame.js';

type Changed = ReadonlySet<string> | 'all' | undefined;

/** Following calls further finds few more writes, and loads ever more of the class. */
const MAX_CALLEE_DEPTH = 4;

/** A null, bool, number, empty string or empty array: the kind of value that is set for other code to change. */
export function isProvisional(type: Type): boolean {
  if (type.kind === 'int') return type.min !== null && type.min === type.max;
  return (
    type.kind === 'null' ||
    type.kind === 'bool' ||
    type === EMPTY_ARRAY ||
    (type.kind === 'string' && type.value === '')
  );
}

/** A declared type without the null or false that stands for "no value". */
export function withoutSentinels(declared: Type): Type {
  const real = subtract(declared, relate(TRUE, declared) === 'no' ? union(NULL, FALSE) : NULL);
  return real === NEVER ? declared : real;
}

export function forgetAfterCall(frame: Frame, { node, targets }: CallSite): void {
  if (frame.slots.paths.length === 0 && frame.escaped.size === 0) return;
  if (targets.length > 0 && targets.every(isInert)) return;
  forgetEscaped(frame);
  if (frame.environment.enforcedOnly) return forgetPaths(frame);
  const receiver = receiverSlot(frame, node, targets);
  for (const slot of receiver ? [receiver, ...frame.state.aliasesOf(receiver)] : []) {
    if (slot.children) forgetBelow(frame, slot, changedProperties(frame, targets));
  }
  const isImpure = targets.some(({ signature }) => signature.purity === 'impure');
  for (const { value } of node.args) {
    const slot = existingSlot(frame, value);
    if (slot?.children && frame.typeOf(value).kind !== 'array') forgetBelow(frame, slot, isImpure ? 'all' : undefined);
  }
  forgetBelow(frame, frame.slots.root, undefined);
}

/** A pure callee, or a built-in function that is given no code to run and no object to change. */
function isInert({ symbol, signature, arguments: args }: CallTarget): boolean {
  if (args.some(({ type, expected }) => type.kind === 'callable' || expected.kind === 'callable')) return false;
  const isBuiltInFunction = symbol !== undefined && symbol.origin.file === null && !('owner' in symbol);
  return signature.purity === 'pure' || (isBuiltInFunction && !args.some(({ type }) => type.kind === 'object'));
}

function hasEvidentEffects({ signature }: CallTarget): boolean {
  const returns = signature.returns.type;
  return signature.purity === 'impure' || returns === VOID || (returns.kind === 'object' && returns.late === 'this');
}

function receiverSlot(frame: Frame, node: Ast.Call, targets: readonly CallTarget[]): Slot | undefined {
  if (node.kind === 'MethodCall') return existingSlot(frame, node.object);
  const usesThis =
    node.kind === 'StaticCall' && targets.some(({ symbol }) => symbol && 'owner' in symbol && !symbol.isStatic);
  return usesThis ? frame.slots.variable('this') : undefined;
}

function changedProperties(frame: Frame, targets: readonly CallTarget[]): Changed {
  const written = new Set<string>();
  for (const target of targets) {
    const { symbol, receiver } = target;
    if (symbol === undefined || !('owner' in symbol)) continue;
    const isOpaque = symbol.isAbstract || symbol.isMagic || symbol.origin.file === null || symbol.purity === 'impure';
    if (isOpaque && hasEvidentEffects(target)) return 'all';
    const info = receiver?.kind === 'object' ? frame.codebase.findClass(receiver.name) : undefined;
    collectWrites(info ?? symbol.owner, symbol, written, new Set(), 0);
  }
  return written.size > 0 || targets.some(hasEvidentEffects) ? written : undefined;
}

function collectWrites(
  info: ClassInfo,
  method: MethodInfo,
  written: Set<string>,
  seen: Set<string>,
  depth: number,
): void {
  for (const name of method.writesProperties) written.add(name);
  if (depth >= MAX_CALLEE_DEPTH) return;
  for (const name of method.callsMethods) {
    const callee = seen.has(name) ? undefined : info.findMethod(name);
    seen.add(name);
    if (callee) collectWrites(info, callee, written, seen, depth + 1);
  }
}

function forgetBelow(frame: Frame, parent: Slot, changed: Changed): void {
  const { state } = frame;
  for (const child of parent.children?.values() ?? []) {
    if (child.isStable || child.kind === 'guard' || child.kind === 'temporary') continue;
    const type = typeOfValue(state.get(child));
    const isChanged = changed === 'all' || changed?.has(child.name) === true;
    const isStale =
      type !== undefined &&
      isProvisional(type) &&
      (child.kind === 'call' || child.kind === 'offset' ? changed !== undefined : true);
    if (isChanged) state.write(child, undefined);
    else if (isStale) state.write(child, child.declared && merge(type, withoutSentinels(child.declared)));
    else if (child.kind === 'property') forgetBelow(frame, child, undefined);
  }
}

function forgetEscaped(frame: Frame): void {
  const { state } = frame;
  for (const [slot, fallback] of frame.escaped) {
    const type = typeOfValue(state.get(slot));
    if (type === undefined || type === NEVER) continue;
    if (frame.environment.enforcedOnly) state.write(slot, MIXED);
    else if (isProvisional(type)) state.write(slot, merge(type, fallback));
  }
}

/** For when any code at all may have run, as while a generator is suspended. */
export function forgetPaths(frame: Frame): void {
  const { enforcedOnly } = frame.environment;
  for (const slot of frame.slots.paths) {
    const type = typeOfValue(frame.state.get(slot));
    if (slot.isStable || slot.kind === 'offset') continue;
    if (enforcedOnly || (type !== undefined && isProvisional(type))) frame.state.write(slot, undefined);
  }
}

/** A property has been written: conditions on it are stale, and so may be the same property of another path. */
export function forgetAliasedProperty(frame: Frame, name: string, written: Slot | undefined): void {
  for (const { slot } of frame.guards.all) if (slot.name.includes(`,${name},`)) frame.state.write(slot, undefined);
  if (!frame.environment.enforcedOnly) return;
  for (const slot of frame.slots.paths)
    if (slot !== written && (slot.name === name || slot.kind === 'call')) frame.state.write(slot, undefined);
}
