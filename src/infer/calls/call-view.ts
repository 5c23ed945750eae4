import type { Codebase, FunctionInfo } from '../../codebase/symbols.js';
import type { PhpVersion } from '../../php-version.js';
import type * as Ast from '../../syntax/ast/index.js';
import { mapMembers, MIXED, NULL, signatureOf, stringValue, type Type, VOID } from '../../types/index.js';
import { filterByClosure, isClosure, tryClosure } from '../expressions/closures.js';
import type { CallView } from '../extensions.js';
import type { Scope } from '../facts.js';
import { typeOfValue } from '../flow/state.js';
import type { Frame } from '../frame.js';
import { assertedType } from '../narrowing/assertions.js';
import type { Placement } from './arguments.js';
import { fromCallableSignature } from './callables.js';
import { resolveFunction } from './function-calls.js';
import { signatureReturn } from './templates.js';

export class ArgumentView implements CallView {
  readonly args: (Type | undefined)[] = [];

  constructor(
    private readonly frame: Frame,
    readonly node: Ast.Call,
    readonly symbol: CallView['symbol'],
    readonly receiver: Type | undefined,
    readonly declaredType: Type,
    readonly rest: Type | undefined,
    private readonly placements: readonly Placement[],
  ) {
    for (const { position, type } of placements) {
      while (this.args.length < position) this.args.push(undefined);
      if (position >= 0) this.args[position] = type;
    }
  }

  get scope(): Scope {
    return this.frame.scope;
  }

  get codebase(): Codebase {
    return this.frame.codebase;
  }

  get phpVersion(): PhpVersion {
    return this.frame.version;
  }

  argumentNode(position: number): Ast.Expression | undefined {
    return this.placements.find((placement) => placement.position === position && !placement.node.spread)?.node.value;
  }

  typeOf(expression: Ast.Expression): Type {
    return this.frame.typeOf(expression);
  }

  variable(name: string): ReturnType<CallView['variable']> {
    const { state, slots } = this.frame;
    const value = state.get(slots.variable(name));
    const type = typeOfValue(value) ?? (state.isOpen ? MIXED : undefined);
    return type && { type, isCertain: value === type };
  }

  invoke(position: number, args: readonly Type[]): Type {
    return invoke(this.frame, this.argumentNode(position), this.args[position] ?? MIXED, args);
  }

  filter(position: number, args: readonly Type[]): readonly Type[] {
    return filter(this.frame, this.argumentNode(position), this.args[position] ?? MIXED, args);
  }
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
  return type === VOID
    ? NULL
    : type.kind === 'union' && type.members.includes(VOID)
      ? mapMembers(type, voidToNull)
      : type;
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
