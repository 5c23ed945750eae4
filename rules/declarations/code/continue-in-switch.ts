import { defineRule } from '../../../src/plugin/index.js';
import { enclosuresOf, isBreakable } from './enclosures.js';

export const continueInSwitch = defineRule({
  id: 'jump.continueInSwitch',
  level: 'basic',
  severity: 'warning',
  summary: 'A `continue` targets a `switch`, where it acts as `break`.',
  explanation:
    'Unlike other languages, PHP counts a switch as a loop, so the code after the switch still runs. Since 7.3 it warns when it compiles the file.',
  examples: {
    wrong: 'foreach ([1, 2] as $n) { switch ($n) { case 1: continue; } echo $n; }',
    right: 'foreach ([1, 2] as $n) { switch ($n) { case 1: continue 2; } echo $n; }',
  },
  visit: {
    Continue(node, context): void {
      const around = enclosuresOf(node, context).filter(isBreakable);
      if (around[node.depth - 1]?.kind !== 'Switch') return;
      const loop = around.findIndex(({ kind }, index) => index >= node.depth && kind !== 'Switch');
      context.report(node, 'This `continue` only leaves the switch, as `break` would.', {
        help:
          loop < 0
            ? 'write `break`.'
            : `write \`continue ${loop + 1}\` for the next round of the loop, or else \`break\`.`,
      });
    },
  },
});
