import type { Rule } from '../../src/plugin/index.js';

export const flowRules: readonly Rule[] = [];
