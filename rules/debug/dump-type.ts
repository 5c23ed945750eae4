import { defineRule, printType } from '../../src/plugin/index.js';

const DUMP_FUNCTION = /^(phpstan|phpcheck)\\dumptype$/i;

export const dumpType = defineRule({
  id: 'debug.dumpType',
  level: 'basic',
  severity: 'error',
  summary: 'Shows the type that phpcheck has inferred for the argument of `\\phpcheck\\dumpType()`.',
  explanation:
    '`\\PHPStan\\dumpType()` works too. Neither function exists at run time, so remove the call once you have your answer.',
  examples: { wrong: "\\phpcheck\\dumpType(strlen('cat'));", right: "echo strlen('cat');" },
  visit: {
    FunctionCall(node, context): void {
      if (node.callee.kind !== 'Name' || !DUMP_FUNCTION.test(node.callee.name)) return;
      for (const { value } of node.args) context.report(value, `Dumped type: ${printType(context.typeOf(value))}`);
    },
  },
});
