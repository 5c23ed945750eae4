import type { Rule } from '../../src/plugin/index.js';

export const valuesRules: readonly Rule[] = [];
