<?php

/** @return ($string is non-empty-string ? int<1, max> : int<0, max>) */
function strlen($string) {}

/** @return ($string is non-empty-string ? int<1, max> : int<0, max>) */
function mb_strlen($string, $encoding) {}

/** @return int<0, max> */
function mb_strwidth($string, $encoding) {}

/** @return int<0, max> */
function substr_count($haystack, $needle, $offset, $length) {}

/** @return int<0, max> */
function mb_substr_count($haystack, $needle, $encoding) {}

/** @return int<0, max> */
function strspn($string, $characters, $offset, $length) {}

/** @return int<0, max> */
function strcspn($string, $characters, $offset, $length) {}

/** @return int<0, max> */
function levenshtein($string1, $string2, $insertion_cost, $replacement_cost, $deletion_cost) {}

/** @return int<0, max> */
function printf($format, ...$values) {}

/** @return int<0, max> */
function vprintf($format, $values) {}

/** @return int<0, max> */
function fprintf($stream, $format, ...$values) {}

/** @return int<0, max> */
function vfprintf($stream, $format, $values) {}

/** @return ($offset is positive-int ? positive-int|false : int<0, max>|false) */
function strpos($haystack, $needle, $offset) {}

/** @return ($offset is positive-int ? positive-int|false : int<0, max>|false) */
function stripos($haystack, $needle, $offset) {}

/** @return ($offset is positive-int ? positive-int|false : int<0, max>|false) */
function strrpos($haystack, $needle, $offset) {}

/** @return ($offset is positive-int ? positive-int|false : int<0, max>|false) */
function strripos($haystack, $needle, $offset) {}

/** @return ($offset is positive-int ? positive-int|false : int<0, max>|false) */
function mb_strpos($haystack, $needle, $offset, $encoding) {}

/** @return ($offset is positive-int ? positive-int|false : int<0, max>|false) */
function mb_stripos($haystack, $needle, $offset, $encoding) {}

/** @return ($offset is positive-int ? positive-int|false : int<0, max>|false) */
function mb_strrpos($haystack, $needle, $offset, $encoding) {}

/** @return ($offset is positive-int ? positive-int|false : int<0, max>|false) */
function mb_strripos($haystack, $needle, $offset, $encoding) {}

/** @return ($offset is positive-int ? positive-int|false : int<0, max>|false) */
function iconv_strpos($haystack, $needle, $offset, $encoding) {}

/** @return ($offset is positive-int ? positive-int|false : int<0, max>|false) */
function iconv_strrpos($haystack, $needle, $encoding) {}

/** @return int<0, max>|false */
function iconv_strlen($string, $encoding) {}

/** @return ($offset is positive-int ? positive-int|false : int<0, max>|false) */
function grapheme_strpos($haystack, $needle, $offset, $locale) {}

/** @return ($offset is positive-int ? positive-int|false : int<0, max>|false) */
function grapheme_stripos($haystack, $needle, $offset, $locale) {}

/** @return ($offset is positive-int ? positive-int|false : int<0, max>|false) */
function grapheme_strrpos($haystack, $needle, $offset, $locale) {}

/** @return ($offset is positive-int ? positive-int|false : int<0, max>|false) */
function grapheme_strripos($haystack, $needle, $offset, $locale) {}

/** @return ($limit is int<0, max> ? non-empty-list<string> : list<string>) */
function explode($separator, $string, $limit) {}

/**
 * @since 8.2
 * @return ($string is non-empty-string ? non-empty-list<non-empty-string> : list<non-empty-string>)
 */
function str_split($string, $length) {}

/**
 * @until 8.1
 * @return ($string is non-empty-string ? non-empty-list<non-empty-string> : non-empty-list<string>)
 */
function str_split($string, $length) {}

/** @return ($string is non-empty-string ? non-empty-list<non-empty-string> : list<non-empty-string>) */
function mb_str_split($string, $length, $encoding) {}

/** @return non-empty-list<__benevolent<string|null>> */
function str_getcsv($string, $separator, $enclosure, $escape) {}

/** @return ($format is 0 ? int<0, max> : ($format is 1 ? list<string> : array<int, string>)) */
function str_word_count($string, $format, $characters) {}

/** @return ($mode is 3|4 ? string : array<int<0, 255>, int<0, max>>) */
function count_chars($string, $mode) {}

