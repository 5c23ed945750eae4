import { accepts, defineRule, describeType } from '../../src/plugin/index.js';
import { calleeRange, describeCallee } from './callees.js';

export const methodWrongThis = defineRule({
  id: 'method.wrongThis',
  level: 'standard',
  severity: 'error',
  summary: 'A method is called on an object that its `@psalm-if-this-is` rules out.',
  explanation: 'The method only works for some type arguments of its class, such as one state of a connection.',
  examples: {
    wrong:
      '/** @template T */\nclass Box {\n    /** @psalm-if-this-is Box<int> */\n    public function sum(): void {}\n}\n/** @param Box<string> $box */\nfunction add(Box $box): void { $box->sum(); }',
    right:
      '/** @template T */\nclass Box {\n    /** @psalm-if-this-is Box<int> */\n    public function sum(): void {}\n}\n/** @param Box<int> $box */\nfunction add(Box $box): void { $box->sum(); }',
  },
  visit: {
    call({ node, targets }, context): void {
      for (const target of targets) {
        const { receiver, signature } = target;
        if (signature.requiredThis === null || receiver === undefined) continue;
        const required = target.resolve(signature.requiredThis);
        if (accepts(required, receiver) === 'no')
          context.report(
            calleeRange(node),
            `${describeCallee(target)} needs ${describeType(required)}, but is called on ${describeType(receiver)}.`,
          );
      }
    },
  },
});
