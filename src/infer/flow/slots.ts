import type { Expression } from '../../syntax/ast/index.js';
import type { Type } from '../../types/index.js';

/** A path is a property, element or call result reached from another slot. A `guard` is the truth of a condition. */
export type SlotKind = 'variable' | 'property' | 'staticProperty' | 'offset' | 'call' | 'guard' | 'temporary';

export interface Slot {
  readonly index: number;
  readonly kind: SlotKind;
  readonly name: string;
  /** The slots that mean nothing once this one is written. */
  readonly dependants: Slot[];
  children: Map<string, Slot> | undefined;
  /** A readonly property, which no call can change. */
  isStable: boolean;
  /** The declared type of a property that has been assigned. */
  declared: Type | undefined;
  /** For the marker that a variable still holds the result of this call. */
  call: Expression | undefined;
}

/** Gives each variable and tracked expression of one body a dense index into the state. */
export class Slots {
  readonly all: Slot[] = [];
  /** Every slot that a call might invalidate. */
  readonly paths: Slot[] = [];
  readonly variables = new Map<string, Slot>();
  /** The parent of paths that start at no variable, such as static properties. */
  readonly root = this.add('temporary', '');

  /** Spares building a key for every call in a body that remembers none. */
  hasTrackedCalls = false;

  variable(name: string): Slot {
    let slot = this.variables.get(name);
    if (slot === undefined) {
      slot = this.add('variable', name);
      this.variables.set(name, slot);
    }
    return slot;
  }

  /** `name` must tell the kinds apart. `inputs` are other slots that the path mentions, like `$i` in `$a[$i]`. */
  child(parent: Slot, kind: SlotKind, name: string, inputs: readonly Slot[] = []): Slot {
    let slot = parent.children?.get(name);
    if (slot === undefined) {
      slot = this.add(kind, name);
      (parent.children ??= new Map()).set(name, slot);
      parent.dependants.push(slot);
      if (kind === 'call' && parent === this.root) this.hasTrackedCalls = true;
      for (const input of inputs) input.dependants.push(slot);
      if (kind !== 'temporary' && kind !== 'guard') this.paths.push(slot);
    }
    return slot;
  }

  private add(kind: SlotKind, name: string): Slot {
    const slot = {
      index: this.all.length,
      kind,
      name,
      dependants: [],
      children: undefined,
      isStable: false,
      declared: undefined,
      call: undefined,
    };
    this.all.push(slot);
    return slot;
  }
}