/** @return ($string is non-falsy-string ? non-falsy-string&lowercase-string : ($string is non-empty-string ? non-empty-lowercase-string : lowercase-string)) */
function strtolower($string) {}

/** @return ($string is non-falsy-string ? non-falsy-string&lowercase-string : ($string is non-empty-string ? non-empty-lowercase-string : lowercase-string)) */
function mb_strtolower($string, $encoding) {}

/** @return ($string is non-falsy-string ? non-falsy-string&uppercase-string : ($string is non-empty-string ? non-empty-uppercase-string : uppercase-string)) */
function strtoupper($string) {}

/** @return ($string is non-falsy-string ? non-falsy-string&uppercase-string : ($string is non-empty-string ? non-empty-uppercase-string : uppercase-string)) */
function mb_strtoupper($string, $encoding) {}

/** @return ($string is non-falsy-string ? non-falsy-string : ($string is non-empty-string ? non-empty-string : string)) */
function ucfirst($string) {}

/** @return ($string is non-falsy-string ? non-falsy-string : ($string is non-empty-string ? non-empty-string : string)) */
function lcfirst($string) {}

/** @return ($string is non-falsy-string ? non-falsy-string : ($string is non-empty-string ? non-empty-string : string)) */
function ucwords($string, $separators) {}

/** @return ($string is non-falsy-string ? non-falsy-string : ($string is non-empty-string ? non-empty-string : string)) */
function mb_ucfirst($string, $encoding) {}

/** @return ($string is non-falsy-string ? non-falsy-string : ($string is non-empty-string ? non-empty-string : string)) */
function mb_lcfirst($string, $encoding) {}

/** @return ($string is non-falsy-string ? non-falsy-string : ($string is non-empty-string ? non-empty-string : string)) */
function strrev($string) {}

/** @return ($string is non-falsy-string ? non-falsy-string : ($string is non-empty-string ? non-empty-string : string)) */
function str_rot13($string) {}

/** @return ($string is non-falsy-string ? non-falsy-string : ($string is non-empty-string ? non-empty-string : string)) */
function str_shuffle($string) {}

/** @return ($string is non-falsy-string ? non-falsy-string : ($string is non-empty-string ? non-empty-string : string)) */
function addslashes($string) {}

/** @return ($string is non-falsy-string ? non-falsy-string : ($string is non-empty-string ? non-empty-string : string)) */
function addcslashes($string, $characters) {}

/** @return ($string is non-falsy-string ? non-falsy-string : ($string is non-empty-string ? non-empty-string : string)) */
function nl2br($string, $use_xhtml) {}

/** @return ($str is non-falsy-string ? non-falsy-string : ($str is non-empty-string ? non-empty-string : string)) */
function preg_quote($str, $delimiter) {}

/** @return ($string is non-falsy-string ? non-falsy-string : ($string is non-empty-string ? non-empty-string : string)) */
function quotemeta($string) {}

/** @return ($string is non-falsy-string ? non-falsy-string : ($string is non-empty-string ? non-empty-string : string)) */
function urlencode($string) {}

/** @return ($string is non-falsy-string ? non-falsy-string : ($string is non-empty-string ? non-empty-string : string)) */
function rawurlencode($string) {}

/** @return ($command is non-falsy-string ? non-falsy-string : ($command is non-empty-string ? non-empty-string : string)) */
function escapeshellcmd($command) {}

/** @return ($string is non-falsy-string ? non-falsy-string : ($string is non-empty-string ? non-empty-string : string)) */
function utf8_encode($string) {}

/** @return ($string is non-falsy-string ? non-falsy-string : ($string is non-empty-string ? non-empty-string : string)) */
function str_pad($string, $length, $pad_string, $pad_type) {}

/** @return ($string is non-falsy-string ? non-falsy-string : ($string is non-empty-string ? non-empty-string : string)) */
function mb_str_pad($string, $length, $pad_string, $pad_type, $encoding) {}

/** @return ($string is non-empty-string ? non-empty-string : string) */
function urldecode($string) {}

/** @return ($string is non-empty-string ? non-empty-string : string) */
function rawurldecode($string) {}

/** @return ($string is non-empty-string ? non-empty-string : string) */
function base64_encode($string) {}

/** @return ($string is non-empty-string ? non-empty-string : string) */
function htmlspecialchars($string, $flags, $encoding, $double_encode) {}

