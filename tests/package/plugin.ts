// scripts/check-package.mjs compiles this against the installed package.
import { definePlugin, defineRule, FLOAT, isSubtype, type Plugin } from 'phpcheck';

const floatMoney = defineRule({
  id: 'outside.floatMoney',
  level: 'basic',
  severity: 'warning',
  summary: 'Money is made from a float.',
  explanation: 'A float cannot hold every amount.',
  examples: { wrong: 'new Shop\\Money(0.1);', right: 'new Shop\\Money(10);' },
  visit: {
    New(node, context) {
      const [amount] = node.args;
      if (node.class.kind !== 'Name' || node.class.name !== 'Shop\\Money' || amount === undefined) return;
      if (isSubtype(context.typeOf(amount.value), FLOAT)) context.report(node.class, 'This amount is a float.');
      // @ts-expect-error The package's types are real ones, and not `any`.
      if (node.noSuchField) throw new Error('A node has an unknown field.');
    },
  },
});

const plugin: Plugin = definePlugin({ name: 'outside', rules: [floatMoney] });
export default plugin;
