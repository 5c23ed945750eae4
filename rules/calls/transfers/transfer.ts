import {
  accepts,
  ARRAY,
  generalize,
  isMixed,
  mapMembers,
  MIXED,
  NEVER,
  type Node,
  type Range,
  type ReportOptions,
  type RuleContext,
  type Scope,
  type Type,
  UNKNOWN,
} from '../../../src/plugin/index.js';
import { extraKey } from './elements.js';

export type TransferKind = 'argument' | 'return' | 'property' | 'default' | 'constant' | 'yield' | 'output';

/** A value on its way into a declared type. */
export interface Transfer {
  readonly kind: TransferKind;
  readonly given: Type;
  readonly expected: Type;
  /** The part of `expected` that PHP enforces, and converts scalars to. */
  readonly native: Type | null;
  /** Where the value is written, or else what receives it. */
  readonly node: Node;
  readonly isToBuiltIn?: boolean;
  /** Where a callable is called, if not where it is written. */
  readonly callingScope?: Scope;
  /** What receives the value, as the subject of a sentence. */
  readonly receiver: string;
}

/** A transfer has at most one, so that one rule reports it. */
export interface Fault extends ReportOptions {
  readonly rule: string;
  readonly range: Range;
  readonly message: string;
}

export function valueOf({ node }: Transfer): Node {
  return node.kind === 'Return' ? (node.value ?? node) : node;
}

/** The cheap test that nearly every transfer passes, before anything is built for it. */
export function needsJudging(expected: Type, given: Type, context: RuleContext): boolean {
  if (given === NEVER || given === UNKNOWN || expected === MIXED || expected === UNKNOWN) return false;
  if (accepts(expected, given) !== 'yes' || extraKey(expected, given) !== undefined) return true;
  return isMixed(given) ? context.level === 'strict' : expected.kind === 'callable' && given.kind !== 'callable';
}

export type Emit = (transfer: Transfer) => void;

/** A callable's type does not tell native types from PHPDoc, so the closest native type is taken to be there. */
export function presumedNative(type: Type): Type {
  return mapMembers(type, (member) =>
    member.kind === 'bool' ? member : member.kind === 'array' ? ARRAY : generalize(member),
  );
}