/** @return ($string is non-empty-string ? non-empty-string : string) */
function htmlentities($string, $flags, $encoding, $double_encode) {}

/** @return ($string is non-empty-string ? non-empty-string : string) */
function mb_convert_case($string, $mode, $encoding) {}

/** @return ($string is lowercase-string ? lowercase-string : ($string is uppercase-string ? uppercase-string : string)) */
function trim($string, $characters) {}

/** @return ($string is lowercase-string ? lowercase-string : ($string is uppercase-string ? uppercase-string : string)) */
function ltrim($string, $characters) {}

/** @return ($string is lowercase-string ? lowercase-string : ($string is uppercase-string ? uppercase-string : string)) */
function rtrim($string, $characters) {}

/** @return ($string is lowercase-string ? lowercase-string : ($string is uppercase-string ? uppercase-string : string)) */
function chop($string, $characters) {}

/** @return ($times is int<1, max> ? ($string is non-falsy-string ? non-falsy-string : ($string is non-empty-string ? non-empty-string : string)) : string) */
function str_repeat($string, $times) {}

/** @return non-falsy-string */
function escapeshellarg($arg) {}

/** @return non-falsy-string */
function uniqid($prefix, $more_entropy) {}

/** @return non-falsy-string */
function password_hash($password, $algo, $options) {}

/** @return non-falsy-string */
function spl_object_hash($object) {}

/** @return non-falsy-string */
function image_type_to_mime_type($image_type) {}

/** @return non-empty-string */
function chr($codepoint) {}

/** @return non-empty-string */
function number_format($num, $decimals, $decimal_separator, $thousands_separator) {}

/** @return non-empty-string */
function gettype($value) {}

/** @return non-empty-string */
function get_debug_type($value) {}

/** @return non-empty-string */
function str_increment($string) {}

/** @return non-empty-string */
function str_decrement($string) {}

/** @return non-empty-string */
function serialize($value) {}

/** @return non-empty-string */
function crypt($string, $salt) {}

/** @return int<0, 255> */
function ord($character) {}

/** @return int<0, max>|false */
function mb_ord($string, $encoding) {}

/** @return non-empty-string|false */
function mb_chr($codepoint, $encoding) {}

/** @return non-empty-string|false */
function strtok($string, $token) {}

/** @return non-empty-string|false */
function mb_detect_encoding($string, $encodings, $strict) {}

/** @return ($string is non-empty-string ? non-falsy-string&lowercase-string : lowercase-string) */
function bin2hex($string) {}

/** @return ($binary is false ? non-falsy-string&lowercase-string : non-falsy-string) */
function md5($string, $binary) {}

/** @return ($binary is false ? non-falsy-string&lowercase-string : non-falsy-string) */
function sha1($string, $binary) {}

/** @return non-falsy-string|false */
function md5_file($filename, $binary) {}

/** @return non-falsy-string|false */
function sha1_file($filename, $binary) {}

/** @return non-falsy-string|false */
function hash_file($algo, $filename, $binary, $options) {}

/** @return non-falsy-string|false */
function hash_hmac_file($algo, $filename, $key, $binary) {}

/** @return ($binary is false ? non-falsy-string&lowercase-string : non-falsy-string) */
function hash($algo, $data, $binary, $options) {}

/** @return ($binary is false ? non-falsy-string&lowercase-string : non-falsy-string) */
function hash_hmac($algo, $data, $key, $binary) {}

/** @return non-empty-string */
function hash_final($context, $binary) {}

/** @return non-empty-string */
function hash_hkdf($algo, $key, $length, $info, $salt) {}

/** @return non-empty-list<non-falsy-string> */
function hash_algos() {}

/** @return non-empty-list<non-falsy-string> */
function hash_hmac_algos() {}

/** @return non-empty-list<non-falsy-string> */
function password_algos() {}

/** @return non-empty-list<non-falsy-string> */
function mb_list_encodings() {}

/**
 * @param-out int<0, max> $count
 * @return ($subject is array ? ($subject is list ? list<string> : array<string>) : ($subject is scalar|null|object ? string : __benevolent<array<string>|string>))
 */
function str_replace($search, $replace, $subject, &$count) {}

/**
 * @param-out int<0, max> $count
 * @return ($subject is array ? ($subject is list ? list<string> : array<string>) : ($subject is scalar|null|object ? string : __benevolent<array<string>|string>))
 */
