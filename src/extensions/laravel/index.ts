import type { Plugin } from '../../plugin/index.js';
import { whenPresent } from '../framework.js';
import { collectionCalls, higherOrderProxies } from './collections.js';
import { APPLICATION, containerCalls, facades } from './container.js';
import { MODEL } from './eloquent-types.js';
import { helperCalls } from './helpers.js';
import { modelProperties } from './model-properties.js';
import { queryCalls, queryForwarding } from './queries.js';
import { ALIASES_STUB, BUILDER_STUB, FACADE_MACROS_STUB, MACROS_STUB } from './stubs.js';

export const laravelPlugin: Plugin = {
  name: 'laravel',
  isEnabled: whenPresent(['laravel/framework', 'illuminate/support'], ['Illuminate\\Support\\Facades\\Facade']),
  calls: [...containerCalls, ...helperCalls, ...collectionCalls],
  members: [facades, higherOrderProxies],
  stubs: [MACROS_STUB, FACADE_MACROS_STUB],
};

/** Only the whole framework registers `DB` and the like as global names. */
export const laravelAliasesPlugin: Plugin = {
  name: 'laravel-aliases',
  isEnabled: whenPresent(['laravel/framework'], [APPLICATION]),
  stubs: [ALIASES_STUB],
};

export const eloquentPlugin: Plugin = {
  name: 'eloquent',
  isEnabled: whenPresent(['laravel/framework', 'illuminate/database'], [MODEL]),
  calls: queryCalls,
  members: [queryForwarding, modelProperties],
  stubs: [BUILDER_STUB],
};
