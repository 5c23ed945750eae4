import { defineRule, PHP_8_0 } from '../../../src/plugin/index.js';
import { describeFunction, onFunctions } from '../../shared/functions.js';
import { alternativesOf, printHint } from '../../shared/hints.js';

const GENERATOR_TYPE = /(^|&)(generator|iterator|traversable|iterable)($|&)/i;
const GENERATOR_TYPE_SINCE_8 = /^(mixed|object)$/;

export const generatorType = defineRule({
  id: 'declaration.generatorType',
  level: 'basic',
  severity: 'error',
  summary: 'A function with `yield` declares a return type that a Generator does not have.',
  explanation: 'Calling it gives a Generator, whatever it yields or returns. PHP refuses to compile the file.',
  examples: {
    wrong: 'function digits(): array { yield 1; }',
    right: 'function digits(): Generator { yield 1; }',
  },
  visit: onFunctions((node, context) => {
    const { returnType } = node;
    if (!node.isGenerator || !returnType) return;
    const fits = alternativesOf(returnType)
      .map(printHint)
      .some(
        (text) => GENERATOR_TYPE.test(text) || (context.phpVersion >= PHP_8_0 && GENERATOR_TYPE_SINCE_8.test(text)),
      );
    if (!fits)
      context.report(
        returnType,
        `With \`yield\`, ${describeFunction(node, context)} returns a Generator, and not ${printHint(returnType)}.`,
        {
          help: 'declare Generator or iterable.',
        },
      );
  }),
});