function str_ireplace($search, $replace, $subject, &$count) {}

/** @return ($string is array ? array<string> : ($string is scalar|null|object ? string : __benevolent<array<string>|string>)) */
function substr_replace($string, $replace, $offset, $length) {}

/**
 * @param-out float $percent
 * @return int<0, max>
 */
function similar_text($string1, $string2, &$percent) {}

/**
 * @param-out __benevolent<int|float|string|null> ...$vars
 * @return __benevolent<list<__benevolent<int|float|string|null>>|int|null>
 */
function sscanf($string, $format, &...$vars) {}

/** @param-out array<__benevolent<array|string>> $result */
function parse_str($string, &$result) {}

/** @param-out array<__benevolent<array|string>> $result */
function mb_parse_str($string, &$result) {}

/** @return ($component is -1 ? array{scheme?: string, host?: string, port?: int<0, 65535>, user?: string, pass?: string, path?: string, query?: string, fragment?: string}|false : ($component is 2 ? int<0, 65535>|false|null : string|false|null)) */
function parse_url($url, $component) {}

/** @return ($flags is 15 ? array{dirname?: string, basename: string, extension?: string, filename: string} : string) */
function pathinfo($path, $flags) {}

/** @return ($operator is null ? -1|0|1 : bool) */
function version_compare($version1, $version2, $operator) {}

/** @return array<string, string> */
function get_html_translation_table($table, $flags, $encoding) {}

/** @return array{decimal_point: string, thousands_sep: string, int_curr_symbol: string, currency_symbol: string, mon_decimal_point: string, mon_thousands_sep: string, positive_sign: string, negative_sign: string, int_frac_digits: int, frac_digits: int, p_cs_precedes: int, p_sep_by_space: int, n_cs_precedes: int, n_sep_by_space: int, p_sign_posn: int, n_sign_posn: int, grouping: list<int>, mon_grouping: list<int>} */
function localeconv() {}

/** @return ($string is array ? __benevolent<array|false> : ($string is scalar|null|object ? __benevolent<string|false> : __benevolent<array|string|false>)) */
function mb_convert_encoding($string, $to_encoding, $from_encoding) {}

/** @return ($encoding is null ? non-falsy-string : bool) */
function mb_internal_encoding($encoding) {}

/** @return ($encoding is null ? non-falsy-string : bool) */
function mb_regex_encoding($encoding) {}

/** @return ($encoding is null ? non-falsy-string : bool) */
function mb_http_output($encoding) {}

/** @return ($language is null ? non-falsy-string : bool) */
function mb_language($language) {}

/** @return ($encoding is null ? list<non-falsy-string> : bool) */
function mb_detect_order($encoding) {}

/** @return ($substitute_character is null ? int|string : bool) */
function mb_substitute_character($substitute_character) {}

/** @return ($type is 'all' ? array<string, mixed> : mixed) */
function mb_get_info($type) {}

/** @return list<non-falsy-string> */
function mb_encoding_aliases($encoding) {}

/** @return list<string>|false */
function mb_split($pattern, $string, $limit) {}

/** @param-out array<__benevolent<string|false>> $matches */
function mb_ereg($pattern, $string, &$matches) {}

/** @param-out array<__benevolent<string|false>> $matches */
function mb_eregi($pattern, $string, &$matches) {}

/** @param-out int $next */
function grapheme_extract($haystack, $size, $type, $offset, &$next) {}

/** @param-out array{result: string, isTransitionalDifferent: bool, errors: int} $idna_info */
function idn_to_ascii($domain, $flags, $variant, &$idna_info) {}

/** @param-out array{result: string, isTransitionalDifferent: bool, errors: int} $idna_info */
function idn_to_utf8($domain, $flags, $variant, &$idna_info) {}

/** @phpstan-assert-if-true =numeric-string|int<48, 57>|int<256, max> $text */
function ctype_digit($text) {}

/** @phpstan-assert-if-true =non-empty-string|int $text */
function ctype_alnum($text) {}

/** @phpstan-assert-if-true =non-empty-string|int $text */
function ctype_alpha($text) {}

/** @phpstan-assert-if-true =non-empty-string|int $text */
function ctype_cntrl($text) {}

/** @phpstan-assert-if-true =non-empty-string|int $text */
function ctype_graph($text) {}

