import { isSubtype, merge, MIXED, type Type } from '../../types/index.js';
import type { Frame } from '../frame.js';
import { joinImplications } from './implications.js';
import type { Slot } from './slots.js';
import { type Alias, maybeSet, State, typeOfValue, type Value } from './state.js';

type Combine = (a: Type, b: Type) => Type;

/** The state where two paths meet, at the block with this index. */
export function joinStates(frame: Frame, a: State, b: State, blockIndex: number, combine: Combine = merge): State {
  if ((a.reach === 'impossible') !== (b.reach === 'impossible')) return a.reach === 'impossible' ? b : a;
  const joined = a.values === b.values ? a.copy() : new State(joinValues(frame, a, b, combine), true);
  joined.reach = a.reach === b.reach ? a.reach : 'live';
  joined.isOpen = a.isOpen || b.isOpen;
  joined.hasRunForeignCode = a.hasRunForeignCode || b.hasRunForeignCode;
  joined.aliases = a.aliases === b.aliases ? a.aliases : joinAliases(a.aliases, b.aliases);
  joined.implications = joinImplications(frame, a, b, joined, blockIndex);
  return joined;
}

function joinValues(frame: Frame, a: State, b: State, combine: Combine): Value[] {
  const [shorter, longer] = a.values.length < b.values.length ? [a.values, b.values] : [b.values, a.values];
  const values = longer.slice();
  for (let index = 0; index < values.length; index++) {
    if (values[index] === (index < shorter.length ? shorter[index] : undefined)) continue;
    const slot = frame.slots.all[index];
    if (slot) values[index] = joinSlot(slot, a, b, combine);
  }
  return values;
}

function joinSlot(slot: Slot, a: State, b: State, combine: Combine): Value {
  const left = a.get(slot);
  const right = b.get(slot);
  if (slot.kind === 'variable') return joinVariable(left, right, (left === undefined ? a : b).isOpen, combine);
  return slot.kind === 'guard' ? undefined : left && right && joinVariable(left, right, false, combine);
}

function joinVariable(left: Value, right: Value, unsetSideIsOpen: boolean, combine: Combine): Value {
  const leftType = typeOfValue(left);
  const rightType = typeOfValue(right);
  if (leftType === undefined || rightType === undefined) {
    const type = leftType ?? rightType;
    return type && maybeSet(unsetSideIsOpen ? MIXED : type);
  }
  const type = combine(leftType, rightType);
  return left === leftType && right === rightType ? type : maybeSet(type);
}

function joinAliases(a: readonly Alias[], b: readonly Alias[]): readonly Alias[] {
  const twinIn = (aliases: readonly Alias[], { first, second }: Alias): Alias | undefined =>
    aliases.find((alias) => alias.first === first && alias.second === second);
  return [
    ...a.map((alias) => ({ ...alias, isCertain: alias.isCertain && twinIn(b, alias)?.isCertain === true })),
    ...b.filter((alias) => !twinIn(a, alias)).map((alias) => ({ ...alias, isCertain: false })),
  ];
}

/** Whether `next`, a join that includes `previous`, adds nothing to it. */
export function isSameState(previous: State, next: State): boolean {
  if (previous.reach !== next.reach || previous.hasRunForeignCode !== next.hasRunForeignCode) return false;
  if (previous.aliases.length !== next.aliases.length) return false;
  if (!previous.implications.every((implication) => next.implications.includes(implication))) return false;
  return next.values.every((value, index) => {
    const before = previous.values[index];
    return before === value || (before !== undefined && value !== undefined && valueFits(value, before));
  });
}

/** Whether all that `wider` claims is true of `value`, for two values that are not unset. */
export function valueFits(value: NonNullable<Value>, wider: NonNullable<Value>): boolean {
  if (value.kind === 'maybeSet') return wider.kind === 'maybeSet' && isSubtype(value.type, wider.type);
  return isSubtype(value, wider.kind === 'maybeSet' ? wider.type : wider);
}
