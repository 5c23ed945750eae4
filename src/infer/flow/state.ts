import type { Type } from '../../types/index.js';
import type { Reach } from '../facts.js';
import type { Slot } from './slots.js';

/** A variable that is set on some paths only. Interned, like the type in it. */
export interface MaybeSet {
  readonly kind: 'maybeSet';
  readonly type: Type;
}

/** Undefined means unset for a variable, and "no more than its declaration says" for a path. */
export type Value = Type | MaybeSet | undefined;

/** When `guard` turns out to be `truth`, `slot` holds `value`. */
export interface Implication {
  readonly guard: Slot;
  readonly truth: boolean;
  readonly slot: Slot;
  readonly value: Value;
}

/** Two variables joined by `&`, on all paths or only on some. */
export interface Alias {
  readonly first: Slot;
  readonly second: Slot;
  readonly isCertain: boolean;
}

const maybeSets = new WeakMap<Type, MaybeSet>();

export function maybeSet(type: Type): MaybeSet {
  let value = maybeSets.get(type);
  if (value === undefined) {
    value = { kind: 'maybeSet', type };
    maybeSets.set(type, value);
  }
  return value;
}

export function typeOfValue(value: Value): Type | undefined {
  return value?.kind === 'maybeSet' ? value.type : value;
}

const NOTHING: readonly never[] = [];

/** What is known at one point of a body. Copies share their values until one of them writes. */
export class State {
  /** An `impossible` state is still evaluated, so that its code is checked, but gives way to any other at a join. */
  reach: Reach = 'live';
  /** Any variable may exist: this is top-level code, or foreign code has run. */
  isOpen = false;
  /** An include, `extract` or `$$name` may have defined any variable. */
  hasRunForeignCode = false;
  implications: readonly Implication[] = NOTHING;
  aliases: readonly Alias[] = NOTHING;

  constructor(
    public values: Value[] = [],
    private ownsValues = false,
  ) {}

  get(slot: Slot): Value {
    return slot.index < this.values.length ? this.values[slot.index] : undefined;
  }

  /** Records more about the same value, so that what depends on it still holds. */
  set(slot: Slot, value: Value): void {
    if (this.get(slot) === value) return;
    if (!this.ownsValues) {
      this.values = this.values.slice();
      this.ownsValues = true;
    }
    while (this.values.length < slot.index) this.values.push(undefined);
    this.values[slot.index] = value;
  }

  /** Gives the slot a new value, and forgets all that was known through the old one. */
  write(slot: Slot, value: Value): void {
    this.replace(slot, value);
    for (const dependant of slot.dependants) this.write(dependant, undefined);
  }

  /** Like `write`, for an array of which one element has changed: what is known of the others stays. */
  modify(slot: Slot, value: Value): void {
    this.replace(slot, value);
    for (const dependant of slot.dependants) if (dependant.kind !== 'offset') this.write(dependant, undefined);
  }

  private replace(slot: Slot, value: Value): void {
    this.set(slot, value);
    if (
      this.implications.length > 0 &&
      this.implications.some((implication) => implication.slot === slot || implication.guard === slot)
    ) {
      this.implications = this.implications.filter(
        (implication) => implication.slot !== slot && implication.guard !== slot,
      );
    }
  }

  /** The variables that are certainly the same as this one. */
  aliasesOf(slot: Slot): readonly Slot[] {
    if (this.aliases.length === 0) return NOTHING;
    return this.aliases
      .filter(({ first, second, isCertain }) => isCertain && (first === slot || second === slot))
      .map(({ first, second }) => (first === slot ? second : first));
  }

  copy(): State {
    const copy = new State(this.values);
    this.ownsValues = false;
    copy.reach = this.reach;
    copy.isOpen = this.isOpen;
    copy.hasRunForeignCode = this.hasRunForeignCode;
    copy.implications = this.implications;
    copy.aliases = this.aliases;
    return copy;
  }
}
