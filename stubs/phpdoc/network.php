<?php

/** @return list<string>|false */
function gethostbynamel($hostname) {}

/**
 * @param-out list<array<string, mixed>> $authoritative_name_servers
 * @param-out list<array<string, mixed>> $additional_records
 * @return list<array<string, mixed>>|false
 */
function dns_get_record($hostname, $type, &$authoritative_name_servers, &$additional_records, $raw) {}

/**
 * @param-out list<string> $hosts
 * @param-out list<int> $weights
 */
function getmxrr($hostname, &$hosts, &$weights) {}

/**
 * @param-out list<string> $hosts
 * @param-out list<int> $weights
 */
function dns_get_mx($hostname, &$hosts, &$weights) {}

/** @return ($associative is false|0 ? list<string>|false : array<__benevolent<string|list<string>>>|false) */
function get_headers($url, $associative, $context) {}

/** @return __benevolent<string|bool> */
function curl_exec($handle) {}

/** @return ($option is null ? __benevolent<array{url: string, content_type: string|null, http_code: int, header_size: int, request_size: int, filetime: int, ssl_verify_result: int, redirect_count: int, total_time: float, namelookup_time: float, connect_time: float, pretransfer_time: float, size_upload: float, size_download: float, speed_download: float, speed_upload: float, download_content_length: float, upload_content_length: float, starttransfer_time: float, redirect_time: float, redirect_url: string, primary_ip: string, certinfo: list<array<string, string>>, primary_port: int, local_ip: string, local_port: int, ...<string, mixed>}|false> : mixed) */
function curl_getinfo($handle, $option) {}

/** @param-out int $still_running */
function curl_multi_exec($multi_handle, &$still_running) {}

/**
 * @param-out int $queued_messages
 * @return array{msg: int, result: int, handle: CurlHandle}|false
 * @since 8.0
 */
function curl_multi_info_read($multi_handle, &$queued_messages) {}

/**
 * @param-out int $queued_messages
 * @return array{msg: int, result: int, handle: resource}|false
 * @until 7.4
 */
function curl_multi_info_read($multi_handle, &$queued_messages) {}

/** @return array<string, mixed>|false */
function curl_version() {}

/** @return list<string>|false */
function ftp_nlist($ftp, $directory) {}

/** @return list<string>|false */
function ftp_rawlist($ftp, $directory, $recursive) {}

/**
 * @param-out string $address
 * @param-out int $port
 */
function socket_getsockname($socket, &$address, &$port) {}

/**
 * @param-out string $address
 * @param-out int $port
 */
function socket_getpeername($socket, &$address, &$port) {}

/** @param-out string|null $data */
function socket_recv($socket, &$data, $length, $flags) {}

/**
 * @param-out string $data
 * @param-out string $address
 * @param-out int $port
 */
function socket_recvfrom($socket, &$data, $length, $flags, &$address, &$port) {}

/** @param-out string $tag */
function openssl_encrypt($data, $cipher_algo, $passphrase, $options, $iv, &$tag, $aad, $tag_length) {}

/** @param-out string $signature */
function openssl_sign($data, &$signature, $private_key, $algorithm, $padding) {}

/** @param-out string $encrypted_data */
function openssl_private_encrypt($data, &$encrypted_data, $private_key, $padding) {}

/** @param-out string $decrypted_data */
function openssl_private_decrypt($data, &$decrypted_data, $private_key, $padding, $digest_algo) {}

/** @param-out string $encrypted_data */
function openssl_public_encrypt($data, &$encrypted_data, $public_key, $padding, $digest_algo) {}

/** @param-out string $decrypted_data */
function openssl_public_decrypt($data, &$decrypted_data, $public_key, $padding) {}

/** @param-out string $output */
function openssl_open($data, &$output, $encrypted_key, $private_key, $cipher_algo, $iv) {}

/** @param-out string $output */
function openssl_pkey_export($key, &$output, $passphrase, $options) {}

/** @param-out string $output */
function openssl_x509_export($certificate, &$output, $no_text) {}

/** @param-out string $output */
function openssl_csr_export($csr, &$output, $no_text) {}

/** @param-out string $output */
function openssl_pkcs12_export($certificate, &$output, $private_key, $passphrase, $options) {}

/**
 * @param-out string $sealed_data
 * @param-out list<string> $encrypted_keys
 * @param-out string $iv
 */
function openssl_seal($data, &$sealed_data, &$encrypted_keys, $public_key, $cipher_algo, &$iv) {}

/** @param-out array<string, mixed> $certificates */
function openssl_pkcs12_read($pkcs12, &$certificates, $passphrase) {}

/** @param-out bool $strong_result */
function openssl_random_pseudo_bytes($length, &$strong_result) {}

/** @return -1|0|1|false */
function openssl_verify($data, $signature, $public_key, $algorithm, $padding) {}

/** @return list<string> */
function openssl_get_cipher_methods($aliases) {}

/** @return list<string> */
function openssl_get_md_methods($aliases) {}

/** @param-out null $string */
function sodium_memzero(&$string) {}

/** @param-out bool $success */
function apcu_fetch($key, &$success) {}

/** @param-out bool $success */
function apcu_inc($key, $step, &$success, $ttl) {}

/** @param-out bool $success */
function apcu_dec($key, $step, &$success, $ttl) {}

/** @return ($key is string ? bool : __benevolent<array|bool>) */
function apcu_store($key, $value, $ttl) {}

/** @return ($key is string ? bool : __benevolent<array|bool>) */
function apcu_add($key, $value, $ttl) {}

/** @return ($key is string ? bool : __benevolent<array|bool>) */
function apcu_exists($key) {}

/** @return ($key is string ? bool : __benevolent<array|bool>) */
function apcu_delete($key) {}

/**
 * @since 8.1
 * @return ($ldap is array ? array<LDAP\Result|false>|false : LDAP\Result|false)
 */
function ldap_search($ldap, $base, $filter, $attributes, $attributes_only, $sizelimit, $timelimit, $deref, $controls) {}

/**
 * @since 8.1
 * @return ($ldap is array ? array<LDAP\Result|false>|false : LDAP\Result|false)
 */
function ldap_list($ldap, $base, $filter, $attributes, $attributes_only, $sizelimit, $timelimit, $deref, $controls) {}

/**
 * @since 8.1
 * @return ($ldap is array ? array<LDAP\Result|false>|false : LDAP\Result|false)
 */
function ldap_read($ldap, $base, $filter, $attributes, $attributes_only, $sizelimit, $timelimit, $deref, $controls) {}

/**
 * @until 8.0
 * @return ($ldap is array ? array<resource|false>|false : resource|false)
 */
function ldap_search($ldap, $base, $filter, $attributes, $attributes_only, $sizelimit, $timelimit, $deref, $controls) {}

/**
 * @until 8.0
 * @return ($ldap is array ? array<resource|false>|false : resource|false)
 */
function ldap_list($ldap, $base, $filter, $attributes, $attributes_only, $sizelimit, $timelimit, $deref, $controls) {}

/**
 * @until 8.0
 * @return ($ldap is array ? array<resource|false>|false : resource|false)
 */
function ldap_read($ldap, $base, $filter, $attributes, $attributes_only, $sizelimit, $timelimit, $deref, $controls) {}
