import { defineRule, type Modifiers } from '../../../src/plugin/index.js';
import { type Fault, fault } from '../fault.js';
import { memberName } from '../names.js';
import { onProperties, type PropertyNode, VISIBILITY_RANK } from './properties.js';

export const readonlyDeclaration = defineRule({
  id: 'declaration.readonly',
  level: 'basic',
  severity: 'error',
  summary: 'A readonly property, or one with its own `set` visibility, is declared in a way that PHP refuses.',
  explanation:
    'Both need a type. A readonly property, as is every property of a readonly class, is not static and has no default or hooks. Writing cannot be more open than reading.',
  examples: {
    wrong: 'class Cat { public readonly int $lives = 9; }',
    right: 'class Cat { public function __construct(public readonly int $lives = 9) {} }',
  },
  visit: onProperties((node, modifiers, context) => {
    const isReadonly = modifiers.readonly || context.scope.class?.isReadonly;
    const found = (isReadonly ? readonlyFault(node, modifiers) : undefined) ?? setVisibilityFault(node, modifiers);
    if (found) context.report(node.name, `${memberName(`$${node.name.name}`, context)} ${found.message}.`, found);
  }),
});

function readonlyFault(node: PropertyNode, modifiers: Modifiers): Fault | undefined {
  if (!node.type) return fault('is readonly, so it needs a type', 'declare one, if only `mixed`.');
  if (modifiers.static) return fault('cannot be both readonly and static');
  if (node.hooks.length > 0) return fault('is readonly, so it cannot have hooks', 'use private(set) instead.');
  return node.kind === 'Property' && node.default
    ? fault('is readonly, so it cannot have a default', 'set it in the constructor, or make it a constant.')
    : undefined;
}

function setVisibilityFault({ type }: PropertyNode, { visibility, setVisibility }: Modifiers): Fault | undefined {
  if (!setVisibility) return undefined;
  if (!type) return fault(`is ${setVisibility}(set), so it needs a type`, 'declare one, if only `mixed`.');
  return VISIBILITY_RANK[setVisibility] > VISIBILITY_RANK[visibility ?? 'public']
    ? fault(`is ${visibility}, so it cannot be ${setVisibility}(set)`)
    : undefined;
}
