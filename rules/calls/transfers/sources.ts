// The places where values flow into declared types.
import {
  accepts,
  CALLABLE,
  type CallSite,
  type CallTarget,
  type ClassConstant,
  type DeclaredType,
  filterMembers,
  isMixed,
  isReachable,
  ITERABLE,
  iterableKey,
  iterableValue,
  memberTypeOn,
  MIXED,
  NEVER,
  type Node,
  NON_NEGATIVE_INT,
  NULL,
  type Parameter,
  type Property,
  type PropertyAccess,
  type Return,
  type RuleContext,
  type Scope,
  type StaticPropertyAccess,
  type Type,
  typeArgument,
  VOID,
  withoutNull,
  type Yield,
  type YieldFrom,
} from '../../../src/plugin/index.js';
import { describeFunction } from '../../shared/functions.js';
import { describeCallee, describeParameter, isBuiltIn } from '../callees.js';
import { comparerTypes } from './comparers.js';
import { forwardedTransfers, magicSetTransfers } from './implicit.js';
import { type Emit, needsJudging, presumedNative } from './transfer.js';

/** The position of TReturn among the type arguments of Generator. */
const GENERATOR_RETURN = 3;

export function argumentTransfers({ targets }: CallSite, context: RuleContext, emit: Emit): void {
  for (const target of targets) {
    forwardedTransfers(target, context, emit);
    const byPosition = comparerTypes(target);
    for (const [index, { node, parameter, type, expected: declared }] of target.arguments.entries()) {
      if (parameter === undefined) continue;
      const expected = byPosition?.[index] ?? declared;
      const isCreated =
        parameter.byRef && node.value.kind === 'Variable' && context.presenceOf(node.value) === 'absent';
      const given = isCreated ? NULL : type;
      if (!needsJudging(expected, given, context)) continue;
      const isToBuiltIn = isBuiltIn(target);
      // What an output parameter holds beforehand does not matter, unless PHP checks it.
      const isOutput = parameter.byRef && parameter.nativeType === null;
      if (isOutput && (isToBuiltIn || parameter.outType)) continue;
      emit({
        kind: 'argument',
        given: isOutput ? withoutNull(given) : given,
        expected,
        native: target.symbol ? parameter.nativeType : presumedNative(expected),
        node: node.value,
        isToBuiltIn,
        callingScope: scopeInside(target, context.scope),
        receiver: `Parameter ${describeParameter(parameter, target.signature)} of ${describeCallee(target)}`,
      });
    }
  }
}

/** A built-in calls back with its caller's rights. Other code has only its own. */
function scopeInside({ symbol }: CallTarget, caller: Scope): Scope {
  if (symbol === undefined || symbol.origin.file === null || caller.isRebound || caller.class?.classKind === 'trait')
    return caller;
  const method = 'owner' in symbol ? symbol : undefined;
  // An override, in the caller's own class, may be what runs.
  if (method && (method.isMagic || (method.isAbstract && caller.class?.isSubclassOf(method.owner.name)))) return caller;
  return { ...caller, class: method?.owner, thisType: method && !method.isStatic ? caller.thisType : undefined };
}

export function returnTransfer(node: Return, context: RuleContext, emit: Emit): void {
  const { function: body, signature } = context.scope;
  if (body === undefined || signature === undefined || signature.returns.type === NEVER) return;
  const { type, nativeType } = signature.returns;
  const expected = body.isGenerator ? (typeArgument(type, 'Generator', GENERATOR_RETURN) ?? MIXED) : type;
  const given = node.value ? context.typeOf(node.value) : isReachable(context.reachOf(node)) ? NULL : NEVER;
  if (!needsJudging(expected, given, context)) return;
  emit({
    kind: 'return',
    given,
    expected,
    native: body.isGenerator ? null : nativeType,
    node,
    receiver: describeFunction(body, context),
  });
}

