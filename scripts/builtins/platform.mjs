// Keeps the facts of the reflecting machine out of the data.
import { names } from './history.mjs';

const CONSTANT_TYPES = {
  PHP_EOL: '"\\n"|"\\r\\n"',
  DIRECTORY_SEPARATOR: "'/'|'\\\\'",
  PATH_SEPARATOR: "':'|';'",
  PHP_OS: 'non-falsy-string',
  PHP_OS_FAMILY: "'Windows'|'BSD'|'Darwin'|'Solaris'|'Linux'|'Unknown'",
  PHP_SAPI: 'non-falsy-string',
  PHP_VERSION: 'non-falsy-string',
  PHP_VERSION_ID: 'int<50000, max>',
  PHP_MAJOR_VERSION: 'int<5, max>',
  PHP_MINOR_VERSION: 'int<0, max>',
  PHP_RELEASE_VERSION: 'int<0, max>',
  PHP_INT_SIZE: '4|8',
  PHP_INT_MAX: '2147483647|9223372036854775807',
  PHP_INT_MIN: 'int<min, -2147483648>',
  PHP_SHLIB_SUFFIX: "'so'|'dll'",
  PHP_MAXPATHLEN: 'int<1, max>',
  PHP_FD_SETSIZE: 'int<1, max>',
  PHP_FLOAT_DIG: 'int<1, max>',
};

const VARIABLE_CONSTANTS =
  names(`*VERSION *VERSION_* *version *DIR DEFAULT_INCLUDE_PATH PHP_PREFIX PHP_CONFIG_* PHP_BINARY
  PHP_BUILD_* PHP_ZTS PHP_DEBUG PHP_CLI_* ZEND_* PCRE_JIT_SUPPORT T_* SIG* SA_* SI_* CLD_* ILL_* FPE_* SEGV_* BUS_*
  POLL_* TRAP_* PCNTL_E* WCONTINUED PRIO_* SOCKET_E* SO_* SOL_* SOCK_* AF_* MSG_* IP_* IPV6_* MCAST_* TCP_* AI_* SOMAXCONN
  STREAM_PF_* STREAM_SOCK_* LC_* LOG_* GLOB_* FNM_* POSIX_RLIM* CRYPT_* CHAR_MAX ABDAY_* DAY_* ABMON_* MON_* CODESET
  GD_BUNDLED ICONV_IMPL XML_SAX_IMPL READLINE_LIB ODBC_TYPE MYSQLI_IS_MARIADB MONGODB_STABILITY PASSWORD_DEFAULT
  PASSWORD_*_DEFAULT_* PASSWORD_ARGON2_PROVIDER OPENSSL_DEFAULT_STREAM_CIPHERS Imagick::*QUANTUM_* Imagick::IMAGICK_*
  Imagick::USE_ZEND_MM Memcached::HAVE_* Memcached::LIBMEMCACHED_*`);

const RESOURCE_PARAMETERS = names(`resource context stream stream_context dir_handle handle process stream_or_context
  stream_filter socket session_stream from to brigade bz`);
const STREAM_EXTENSIONS = names('core standard zlib bz2 hash libxml ftp fileinfo sockets');
const RESOURCE_MAKERS = names(`gzopen opendir popen fopen tmpfile fsockopen pfsockopen proc_open stream_filter_prepend
  stream_filter_append stream_socket_client stream_socket_server stream_socket_accept bzopen pg_socket
  socket_export_stream`);
const CONTEXT_MAKERS = names('stream_context_create stream_context_get_default stream_context_set_default');

/** The type to declare in place of a constant's value; undefined if the value is the same everywhere. */
export function generalType(fullName, constant, differsBetweenBuilds) {
  const varies = differsBetweenBuilds || constant.value === null || VARIABLE_CONSTANTS.test(fullName);
  return CONSTANT_TYPES[fullName] ?? (varies ? constant.valueType : undefined);
}

/** PHP has no syntax for the type `resource`, so reflection shows none. */
export function withResources(routine) {
  const parameters = routine.parameters.map((parameter) =>
    parameter.type === null && RESOURCE_PARAMETERS.test(parameter.name) && STREAM_EXTENSIONS.test(routine.extension)
      ? { ...parameter, type: parameter.optional ? 'resource|null' : 'resource' }
      : parameter,
  );
  if (RESOURCE_MAKERS.test(routine.name)) return { ...routine, parameters, returns: 'resource|false' };
  return { ...routine, parameters, returns: CONTEXT_MAKERS.test(routine.name) ? 'resource' : routine.returns };
}
