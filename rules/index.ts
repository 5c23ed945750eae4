import type { Rule } from '../src/plugin/index.js';
import { callsRules } from './calls/index.js';
import { dumpType } from './debug/dump-type.js';
import { declarationsRules } from './declarations/index.js';
import { equalityRules } from './equality/index.js';
import { flowRules } from './flow/index.js';
import { phpdocRules } from './phpdoc/index.js';
import { symbolsRules } from './symbols/index.js';
import { valuesRules } from './values/index.js';

export const builtinRules: readonly Rule[] = [
  ...symbolsRules,
  ...callsRules,
  ...valuesRules,
  ...declarationsRules,
  ...phpdocRules,
  ...flowRules,
  ...equalityRules,
  dumpType,
];
