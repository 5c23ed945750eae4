<?php

/**
 * @param-out array<string, string> $image_info
 * @return array{0: int<0, max>, 1: int<0, max>, 2: int, 3: string, mime: string, bits?: int, channels?: int, ...<string, mixed>}|false
 */
function getimagesize($filename, &$image_info) {}

/**
 * @param-out array<string, string> $image_info
 * @return array{0: int<0, max>, 1: int<0, max>, 2: int, 3: string, mime: string, bits?: int, channels?: int, ...<string, mixed>}|false
 */
function getimagesizefromstring($string, &$image_info) {}

/** @return int<1, max> */
function imagesx($image) {}

/** @return int<1, max> */
function imagesy($image) {}

/** @return int<0, max>|false */
function imagecolorallocate($image, $red, $green, $blue) {}

/** @return int<0, max>|false */
function imagecolorallocatealpha($image, $red, $green, $blue, $alpha) {}

/** @return array{red: int<0, 255>, green: int<0, 255>, blue: int<0, 255>, alpha: int<0, 127>} */
function imagecolorsforindex($image, $color) {}

/** @return list<int>|false */
function imagettfbbox($size, $angle, $font_filename, $string, $options) {}

/** @return list<int>|false */
function imageftbbox($size, $angle, $font_filename, $string, $options) {}

/** @return list<int>|false */
function imagettftext($image, $size, $angle, $x, $y, $color, $font_filename, $text, $options) {}

/** @return list<int>|false */
function imagefttext($image, $size, $angle, $x, $y, $color, $font_filename, $text, $options) {}

/** @return array<string, __benevolent<bool|string>> */
function gd_info() {}

/** @return array<string, list<string>>|false */
function iptcparse($iptc_block) {}
