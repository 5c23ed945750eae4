import type { Rule } from '../../src/plugin/index.js';

export const equalityRules: readonly Rule[] = [];
