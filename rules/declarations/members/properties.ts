import type { Modifiers, Parameter, Property, RuleContext, Visibility, Visitors } from '../../../src/plugin/index.js';

export const VISIBILITY_RANK: Readonly<Record<Visibility, number>> = { private: 0, protected: 1, public: 2 };

export type PropertyNode = Property | Parameter;

/** Visits properties, promoted ones too. */
export function onProperties(
  visit: (node: PropertyNode, modifiers: Modifiers, context: RuleContext) => void,
): Visitors {
  return {
    Property: (node, context) => visit(node, node.modifiers, context),
    Parameter(node, context): void {
      if (node.promotion) visit(node, node.promotion, context);
    },
  };
}
