// Reading a call's arguments, and narrowing them.
import {
  type Answer,
  BOOL,
  boolLiteral,
  type CallExtension,
  type CallView,
  type Effects,
  type Expression,
  finiteValues,
  INT,
  intLiteral,
  intRange,
  intValue,
  isLenient,
  isSubtype,
  lenient,
  membersOf,
  NEVER,
  type Outcome,
  relate,
  STRING,
  toIntType,
  toStringType,
  truthiness,
  type Type,
  unanimous,
  union,
  unionOf,
  UNKNOWN,
  upperBound,
} from '../../plugin/index.js';

export type Compute = (call: CallView) => Type | undefined;

/** Combinations of constant arguments that are worked out one by one. */
const MAX_COMBINATIONS = 32;

export function returns(names: string, returnType: Compute): CallExtension {
  return { for: names.split(' '), returnType };
}

/** An argument that was left out has its default, unless a spread may supply it. */
export function argument(call: CallView, position: number, omitted: Type = UNKNOWN): Type {
  return call.args[position] ?? call.rest ?? omitted;
}

export function isGiven(call: CallView, position: number): boolean {
  return call.args[position] !== undefined || call.rest !== undefined;
}

/** The argument as PHP converts it for a `string` parameter. */
export function stringArgument(call: CallView, position: number, omitted: Type = STRING): Type {
  return asString(argument(call, position, omitted));
}

export function asString(type: Type): Type {
  const text = upperBound(toStringType(type));
  return text !== NEVER && isSubtype(text, STRING) ? text : STRING;
}

/** The argument as PHP converts it for an `int` parameter. */
export function intArgument(call: CallView, position: number, omitted: Type = INT): Type {
  const number = upperBound(toIntType(argument(call, position, omitted)));
  return number !== NEVER && isSubtype(number, INT) ? number : INT;
}

export function constantInt(call: CallView, position: number, omitted?: number): number | undefined {
  if (!isGiven(call, position)) return omitted;
  const value = intValue(argument(call, position));
  return value === undefined ? undefined : Number(value);
}

export function boolArgument(call: CallView, position: number, omitted = false): Answer {
  return truthiness(argument(call, position, boolLiteral(omitted)));
}

/** The result for whichever way a switch may be set. */
export function eitherWay(answer: Answer, compute: (isOn: boolean) => Type): Type {
  return answer === 'maybe' ? union(compute(true), compute(false)) : compute(answer === 'yes');
}

export function answerType(answer: Answer): Type {
  return answer === 'maybe' ? BOOL : boolLiteral(answer === 'yes');
}

function hasBit(flags: Type, bit: number): Answer {
  return unanimous(finiteValues(flags) ?? [], (value) => {
    const bits = intValue(value);
    return bits === undefined ? 'maybe' : bits & BigInt(bit) ? 'yes' : 'no';
  });
}

/** Also sees the flag in `$unknown | FLAG`. */
export function hasFlag(call: CallView, position: number, bit: number): Answer {
  const isOredIn = (node: Expression | undefined): boolean =>
    node?.kind === 'Arithmetic' &&
    node.operator === '|' &&
    [node.left, node.right].some((side) => hasBit(call.typeOf(side), bit) === 'yes' || isOredIn(side));
  return isOredIn(call.argumentNode(position)) ? 'yes' : hasBit(argument(call, position, intLiteral(0)), bit);
}

export interface Bounds {
  readonly min: number;
  readonly max: number;
}

/** The ends of an int type, infinite where it is open. Bounds too large to be exact count as open. */
export function boundsOf(type: Type): Bounds {
  let min = Infinity;
  let max = -Infinity;
  for (const member of membersOf(upperBound(type))) {
    const range = member.kind === 'int' ? member : undefined;
    const low = Number(range?.min ?? -Infinity);
    const high = Number(range?.max ?? Infinity);
    min = Math.min(min, low < Number.MIN_SAFE_INTEGER ? -Infinity : Math.min(low, Number.MAX_SAFE_INTEGER));
    max = Math.max(max, high > Number.MAX_SAFE_INTEGER ? Infinity : Math.max(high, Number.MIN_SAFE_INTEGER));
  }
  return { min, max };
}

export function between(min: number, max: number): Type {
  return intRange(Number.isFinite(min) ? min : null, Number.isFinite(max) ? max : null);
}

/** The union of all results; undefined if there are none, or one is not known. */
export function unionOver<Item>(
  items: readonly Item[] | undefined,
  compute: (item: Item) => Type | undefined,
): Type | undefined {
  const results: Type[] = [];
  for (const item of items ?? []) {
    const result = compute(item);
    if (result === undefined) return undefined;
    results.push(result);
  }
  return results.length === 0 ? undefined : unionOf(results);
}

/** Every way to pick one item from each list; undefined if a list is missing or there are too many. */
export function combinations<Item>(lists: readonly (readonly Item[] | undefined)[]): Item[][] | undefined {
  let picks: Item[][] = [[]];
  for (const list of lists) {
    if (list === undefined || picks.length * list.length > MAX_COMBINATIONS) return undefined;
    picks = picks.flatMap((pick) => list.map((item) => [...pick, item]));
  }
  return picks;
}

/** Adds the value that stands for "nothing", and keeps a lenient union lenient. */
export function orElse(type: Type, fallback: Type): Type {
  return isLenient(type) ? lenient(union(type, fallback)) : union(type, fallback);
}

export function narrowArgument(call: CallView, effects: Effects, position: number, narrow: (type: Type) => Type): void {
  const node = call.argumentNode(position);
  if (node === undefined) return;
  const before = effects.typeOf(node);
  const after = narrow(before);
  if (after !== before) effects.refine(node, after);
}

export function writeArgument(call: CallView, effects: Effects, position: number, type: Type | undefined): void {
  const node = call.argumentNode(position);
  if (node !== undefined && type !== undefined && type !== NEVER) effects.write(node, type);
}

export function rulesOut(outcome: Outcome, value: Type): boolean {
  return outcome.truth === true || relate(value, outcome.result) === 'no';
}
