import type { Node } from '../../syntax/ast/index.js';
import { merge } from '../../types/index.js';
import { type Facts, isReachable, type NodeFacts, type Presence } from '../facts.js';

/** Joins what each copy of a node has learnt, or rules would see only the copy that ran last. */
export class CopyFacts {
  private readonly joined = new Map<Node, NodeFacts>();

  constructor(private readonly facts: Facts) {}

  collect(node: Node): void {
    const previous = this.joined.get(node);
    const next = { ...this.facts.at(node) };
    this.joined.set(node, previous ? joinFacts(previous, next) : next);
  }

  publish(): void {
    for (const [node, { type, reach, presence }] of this.joined) {
      const known = this.facts.edit(node);
      known.type = type;
      known.reach = reach;
      known.presence = presence;
    }
  }
}

function joinFacts(a: NodeFacts, b: NodeFacts): NodeFacts {
  if (isReachable(a.reach) !== isReachable(b.reach)) return isReachable(a.reach) ? a : b;
  b.type = a.type && b.type ? merge(a.type, b.type) : (a.type ?? b.type);
  b.reach = a.reach === b.reach ? a.reach : 'live';
  b.presence = joinPresence(a.presence, b.presence);
  return b;
}

function joinPresence(a: Presence, b: Presence): Presence {
  if (a === b) return a;
  return [a, b].some((presence) => presence === 'unknowable' || presence === 'external') ? 'unknowable' : 'maybe';
}
