import type { Rule } from '../../src/plugin/index.js';

export const phpdocRules: readonly Rule[] = [];
