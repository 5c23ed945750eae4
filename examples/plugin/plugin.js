// @ts-check
import { BOOL, definePlugin, defineRule, INT, STRING, stringValue } from 'phpcheck';

const DEBUG_FUNCTIONS = new Set(['var_dump()', 'debug_zval_dump()']);

const noDebugOutput = defineRule({
  id: 'acme.debugOutput',
  level: 'basic',
  severity: 'warning',
  summary: 'A call that prints debugging output.',
  explanation: 'It would show the insides of the program to its users.',
  examples: { wrong: 'var_dump(1);', right: 'error_log("1");' },
  visit: {
    call({ node, targets }, context) {
      const name = targets[0]?.symbol?.fullName;
      if (name && DEBUG_FUNCTIONS.has(name)) {
        context.report(node, `${name} prints debugging output.`, { help: 'remove it, or write to the log.' });
      }
    },
  },
});

const SETTINGS = new Map([
  ['host', STRING],
  ['port', INT],
  ['debug', BOOL],
]);

export default definePlugin({
  name: 'acme',
  rules: [noDebugOutput],
  calls: [
    {
      for: ['Acme\\Settings::get'],
      // Undefined leaves the declared type, which is mixed.
      returnType: ({ args: [key] }) => key && SETTINGS.get(stringValue(key) ?? ''),
    },
  ],
});
