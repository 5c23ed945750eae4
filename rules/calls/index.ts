import type { Rule } from '../../src/plugin/index.js';

export const callsRules: readonly Rule[] = [];
