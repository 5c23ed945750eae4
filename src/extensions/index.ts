import type { Plugin } from '../plugin/index.js';

export const builtinPlugins: readonly Plugin[] = [];
