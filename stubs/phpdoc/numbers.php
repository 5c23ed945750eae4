<?php

/** @return ($num is int ? int<0, max> : ($num is float ? float : __benevolent<int<0, max>|float>)) */
function abs($num) {}

/**
 * @template TValue
 * @param TValue $value
 * @param TValue ...$values
 * @return (TValue is array ? __benevolent<value-of<TValue>|TValue> : TValue)
 */
function min($value, ...$values) {}

/**
 * @template TValue
 * @param TValue $value
 * @param TValue ...$values
 * @return (TValue is array ? __benevolent<value-of<TValue>|TValue> : TValue)
 */
function max($value, ...$values) {}

/** @return ($num is object ? object : ($num is float ? float : ($exponent is float ? float : __benevolent<int|float>))) */
function pow($num, $exponent) {}

/** @return __benevolent<int<0, max>|float> */
function hexdec($hex_string) {}

/** @return __benevolent<int<0, max>|float> */
function bindec($binary_string) {}

/** @return __benevolent<int<0, max>|float> */
function octdec($octal_string) {}

/** @return non-empty-lowercase-string */
function dechex($num) {}

/** @return numeric-string */
function decbin($num) {}

/** @return numeric-string */
function decoct($num) {}

/** @return numeric-string */
function bcadd($num1, $num2, $scale) {}

/** @return numeric-string */
function bcsub($num1, $num2, $scale) {}

/** @return numeric-string */
function bcmul($num1, $num2, $scale) {}

/** @return numeric-string */
function bcmod($num1, $num2, $scale) {}

/** @return numeric-string */
function bcpow($num, $exponent, $scale) {}

/** @return numeric-string */
function bcpowmod($num, $exponent, $modulus, $scale) {}

/** @return numeric-string */
function bcsqrt($num, $scale) {}

/** @return numeric-string */
function bcdiv($num1, $num2, $scale) {}

/** @return numeric-string */
function bcceil($num) {}

/** @return numeric-string */
function bcfloor($num) {}

/** @return numeric-string */
function bcround($num, $precision, $mode) {}

/** @return array{numeric-string, numeric-string} */
function bcdivmod($num1, $num2, $scale) {}

/** @return -1|0|1 */
function bccomp($num1, $num2, $scale) {}

/** @return -1|0|1 */
function gmp_sign($num) {}

/** @return non-empty-lowercase-string */
function base_convert($num, $from_base, $to_base) {}

/** @return ($base is 10 ? numeric-string : non-empty-string) */
function gmp_strval($num, $base) {}

/** @return array{GMP, GMP} */
function gmp_div_qr($num1, $num2, $rounding_mode) {}

/** @return array{GMP, GMP} */
function gmp_sqrtrem($num) {}

/** @return array{GMP, GMP} */
function gmp_rootrem($num, $nth) {}

/** @return array{g: GMP, s: GMP, t: GMP} */
function gmp_gcdext($num1, $num2) {}

/** @return ($min is int<1, max> ? int<1, max> : ($min is int<0, max> ? int<0, max> : int)) */
function random_int($min, $max) {}

/** @return ($min is int<1, max> ? int<1, max> : ($min is int<min, -1> ? int : int<0, max>)) */
function mt_rand($min, $max) {}

/** @return ($min is int<1, max> ? int<1, max> : ($min is int<min, -1> ? int : int<0, max>)) */
function rand($min, $max) {}

/** @return int<1, max> */
function getrandmax() {}

/** @return int<1, max> */
function mt_getrandmax() {}

/** @return non-empty-string */
function random_bytes($length) {}
