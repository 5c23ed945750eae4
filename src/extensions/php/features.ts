// Tests for a function, class, constant, extension or version. The code that they guard may use what we cannot see.
import {
  boolLiteral,
  type CallExtension,
  type CallView,
  type ClassConstantInfo,
  type ClassInfo,
  type ConstantInfo,
  type Expression,
  intLiteral,
  relate,
  stringValue,
  stringValues,
  type SymbolInfo,
  type Type,
} from '../../plugin/index.js';
import { argument, isGiven } from './arguments.js';

function globalName(name: string): string {
  return name.startsWith('\\') ? name.slice(1) : name;
}

export function classNamed(call: CallView, name: string): ClassInfo | undefined {
  return /^(?:self|static)$/i.test(name) ? call.scope.class : call.codebase.findClass(globalName(name));
}

export function constantNamed(call: CallView, name: string): ConstantInfo | ClassConstantInfo | undefined {
  const [owner = '', member] = name.split('::');
  return member === undefined
    ? call.codebase.findConstant(globalName(name))
    : classNamed(call, owner)?.findConstant(member);
}

function callableNamed(call: CallView, name: string): SymbolInfo | undefined {
  const [owner = '', method] = name.split('::');
  return method === undefined
    ? call.codebase.findFunction(globalName(name))
    : classNamed(call, owner)?.findMethod(method);
}

/** Code runs on another set-up than ours when something unknown exists, or when something built in does not. */
function existence(names: string, find: (call: CallView, name: string) => SymbolInfo | undefined): CallExtension {
  return {
    for: names.split(' '),
    narrow(call, { truth }, effects): void {
      if (truth === undefined) return;
      const isForeign = (name: string): boolean => {
        const symbol = find(call, name);
        return truth ? symbol === undefined : symbol?.origin.file === null;
      };
      if (stringValues(argument(call, 0))?.some(isForeign)) effects.markOptional();
    },
  };
}

function isPhpVersion(node: Expression | undefined): boolean {
  if (node?.kind === 'ConstantAccess') return (node.name.fallback ?? node.name.name) === 'PHP_VERSION';
  return (
    node?.kind === 'FunctionCall' &&
    node.args.length === 0 &&
    node.callee.kind === 'Name' &&
    (node.callee.fallback ?? node.callee.name).toLowerCase() === 'phpversion'
  );
}

const ORDERS: Readonly<Record<string, readonly number[]>> = {
  '<': [-1],
  lt: [-1],
  '<=': [-1, 0],
  le: [-1, 0],
  '>': [1],
  gt: [1],
  '>=': [0, 1],
  ge: [0, 1],
  '==': [0],
  eq: [0],
  '!=': [-1, 1],
  '<>': [-1, 1],
  ne: [-1, 1],
};

/** What `version_compare` gives on the first release of the target version, if it compares PHP's version with a constant. */
function resultOnTarget(call: CallView): Type | undefined {
  const side = [0, 1].find((position) => isPhpVersion(call.argumentNode(position)));
  const other =
    side === undefined ? null : /^(\d+)(?:\.(\d+))?(?:\.(\d+))?(.*)/.exec(stringValue(argument(call, 1 - side)) ?? '');
  if (other === null) return undefined;
  const [, major, minor = 0, patch, suffix] = other;
  const difference = call.phpVersion - (Number(major) * 10000 + Number(minor) * 100 + Number(patch ?? 0));
  // `8.1` and `8.1.0-dev` both come before `8.1.0`.
  const order = (Math.sign(difference) || (patch === undefined || suffix ? 1 : 0)) * (side === 0 ? 1 : -1);
  if (!isGiven(call, 2)) return intLiteral(order);
  const wanted = ORDERS[stringValue(argument(call, 2)) ?? ''];
  return Array.isArray(wanted) ? boolLiteral(wanted.includes(order)) : undefined;
}

export const featureTests: readonly CallExtension[] = [
  existence('function_exists is_callable', callableNamed),
  existence('class_exists interface_exists trait_exists enum_exists', classNamed),
  existence('defined', constantNamed),
  {
    for: ['extension_loaded'],
    narrow(_, { truth }, effects): void {
      if (truth) effects.markOptional();
    },
  },
  {
    for: ['version_compare'],
    narrow(call, { result }, effects): void {
      const expected = resultOnTarget(call);
      if (expected && relate(expected, result) === 'no') effects.markOptional();
    },
  },
];
