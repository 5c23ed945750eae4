import type { Plugin } from '../plugin/index.js';
import { doctrineCollectionsPlugin, doctrinePlugin } from './doctrine.js';
import { eloquentPlugin, laravelAliasesPlugin, laravelPlugin } from './laravel/index.js';
import { phpPlugin } from './php/index.js';
import { phpunitPlugin } from './phpunit.js';
import { psrContainerPlugin } from './psr-container.js';
import { symfonyPlugin } from './symfony/index.js';
import { wordpressPlugin, wordpressTypesPlugin } from './wordpress/index.js';

/** The first answer about a call wins, so the particular containers come before PSR-11. */
export const builtinPlugins: readonly Plugin[] = [
  phpPlugin,
  phpunitPlugin,
  laravelPlugin,
  laravelAliasesPlugin,
  eloquentPlugin,
  symfonyPlugin,
  psrContainerPlugin,
  doctrinePlugin,
  doctrineCollectionsPlugin,
  wordpressPlugin,
  wordpressTypesPlugin,
];
