import type { Vendor } from '../../project/vendor.js';
import { hashOf } from '../hash.js';
import type { PluginModule } from '../plugin-modules.js';
import type { Settings } from '../settings.js';

/** A hash of the code and the stubs, which the build fills in. */
declare const PHPCHECK_BUILD: string | undefined;

/** Covers all that findings depend on, but for PHP files. It holds no absolute path, so a cache can be moved. */
export function cacheKey(settings: Settings, plugins: readonly PluginModule[], vendor: Vendor): string {
  const build = typeof PHPCHECK_BUILD === 'string' ? PHPCHECK_BUILD : 'unbundled';
  // The format of V8's serializer may change between its versions.
  const v8 = process.versions.v8.split('.', 2);
  const pluginCode = plugins.map(({ fingerprint }) => fingerprint);
  return hashOf(JSON.stringify([build, v8, settings, pluginCode, vendor.folder, vendor.packageFolders]));
}
