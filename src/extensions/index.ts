import type { Plugin } from '../plugin/index.js';
import { phpPlugin } from './php/index.js';

export const builtinPlugins: readonly Plugin[] = [phpPlugin];
