// How findings name, and point at, what is called.
import type {
  BoundArgument,
  Call,
  CallSite,
  CallTarget,
  ParameterInfo,
  Range,
  Signature,
} from '../../src/plugin/index.js';
import { briefRange } from '../shared/brief-range.js';

export function calleeRange(node: Call): Range {
  if (node.kind === 'FunctionCall') return briefRange(node.callee);
  if (node.kind !== 'New') return node.name;
  return node.class.kind === 'ClassLike' ? { start: node.start, end: node.start + 'new'.length } : node.class;
}

export function describeCallee({ symbol }: CallTarget): string {
  return symbol?.fullName ?? 'the callable';
}

/** A callable type need not name its parameters. */
export function describeParameter(parameter: ParameterInfo, { parameters }: Signature): string {
  return parameter.name === '' ? `#${parameters.indexOf(parameter) + 1}` : `$${parameter.name}`;
}

export function isBuiltIn({ symbol }: CallTarget): boolean {
  return symbol?.origin.file === null;
}

/** The name of the built-in function that is the only callee. */
export function builtInFunctionName({ node, targets }: CallSite): string | undefined {
  const target = targets[0];
  return node.kind === 'FunctionCall' && target && targets.length === 1 && isBuiltIn(target)
    ? target.symbol?.name
    : undefined;
}

export function argumentAt({ arguments: args, signature }: CallTarget, position: number): BoundArgument | undefined {
  return args.find(({ parameter }) => parameter !== undefined && parameter === signature.parameters[position]);
}

export function capitalised(text: string): string {
  return text.startsWith('the ') ? `T${text.slice(1)}` : text;
}

export function counted(count: number, noun: string): string {
  return `${count === 0 ? 'no' : count} ${noun}${count === 1 ? '' : 's'}`;
}
