import type { Node } from '../../syntax/ast/index.js';
import { merge, type Type } from '../../types/index.js';
import { type Facts, isReachable, type Presence, type Reach } from '../facts.js';

interface NodeFacts {
  readonly type: Type | undefined;
  readonly reach: Reach | undefined;
  readonly presence: Presence;
}

/** Joins what each copy of a node has learnt, or rules would see only the copy that ran last. */
export class CopyFacts {
  private readonly joined = new Map<number, NodeFacts>();

  constructor(private readonly facts: Facts) {}

  collect({ id }: Node): void {
    const { types, reach, presence } = this.facts;
    const next: NodeFacts = { type: types[id], reach: reach[id], presence: presence.get(id) ?? 'present' };
    const previous = this.joined.get(id);
    this.joined.set(id, previous ? joinFacts(previous, next) : next);
  }

  publish(): void {
    for (const [id, { type, reach, presence }] of this.joined) {
      this.facts.types[id] = type;
      this.facts.reach[id] = reach;
      if (presence !== 'present') this.facts.presence.set(id, presence);
    }
  }
}

function joinFacts(a: NodeFacts, b: NodeFacts): NodeFacts {
  if (isReachable(a.reach) !== isReachable(b.reach)) return isReachable(a.reach) ? a : b;
  const isUnknowable = a.presence === 'unknowable' || b.presence === 'unknowable';
  return {
    type: a.type && b.type ? merge(a.type, b.type) : (a.type ?? b.type),
    reach: a.reach === b.reach ? a.reach : 'live',
    presence: a.presence === b.presence ? a.presence : isUnknowable ? 'unknowable' : 'maybe',
  };
}
