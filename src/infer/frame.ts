import type { Graph } from '../cfg/index.js';
import type { Codebase, DeclaredType, SymbolInfo } from '../codebase/symbols.js';
import type { PhpVersion } from '../php-version.js';
import type { Expression } from '../syntax/ast/index.js';
import { MIXED, type Type } from '../types/index.js';
import { recordedType } from './expressions/logic.js';
import type { ExtensionRegistry } from './extension-registry.js';
import type { Facts, Presence, Scope } from './facts.js';
import { Guards } from './flow/guards.js';
import { type Slot, Slots } from './flow/slots.js';
import { State } from './flow/state.js';

/** What all the bodies of one file share. */
export interface Environment {
  readonly codebase: Codebase;
  readonly extensions: ExtensionRegistry;
  readonly path: string;
  readonly facts: Facts;
  /** Trust only what PHP enforces: no PHPDoc of user code, and no narrowing that a call might have undone. */
  readonly enforcedOnly: boolean;
  /** Closures are inferred again in every round of a loop around them. */
  readonly closures: Map<number, { readonly graph: Graph; runs: number }>;
}

/** One run of inference over one body. */
export class Frame {
  readonly codebase: Codebase;
  readonly version: PhpVersion;
  readonly facts: Facts;
  readonly slots = new Slots();
  readonly guards: Guards;
  /** Variables that other code can write, with what it may put there. */
  readonly escaped = new Map<Slot, Type>();
  /** Types that an inline `@var` forces on an assignment's target or a returned value, by node id. */
  readonly annotations = new Map<number, Type>();
  /** Top-level variables that were used before any assignment, and so come from outside the file. */
  readonly externals = new Set<string>();
  state = new State();

  constructor(
    readonly environment: Environment,
    readonly scope: Scope,
    graph: Graph,
  ) {
    this.codebase = environment.codebase;
    this.version = environment.codebase.phpVersion;
    this.facts = environment.facts;
    this.guards = new Guards(environment.enforcedOnly ? undefined : graph, this.slots);
  }

  /** Of an expression that has been evaluated. */
  typeOf(node: Expression): Type {
    return recordedType(this.facts, node);
  }

  annotatedType(node: Expression): Type | undefined {
    return this.annotations.size === 0 ? undefined : this.annotations.get(node.id);
  }

  presenceOf(node: Expression): Presence {
    return this.facts.at(node).presence;
  }

  setPresence(node: Expression, presence: Presence): void {
    this.facts.edit(node).presence = this.state.reach === 'impossible' ? 'present' : presence;
  }

  /** Whether the PHPDoc of a symbol counts in this run. That of a built-in describes PHP itself, so it always does. */
  trusts(symbol: SymbolInfo | undefined): boolean {
    return !this.environment.enforcedOnly || symbol?.origin.file === null;
  }

  declared(type: DeclaredType, symbol?: SymbolInfo): Type {
    return this.trusts(symbol) ? type.type : (type.nativeType ?? MIXED);
  }

  markImpossible(): void {
    this.state.reach = 'impossible';
  }

  markOptional(): void {
    if (this.state.reach === 'live') this.state.reach = 'optional';
  }
}
