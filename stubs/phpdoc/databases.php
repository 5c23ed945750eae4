<?php

/** @return array<string, __benevolent<string|int|float|null>>|false|null */
function mysqli_fetch_assoc($result) {}

/** @return list<__benevolent<string|int|float|null>>|false|null */
function mysqli_fetch_row($result) {}

/** @return list<array> */
function mysqli_fetch_all($result, $mode) {}

/**
 * @template TRow of object = stdClass
 * @param class-string<TRow> $class
 * @return TRow|false|null
 */
function mysqli_fetch_object($result, $class, $constructor_args) {}

/** @return stdClass|false */
function mysqli_fetch_field($result) {}

/** @return stdClass|false */
function mysqli_fetch_field_direct($result, $index) {}

/** @return list<stdClass> */
function mysqli_fetch_fields($result) {}

/** @return __benevolent<mysqli_result|bool> */
function mysqli_query($mysql, $query, $result_mode) {}

/** @return __benevolent<int|numeric-string> */
function mysqli_num_rows($result) {}

/** @return __benevolent<int|numeric-string> */
function mysqli_affected_rows($mysql) {}

/** @return __benevolent<int|numeric-string> */
function mysqli_insert_id($mysql) {}

/** @return array<string, string|null>|false */
function pg_fetch_assoc($result, $row) {}

/** @return list<string|null>|false */
function pg_fetch_row($result, $row, $mode) {}

class mysqli
{
    /** @var __benevolent<int|numeric-string> */
    public $affected_rows;

    /** @var __benevolent<int|numeric-string> */
    public $insert_id;

    /** @return __benevolent<mysqli_result|bool> */
    public function query($query, $result_mode) {}

    /** @return __benevolent<mysqli_result|bool> */
    public function execute_query($query, $params) {}
}

class mysqli_stmt
{
    /** @var __benevolent<int|numeric-string> */
    public $affected_rows;

    /** @var __benevolent<int|numeric-string> */
    public $insert_id;

    /** @var __benevolent<int|numeric-string> */
    public $num_rows;
}

/** @implements IteratorAggregate<int, array<string, mixed>> */
class mysqli_result
{
    /** @var __benevolent<int<0, max>|numeric-string> */
    public $num_rows;

    /** @return array<string, __benevolent<string|int|float|null>>|false|null */
    public function fetch_assoc() {}

    /** @return list<__benevolent<string|int|float|null>>|false|null */
    public function fetch_row() {}

    /** @return list<array> */
    public function fetch_all($mode) {}

    /**
     * @template TRow of object = stdClass
     * @param class-string<TRow> $class
     * @return TRow|false|null
     */
    public function fetch_object($class, $constructor_args) {}

    /** @return stdClass|false */
    public function fetch_field() {}

    /** @return stdClass|false */
    public function fetch_field_direct($index) {}

    /** @return list<stdClass> */
    public function fetch_fields() {}
}

class PDO
{
    /** @return list<string> */
    public static function getAvailableDrivers() {}
}

/** @implements IteratorAggregate<int, mixed> */
class PDOStatement
{
    /**
     * @template TRow of object = stdClass
     * @param class-string<TRow>|null $class
     * @return TRow|false
     */
    public function fetchObject($class, $constructorArgs) {}

    /** @return int<0, max> */
    public function rowCount() {}

    /** @return int<0, max> */
    public function columnCount() {}
}

class ZipArchive
{
    /** @return array{name: string, index: int, crc: int, size: int, mtime: int, comp_size: int, comp_method: int, encryption_method: int}|false */
    public function statIndex($index, $flags) {}

    /** @return array{name: string, index: int, crc: int, size: int, mtime: int, comp_size: int, comp_method: int, encryption_method: int}|false */
    public function statName($name, $flags) {}
}

/** @return list<string|null> */
function pg_fetch_all_columns($result, $field) {}