/** @phpstan-assert-if-true =non-empty-string|int $text */
function ctype_lower($text) {}

/** @phpstan-assert-if-true =non-empty-string|int $text */
function ctype_print($text) {}

/** @phpstan-assert-if-true =non-empty-string|int $text */
function ctype_punct($text) {}

/** @phpstan-assert-if-true =non-empty-string|int $text */
function ctype_space($text) {}

/** @phpstan-assert-if-true =non-empty-string|int $text */
function ctype_upper($text) {}

/** @phpstan-assert-if-true =non-empty-string|int $text */
function ctype_xdigit($text) {}

/**
 * @param-out ($flags is 0 ? array<string> : ($flags is 256 ? array<array{string, int<-1, max>}> : ($flags is 512 ? array<string|null> : array))) $matches
 * @return 0|1|false
 */
function preg_match($pattern, $subject, &$matches, $flags, $offset) {}

/**
 * @param-out ($flags is 0|1 ? array<list<string>> : ($flags is 2 ? list<array<string>> : ($flags is 256|257 ? array<list<array{string, int<-1, max>}>> : ($flags is 258 ? list<array<array{string, int<-1, max>}>> : array<array>)))) $matches
 * @return int<0, max>|false
 */
function preg_match_all($pattern, $subject, &$matches, $flags, $offset) {}

/**
 * @param-out int<0, max> $count
 * @return ($subject is array ? __benevolent<array<string>|null> : ($subject is scalar|null|object ? __benevolent<string|null> : __benevolent<array<string>|string|null>))
 */
function preg_replace($pattern, $replacement, $subject, $limit, &$count) {}

/**
 * @param-out int<0, max> $count
 * @return ($subject is array ? array<string> : string|null)
 */
function preg_filter($pattern, $replacement, $subject, $limit, &$count) {}

/**
 * @param ($flags is 0 ? callable(array<string>): mixed : callable(array): mixed) $callback
 * @param-out int<0, max> $count
 * @return ($subject is array ? __benevolent<array<string>|null> : ($subject is scalar|null|object ? __benevolent<string|null> : __benevolent<array<string>|string|null>))
 */
function preg_replace_callback($pattern, $callback, $subject, $limit, &$count, $flags) {}

/**
 * @param array<callable> $pattern
 * @param-out int<0, max> $count
 * @return ($subject is array ? __benevolent<array<string>|null> : ($subject is scalar|null|object ? __benevolent<string|null> : __benevolent<array<string>|string|null>))
 */
function preg_replace_callback_array($pattern, $subject, $limit, &$count, $flags) {}

/** @return ($flags is 0|2 ? __benevolent<non-empty-list<string>|false> : ($flags is 1|3 ? __benevolent<list<non-empty-string>|false> : ($flags is 4|5|6|7 ? __benevolent<list<array{string, int<0, max>}>|false> : __benevolent<list<mixed>|false>))) */
function preg_split($pattern, $subject, $limit, $flags) {}

/**
 * @template TKey of array-key
 * @template TValue
 * @param array<TKey, TValue> $array
 * @return array<TKey, TValue>|false
 */
function preg_grep($pattern, $array, $flags) {}

/** @return ($flags is int<4194304, 8388607> ? non-empty-string : __benevolent<non-empty-string|false>) */
function json_encode($value, $flags, $depth) {}

/** @return non-falsy-string */
function json_last_error_msg() {}

/** @return non-falsy-string */
function preg_last_error_msg() {}

/** @return non-falsy-string */
function token_name($id) {}

/** @return list<__benevolent<string|array{int, string, int}>> */
function token_get_all($code, $flags) {}

/** @return ($return is true ? string : true) */
function print_r($value, $return) {}

/** @return ($return is true ? string : void) */
function var_export($value, $return) {}

/** @return ($return is true ? string : bool) */
function highlight_string($string, $return) {}

/** @return ($return is true ? string : bool) */
function highlight_file($filename, $return) {}

/** @return ($return is true ? string : bool) */
function show_source($filename, $return) {}

/** @return ($strict is false ? string : string|false) */
function base64_decode($string, $strict) {}

/** @return non-empty-string */
function hash_pbkdf2($algo, $password, $salt, $iterations, $length, $binary, $options) {}

class PhpToken
{
    /** @return list<static> */
    public static function tokenize($code, $flags) {}
}
