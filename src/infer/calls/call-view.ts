import type { FunctionInfo } from '../../codebase/symbols.js';
import type * as Ast from '../../syntax/ast/index.js';
import { mapMembers, MIXED, NULL, signatureOf, stringValue, type Type, VOID } from '../../types/index.js';
import { filterByClosure, isClosure, tryClosure } from '../expressions/closures.js';
import type { CallView } from '../extensions.js';
import { typeOfValue } from '../flow/state.js';
import type { Frame } from '../frame.js';
import { assertedType } from '../narrowing/assertions.js';
import type { Placement } from './arguments.js';
import { fromCallableSignature } from './callables.js';
import { resolveFunction } from './function-calls.js';
import { signatureReturn } from './templates.js';

type Basics = Pick<CallView, 'node' | 'symbol' | 'receiver' | 'declaredType' | 'rest'>;

export function createCallView(
  frame: Frame,
  { node, symbol, receiver, declaredType, rest }: Basics,
  placements: readonly Placement[],
): CallView {
  const args: (Type | undefined)[] = [];
  for (const { position, type } of placements) {
    while (args.length < position) args.push(undefined);
    if (position >= 0) args[position] = type;
  }
  const argumentNode = (position: number): Ast.Expression | undefined =>
    placements.find((placement) => placement.position === position && !placement.node.spread)?.node.value;
  return {
    node,
    symbol,
    receiver,
    declaredType,
    rest,
    args,
    argumentNode,
    scope: frame.scope,
    path: frame.environment.path,
    codebase: frame.codebase,
    phpVersion: frame.version,
    typeOf: (expression): Type => frame.typeOf(expression),
    variable(name): ReturnType<CallView['variable']> {
      const value = frame.state.get(frame.slots.variable(name));
      const type = typeOfValue(value) ?? (frame.state.isOpen ? MIXED : undefined);
      return type && { type, isCertain: value === type };
    },
    invoke: (position, given): Type => invoke(frame, argumentNode(position), args[position] ?? MIXED, given),
    filter: (position, given): readonly Type[] => filter(frame, argumentNode(position), args[position] ?? MIXED, given),
  };
}

export function invoke(frame: Frame, node: Ast.Expression | undefined, callable: Type, args: readonly Type[]): Type {
  if (node && isClosure(node)) return voidToNull(tryClosure(frame, node, args));
  const named = namedFunction(frame, node, callable);
  if (named) return voidToNull(signatureReturn(frame, named, args));
  return mapMembers(callable, (member) => {
    const signature = signatureOf(member);
    return signature
      ? voidToNull(signatureReturn(frame, fromCallableSignature(signature), args))
      : member.kind === 'unknown'
        ? member
        : MIXED;
  });
}

export function voidToNull(type: Type): Type {
  return mapMembers(type, (member) => (member === VOID ? NULL : member));
}

function filter(
  frame: Frame,
  node: Ast.Expression | undefined,
  callable: Type,
  args: readonly Type[],
): readonly Type[] {
  if (node && isClosure(node)) return filterByClosure(frame, node, args);
  const predicate = namedFunction(frame, node, callable);
  return args.map((type, position) => {
    const name = predicate?.parameters[position]?.name;
    const assertions =
      predicate?.assertions.filter(
        ({ when, parameter, path }) => when === 'true' && parameter === name && path.length === 0,
      ) ?? [];
    return assertions.reduce((narrowed, assertion) => assertedType(narrowed, assertion, true, (open) => open), type);
  });
}

function namedFunction(frame: Frame, node: Ast.Expression | undefined, callable: Type): FunctionInfo | undefined {
  if (node?.kind === 'FunctionCall' && node.firstClass && node.callee.kind === 'Name')
    return resolveFunction(frame.codebase, node.callee);
  const name = stringValue(callable);
  return name === undefined ? undefined : frame.codebase.findFunction(name.replace(/^\\/, ''));
}
