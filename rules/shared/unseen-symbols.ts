import { builtinAvailability, type RuleContext } from '../../src/plugin/index.js';

/** The prefixes of well-known extensions and servers that no signatures are recorded for. */
const UNRECORDED_EXTENSION =
  /^(apache|apc|cubrid|db2|excimer|fastcgi|frankenphp|geoip|gnupg|ibase|inotify|litespeed|newrelic|oci|sapi_windows|sqlsrv|ssh2|swoole|tideways|uopz|wincache|xcache|xdebug|xdiff|xhprof|zend_monitor)_|^SQLT_|^(OCILob|OCICollection|COM|DOTNET|VARIANT)$/i;

/** Whether a symbol that was not found may be declared where we cannot see. A built-in of another version is not. */
export function mayBeElsewhere(context: RuleContext, of: 'class' | 'function' | 'constant', name: string): boolean {
  return context.mayExist(of, name) || (UNRECORDED_EXTENSION.test(name) && builtinAvailability(of, name) === undefined);
}