export function yieldTransfers(node: Yield | YieldFrom, context: RuleContext, emit: Emit): void {
  const { function: body, signature } = context.scope;
  if (body === undefined || !signature?.returns.docType || !isReachable(context.reachOf(node))) return;
  const declared = filterMembers(signature.returns.type, (member) => member !== NULL && member.kind !== 'array');
  if (declared === NEVER || accepts(ITERABLE, declared) !== 'yes') return;
  const offer = (what: string, expected: Type, given: Type, place: Node): void => {
    if (expected !== VOID && needsJudging(expected, given, context))
      emit({
        kind: 'yield',
        given,
        expected,
        native: null,
        node: place,
        receiver: `Each ${what} that ${describeFunction(body, context)} yields`,
      });
  };
  if (node.kind === 'YieldFrom') {
    const source = context.typeOf(node.operand);
    if (isMixed(source)) return;
    offer('key', iterableKey(declared), iterableKey(source), node.operand);
    offer('value', iterableValue(declared), iterableValue(source), node.operand);
  } else {
    offer('key', iterableKey(declared), node.key ? context.typeOf(node.key) : NON_NEGATIVE_INT, node.key ?? node);
    offer('value', iterableValue(declared), node.value ? context.typeOf(node.value) : NULL, node.value ?? node);
  }
}

export function propertyTransfers(node: PropertyAccess | StaticPropertyAccess, context: RuleContext, emit: Emit): void {
  const given = context.writtenType(node);
  if (given === undefined || (context.accessOf(node) === 'reference' && !isChangedByBuiltIn(node, context))) return;
  if (node.kind === 'PropertyAccess' && context.accessOf(node) === 'write')
    magicSetTransfers(node, given, context, emit);
  for (const { member, receiver } of context.propertyLookup(node)?.found ?? []) {
    const expected = memberTypeOn(member.writeType, member, receiver);
    if (needsJudging(expected, given, context))
      emit({
        kind: 'property',
        given,
        expected,
        native: member.hooks?.set ? expected : member.nativeType,
        node,
        receiver: `Property ${member.fullName}`,
      });
  }
}

/** Of all that takes a reference, only these are sure to leave what they are given in the array. */
function isChangedByBuiltIn(node: Node, context: RuleContext): boolean {
  const argument = context.parentOf(node);
  const call = argument?.kind === 'Argument' ? context.parentOf(argument) : undefined;
  const name = call?.kind === 'FunctionCall' ? context.callSite(call)?.targets[0]?.symbol?.name : undefined;
  return name === 'array_push' || name === 'array_unshift';
}

export function initialTransfer(node: Parameter | Property | ClassConstant, context: RuleContext, emit: Emit): void {
  const value = node.kind === 'ClassConstant' ? node.value : node.default;
  const declared = value && declarationOf(node, context.scope);
  if (!value || !declared) return;
  const given = context.typeOf(value);
  const { nativeType, docType } = declared;
  // An untyped property starts as null anyway, so spelling that out promises nothing.
  if ((nativeType ?? docType) === null || (given === NULL && nativeType === null && node.kind === 'Property')) return;
  // PHPDoc that is at odds with the native type, such as that of an unrelated parent constructor, does not count.
  const isNativeAlone =
    nativeType !== null &&
    (nativeType === CALLABLE || accepts(nativeType, given) !== 'yes' || accepts(nativeType, docType ?? MIXED) === 'no');
  const type = given === NULL && node.kind === 'Parameter' ? MIXED : ((isNativeAlone ? nativeType : docType) ?? MIXED);
  // A default is one instance of a template, and not a claim about every one.
  const expected = type.isOpen ? (nativeType ?? MIXED) : type;
  if (!needsJudging(expected, given, context)) return;
  const name = node.kind === 'ClassConstant' ? `Constant ${node.name.name}` : `${node.kind} $${node.name.name}`;
  emit({
    kind: node.kind === 'ClassConstant' ? 'constant' : 'default',
    given,
    expected,
    native: nativeType,
    node: value,
    receiver: name,
  });
}

function declarationOf(
  { kind, name: { name } }: Parameter | Property | ClassConstant,
  scope: Scope,
): DeclaredType | undefined {
  if (kind === 'Parameter') return scope.signature?.parameters.find((parameter) => parameter.name === name);
  return kind === 'Property' ? scope.class?.findProperty(name) : scope.class?.findConstant(name);
}

export function outputTransfer(node: Parameter, context: RuleContext, emit: Emit): void {
  const { function: body, signature } = context.scope;
  if (!node.byRef || node.variadic || body === undefined) return;
  const parameter = signature?.parameters.find(({ name }) => name === node.name.name);
  const given = context.bodyOf(body)?.variableAtExit(node.name.name);
  if (parameter === undefined || given === undefined) return;
  const expected = parameter.outType ?? parameter.type;
  if (needsJudging(expected, given, context))
    emit({
      kind: 'output',
      given,
      expected,
      native: null,
      node: node.name,
      receiver: `Reference parameter $${parameter.name}`,
    });
}
