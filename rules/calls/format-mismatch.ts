import { defineRule, isSealed, stringValues, type Type } from '../../src/plugin/index.js';
import { briefRange } from '../shared/brief-range.js';
import { argumentAt, builtInFunctionName, calleeRange, counted } from './callees.js';

/** The position of the format. The functions that start with `v` take their values as one array. */
const FORMAT_POSITIONS: ReadonlyMap<string, number> = new Map([
  ['sprintf', 0],
  ['printf', 0],
  ['fprintf', 1],
  ['vsprintf', 0],
  ['vprintf', 0],
  ['vfprintf', 1],
]);

const PLACEHOLDER =
  /%(?:%|(?:(\d+)\$)?(?:[-+ 0]|'[^])*(?:\d+|(\*)(?:(\d+)\$)?)?(?:\.(?:\d+|(\*)(?:(\d+)\$)?)?)?l?([^]?))/g;
const CONVERSIONS = /^[bcdeEfFgGhHosuxX%]$/;

export const formatMismatch = defineRule({
  id: 'format.mismatch',
  level: 'basic',
  severity: 'error',
  summary: 'A `printf` format is invalid, or does not fit the number of values.',
  explanation:
    'PHP 8 throws for an unknown placeholder and for too few values. A value too many is left out without a word.',
  examples: {
    wrong: 'function label(string $name): string { return sprintf("%s is %d", $name); }',
    right: 'function label(string $name, int $age): string { return sprintf("%s is %d", $name, $age); }',
  },
  visit: {
    call(site, context): void {
      const name = builtInFunctionName(site) ?? '';
      const position = FORMAT_POSITIONS.get(name);
      const target = site.targets[0];
      if (position === undefined || target === undefined) return;
      const format = argumentAt(target, position);
      const needs = (format && stringValues(format.type))?.map(valuesNeeded);
      if (format === undefined || needs === undefined) return;
      const invalid = needs.find((need) => typeof need === 'string');
      if (invalid !== undefined)
        return context.report(briefRange(format.node.value), `The format has the invalid placeholder "${invalid}".`, {
          help: 'write `%%` for a percent sign.',
        });
      const given = name.startsWith('v')
        ? lengthOf(argumentAt(target, position + 1)?.type)
        : target.hasOpenSpread
          ? undefined
          : target.arguments.length - position - 1;
      const needed = Math.max(...needs.map(Number));
      if (given === undefined || given === needed) return;
      context.report(
        calleeRange(site.node),
        `The format takes ${counted(needed, 'value')}, but ${name}() is given ${given}.`,
        {
          level: needs.length > 1 ? 'standard' : 'basic',
        },
      );
    },
  },
});

/** Gives the first invalid placeholder instead, if there is one. */
function valuesNeeded(format: string): number | string {
  let next = 0;
  let highest = 0;
  const take = (number: string | undefined): void => {
    highest = Math.max(highest, number === undefined ? ++next : Number(number));
  };
  for (const [text, number, width, widthNumber, precision, precisionNumber, conversion] of format.matchAll(
    PLACEHOLDER,
  )) {
    if (conversion === undefined) continue;
    if (!CONVERSIONS.test(conversion) || Number(number) === 0) return text;
    if (width) take(widthNumber);
    if (precision) take(precisionNumber);
    take(number);
  }
  return highest;
}

function lengthOf(values: Type | undefined): number | undefined {
  return values?.kind === 'array' && isSealed(values) && values.entries.every(({ optional }) => !optional)
    ? values.entries.length
    : undefined;
}
