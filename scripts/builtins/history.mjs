// What reflection cannot date: there is no PHP 7.2 or 7.3 to ask, and many extensions exist for one version only.

/** Turns names, in which `*` stands for anything, into a test. Members are `Class::name`. */
export function names(text) {
  const patterns = text.trim().split(/\s+/);
  return new RegExp(`^(${patterns.map((name) => name.replaceAll('\\', '\\\\').replaceAll('*', '.*')).join('|')})$`);
}

export const ADDED = {
  7.3: names(`array_key_first array_key_last hrtime is_countable net_get_interfaces gc_status gmp_binomial gmp_kronecker
    gmp_lcm gmp_perfect_power openssl_pkey_derive normalizer_get_raw_decomposition ldap_*_ext ldap_exop_refresh
    JsonException CompileError JSON_THROW_ON_ERROR PASSWORD_ARGON2ID MB_CASE_FOLD MB_CASE_*_SIMPLE LDAP_CONTROL_*
    FILTER_SANITIZE_ADD_SLASHES STREAM_CRYPTO_PROTO_* PGSQL_DIAG_*_NAME PGSQL_DIAG_SEVERITY_NONLOCALIZED
    DateTime::createFromImmutable Normalizer::getRawDecomposition Spoofchecker::setRestrictionLevel`),
  7.4: names(`get_mangled_object_vars mb_str_split password_algos openssl_x509_verify pcntl_unshare imagecreatefromtga
    WeakReference ReflectionReference FFI FFI\\* MB_ONIGURUMA_VERSION T_FN T_COALESCE_EQUAL T_BAD_CHARACTER
    IMG_FILTER_SCATTER PASSWORD_ARGON2_PROVIDER STREAM_CRYPTO_METHOD_TLSv1_3_* *::__serialize *::__unserialize
    ReflectionProperty::getType ReflectionProperty::hasType ReflectionProperty::isInitialized SQLite3::backup
    SQLite3Stmt::getSQL`),
  '8.0': names('ldap_count_references enchant_dict_add enchant_dict_is_added'),
  8.1: names('sodium_crypto_*ristretto255* sodium_crypto_stream_xchacha20* SODIUM_CRYPTO_*RISTRETTO255*'),
  8.2: names('odbc_connection_string_*'),
};

export const REMOVED = {
  '8.0': names('ldap_control_paged_result* ldap_sort'),
};

/** Classes that took the place of a resource, by the version in which they did. */
export const FORMER_RESOURCES = {
  '8.0':
    names(`CurlHandle CurlMultiHandle CurlShareHandle GdImage OpenSSL* XMLParser InflateContext DeflateContext Socket
    AddressInfo Shmop Sysv* EnchantBroker EnchantDictionary XmlRpcServer`),
  8.1: names('FTP\\Connection IMAP\\Connection LDAP\\* PgSql\\* PSpell\\*'),
};

/** Before 8.0 the procedural functions of these classes worked on resources. */
export const ALSO_RESOURCES = names('finfo XMLWriter');

export function versionIn(table, name) {
  return Object.keys(table).find((version) => table[version].test(name));
}
