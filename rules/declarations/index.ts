import type { Rule } from '../../src/plugin/index.js';

export const declarationsRules: readonly Rule[] = [];
