import type { Rule } from '../../src/plugin/index.js';

export const symbolsRules: readonly Rule[] = [];
