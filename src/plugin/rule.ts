import type { RuleInfo } from '../finding.js';
import type { CallSite } from '../infer/facts.js';
import type { NodeKind, NodeOfKind } from '../syntax/ast/index.js';
import type { RuleContext } from './context.js';

/** A node is visited after its children, in dead code too. There, every type is `never`. */
export type Visitors = {
  readonly [Kind in NodeKind]?: (node: NodeOfKind<Kind>, context: RuleContext) => void;
} & {
  /** Every function call, method call, static call and `new` that can be reached. */
  readonly call?: (site: CallSite, context: RuleContext) => void;
};

export interface Rule extends RuleInfo {
  /** It asks for types to be declared, so PHPStan's levels 6 to 8 switch it on below its own level. */
  readonly isAboutMissingTypes?: boolean;
  /** Rules whose findings are dropped where they overlap one of this rule's, which names the cause better. */
  readonly supersedes?: readonly string[];
  readonly visit: Visitors;
}

export function defineRule(rule: Rule): Rule {
  return rule;
}
