import { defineRule } from '../../src/plugin/index.js';
import { faultyPart, isObject, lacksAncestor } from '../shared/faulty-part.js';

const NUMERIC_CLASSES = [
  'SimpleXMLElement',
  'GMP',
  'CurlHandle',
  'CurlMultiHandle',
  'FFI\\CData',
  'tidyNode',
  'Decimal\\Decimal',
];

export const numberConversion = defineRule({
  id: 'cast.toNumber',
  level: 'basic',
  severity: 'error',
  summary: 'An object is cast to int or float.',
  explanation: 'PHP warns and gives 1, even if the object has `__toString()`.',
  examples: {
    wrong: 'function seconds(DateTime $day): int { return (int) $day; }',
    right: 'function seconds(DateTime $day): int { return $day->getTimestamp(); }',
  },
  visit: {
    Cast({ to, operand }, context): void {
      if (to !== 'int' && to !== 'float') return;
      const fault = faultyPart(
        context.typeOf(operand),
        (member) => isObject(member) && NUMERIC_CLASSES.every((name) => lacksAncestor(member, name, context)),
      );
      if (fault)
        context.report(operand, `This ${fault.phrase}, which (${to}) turns into 1 with a warning.`, {
          level: fault.level,
          help: 'take the number out of the object first.',
        });
    },
  },
});
