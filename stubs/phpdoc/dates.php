<?php

/** @return int<1, max> */
function time() {}

/** @return ($as_float is true ? float : ($as_float is false ? non-falsy-string : __benevolent<float|string>)) */
function microtime($as_float) {}

/** @return ($as_number is true ? __benevolent<int|float> : array{int, int}) */
function hrtime($as_number) {}

/** @return ($as_float is true ? float : array{sec: int, usec: int, minuteswest: int, dsttime: int}) */
function gettimeofday($as_float) {}

/** @return array{seconds: int<0, 59>, minutes: int<0, 59>, hours: int<0, 23>, mday: int<1, 31>, wday: int<0, 6>, mon: int<1, 12>, year: int, yday: int<0, 365>, weekday: non-falsy-string, month: non-falsy-string, 0: int} */
function getdate($timestamp) {}

/** @return ($associative is true ? array<string, int> : list<int>) */
function localtime($timestamp, $associative) {}

/** @return non-falsy-string */
function date_default_timezone_get() {}

/** @return array<string, mixed> */
function date_parse($datetime) {}

/** @return array<string, mixed> */
function date_parse_from_format($format, $datetime) {}

/** @return list<non-falsy-string> */
function timezone_identifiers_list($timezoneGroup, $countryCode) {}

/** @return array{warning_count: int<0, max>, warnings: array<int, string>, error_count: int<0, max>, errors: array<int, string>}|false */
function date_get_last_errors() {}

class DateTime
{
    /** @return static */
    public function add($interval) {}

    /** @return static */
    public function sub($interval) {}

    /** @return static */
    public function setDate($year, $month, $day) {}

    /** @return static */
    public function setISODate($year, $week, $dayOfWeek) {}

    /** @return static */
    public function setTime($hour, $minute, $second, $microsecond) {}

    /** @return static */
    public function setTimestamp($timestamp) {}

    /** @return static */
    public function setTimezone($timezone) {}

    /** @return static|false */
    public function modify($modifier) {}

    /** @return static|false */
    public static function createFromFormat($format, $datetime, $timezone) {}

    /** @return static */
    public static function createFromInterface($object) {}

    /** @return static */
    public static function createFromImmutable($object) {}

    /** @return __benevolent<DateTimeZone|false> */
    public function getTimezone() {}

    /** @return array{warning_count: int<0, max>, warnings: array<int, string>, error_count: int<0, max>, errors: array<int, string>}|false */
    public static function getLastErrors() {}
}

class DateTimeImmutable
{
    /** @return static */
    public function add($interval) {}

    /** @return static */
    public function sub($interval) {}

    /** @return static */
    public function setDate($year, $month, $day) {}

    /** @return static */
    public function setISODate($year, $week, $dayOfWeek) {}

    /** @return static */
    public function setTime($hour, $minute, $second, $microsecond) {}

    /** @return static */
    public function setTimestamp($timestamp) {}

    /** @return static */
    public function setTimezone($timezone) {}

    /** @return static|false */
    public function modify($modifier) {}

    /** @return static|false */
    public static function createFromFormat($format, $datetime, $timezone) {}

    /** @return static */
    public static function createFromInterface($object) {}

    /** @return static */
    public static function createFromMutable($object) {}

    /** @return __benevolent<DateTimeZone|false> */
    public function getTimezone() {}

    /** @return array{warning_count: int<0, max>, warnings: array<int, string>, error_count: int<0, max>, errors: array<int, string>}|false */
    public static function getLastErrors() {}
}

interface DateTimeInterface
{
    /** @return __benevolent<DateTimeZone|false> */
    public function getTimezone();

    /** @return int */
    public function getTimestamp();
}

class DateTimeZone
{
    /** @return non-falsy-string */
    public function getName() {}

    /** @return list<non-falsy-string> */
    public static function listIdentifiers($timezoneGroup, $countryCode) {}

    /** @return array<string, list<array{dst: bool, offset: int, timezone_id: string|null}>> */
    public static function listAbbreviations() {}

    /** @return list<array{ts: int, time: string, offset: int, isdst: bool, abbr: string}>|false */
    public function getTransitions($timestampBegin, $timestampEnd) {}

    /** @return array{country_code: string, latitude: float, longitude: float, comments: string}|false */
    public function getLocation() {}
}

/**
 * @template-covariant TDate of DateTimeInterface = DateTimeInterface
 * @template-covariant TEnd of DateTimeInterface|null = DateTimeInterface|null
 * @template-covariant TRecurrences of int|null = int|null
 * @implements IteratorAggregate<int, TDate>
 */
class DatePeriod
{
    /**
     * @param TDate|string $start
     * @param DateInterval|int $interval
     * @param TEnd|TRecurrences $end
     * @param int $options
     */
    public function __construct($start, $interval, $end, $options) {}

    /** @return TDate */
    public function getStartDate() {}

    /** @return TEnd */
    public function getEndDate() {}

    /** @return Iterator<int, TDate> */
    public function getIterator() {}
}

/**
 * @property int $y
 * @property int $m
 * @property int $d
 * @property int $h
 * @property int $i
 * @property int $s
 * @property float $f
 * @property int $invert
 * @property __benevolent<int|false> $days
 */
class DateInterval
{
}
