// Correlated conditions: what a join forgets is kept as "if this guard holds, that slot had this value".
import { boolLiteral, intersect, NEVER } from '../../types/index.js';
import type { Frame } from '../frame.js';
import { valueFits } from './join.js';
import type { Slot } from './slots.js';
import { type Implication, maybeSet, type State, typeOfValue, type Value } from './state.js';

/** Every join and write scans the implications, and real code needs a handful at a time. */
const MAX_IMPLICATIONS = 48;
/** That a variable is set matters more than its type, so such implications get room of their own. */
const MAX_IMPLICATIONS_ON_PRESENCE = 160;

export function joinImplications(
  frame: Frame,
  a: State,
  b: State,
  joined: State,
  blockIndex: number,
): readonly Implication[] {
  const { guards } = frame;
  if (guards.all.length === 0) return a.implications;
  const kept: Implication[] = [];
  for (const implication of a.implications) {
    if (guards.isTestedFrom(implication.guard, blockIndex) && holdsIn(b, implication)) kept.push(implication);
  }
  if (a.implications !== b.implications) {
    for (const implication of b.implications) {
      if (guards.isTestedFrom(implication.guard, blockIndex) && !hasSame(kept, implication) && holdsIn(a, implication))
        kept.push(implication);
    }
  }
  for (const { slot: guard, lastTest } of guards.all) {
    if (lastTest < blockIndex || a.get(guard) === b.get(guard)) continue;
    learn(frame, guard, a, b, joined, kept);
    learn(frame, guard, b, a, joined, kept);
  }
  return kept;
}

function holdsIn(state: State, implication: Implication): boolean {
  const { guard, truth, slot, value } = implication;
  if (state.implications.includes(implication) || state.get(guard) === boolLiteral(!truth)) return true;
  const fits = (known: Value): boolean => known !== undefined && value !== undefined && valueFits(known, value);
  return (
    fits(state.get(slot)) ||
    state.implications.some((own) => own.guard === guard && own.truth === truth && own.slot === slot && fits(own.value))
  );
}

function hasSame(implications: readonly Implication[], { guard, truth, slot, value }: Implication): boolean {
  return implications.some(
    (old) => old.slot === slot && old.guard === guard && old.truth === truth && old.value === value,
  );
}

/** If the guard is settled on one path, its opposite means that control came by the other. */
function learn(frame: Frame, guard: Slot, settled: State, other: State, joined: State, into: Implication[]): void {
  const known = settled.get(guard);
  if (known?.kind !== 'bool') return;
  const truth = !known.value;
  const add = (slot: Slot, value: Value): void => {
    const implication = { guard, truth, slot, value };
    const isOnPresence = joined.get(slot)?.kind === 'maybeSet' && value?.kind !== 'maybeSet';
    if (into.length < (isOnPresence ? MAX_IMPLICATIONS_ON_PRESENCE : MAX_IMPLICATIONS) && !hasSame(into, implication))
      into.push(implication);
  };
  for (const slot of frame.slots.all) {
    const value = other.get(slot);
    if (value !== undefined && slot !== guard && slot.kind !== 'temporary' && value !== joined.get(slot))
      add(slot, value);
  }
  // The root slot holds no value of its own, so it carries the state's reach.
  if (other.reach === 'optional' && joined.reach === 'live') add(frame.slots.root, undefined);
}

/** Records that a guard has this truth, and brings back what that implies. */
export function settleGuard(frame: Frame, guard: Slot, truth: boolean): void {
  const { state } = frame;
  state.set(guard, boolLiteral(truth));
  for (const implication of state.implications) {
    if (implication.guard !== guard || implication.truth !== truth) continue;
    const { slot, value } = implication;
    if (slot === frame.slots.root) frame.markOptional();
    else if (slot.kind !== 'guard') state.set(slot, meetValues(state.get(slot), value));
    else if (value?.kind === 'bool' && state.get(slot) === undefined) settleGuard(frame, slot, value.value);
  }
}

function meetValues(current: Value, implied: Value): Value {
  const currentType = typeOfValue(current);
  const impliedType = typeOfValue(implied);
  if (currentType === undefined || impliedType === undefined) return implied;
  const both = intersect(currentType, impliedType);
  const type = both === NEVER ? currentType : both;
  return current === currentType || implied === impliedType ? type : maybeSet(type);
}
