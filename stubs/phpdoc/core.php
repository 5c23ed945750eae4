<?php

/** @phpstan-assert-if-true int $value */
function is_int($value) {}

/** @phpstan-assert-if-true int $value */
function is_integer($value) {}

/** @phpstan-assert-if-true int $value */
function is_long($value) {}

/** @phpstan-assert-if-true float $value */
function is_float($value) {}

/** @phpstan-assert-if-true float $value */
function is_double($value) {}

/** @phpstan-assert-if-true float $var */
function is_real($var) {}

/** @phpstan-assert-if-true string $value */
function is_string($value) {}

/** @phpstan-assert-if-true bool $value */
function is_bool($value) {}

/** @phpstan-assert-if-true null $value */
function is_null($value) {}

/** @phpstan-assert-if-true array $value */
function is_array($value) {}

/** @phpstan-assert-if-true object $value */
function is_object($value) {}

/** @phpstan-assert-if-true scalar $value */
function is_scalar($value) {}

/** @phpstan-assert-if-true int|float|numeric-string $value */
function is_numeric($value) {}

/** @phpstan-assert-if-true iterable $value */
function is_iterable($value) {}

/** @phpstan-assert-if-true array|Countable $value */
function is_countable($value) {}

/** @phpstan-assert-if-true =resource $value */
function is_resource($value) {}

/**
 * @param-out string $callable_name
 * @phpstan-assert-if-true callable $value
 */
function is_callable($value, $syntax_only, &$callable_name) {}

/** @phpstan-assert-if-true =class-string $class */
function class_exists($class, $autoload) {}

/** @phpstan-assert-if-true =class-string $interface */
function interface_exists($interface, $autoload) {}

/** @phpstan-assert-if-true =class-string $trait */
function trait_exists($trait, $autoload) {}

/** @phpstan-assert-if-true =class-string<UnitEnum> $enum */
function enum_exists($enum, $autoload) {}

/** @phpstan-assert-if-true =callable-string $function */
function function_exists($function) {}

/**
 * @template TObject of object
 * @param TObject $object
 * @return class-string<TObject>
 */
function get_class($object) {}

/** @return class-string */
function get_called_class() {}

/** @return class-string|false */
function get_parent_class($object_or_class) {}

/** @return list<non-falsy-string> */
function get_class_methods($object_or_class) {}

/** @return array<mixed> */
function get_object_vars($object) {}

/** @return array<mixed> */
function get_mangled_object_vars($object) {}

/** @return array<string, mixed> */
function get_class_vars($class) {}

/** @return array<string, mixed> */
function get_defined_vars() {}

/** @return list<class-string> */
function get_declared_classes() {}

/** @return list<class-string> */
function get_declared_interfaces() {}

/** @return list<class-string> */
function get_declared_traits() {}

/** @return array<string, class-string>|false */
function class_implements($object_or_class, $autoload) {}

/** @return array<string, class-string>|false */
function class_parents($object_or_class, $autoload) {}

/** @return array<string, class-string>|false */
function class_uses($object_or_class, $autoload) {}

/** @return array{internal: non-empty-list<callable-string>, user: list<callable-string>} */
function get_defined_functions($exclude_disabled) {}

/** @return ($categorize is true ? array<string, array<string, mixed>> : array<string, mixed>) */
function get_defined_constants($categorize) {}

/** @return list<string> */
function get_included_files() {}

/** @return list<string> */
function get_required_files() {}

/** @return list<string> */
function get_loaded_extensions($zend_extensions) {}

/** @return list<callable-string>|false */
function get_extension_funcs($extension) {}

/** @return array<int, resource> */
function get_resources($type) {}

/** @return list<mixed> */
function func_get_args() {}

/** @return int<0, max> */
function func_num_args() {}

/** @return int<0, max> */
function gc_collect_cycles() {}

/** @return int<0, max> */
function gc_mem_caches() {}

/** @return int<0, max> */
function ob_get_level() {}

/** @return int<1, max> */
function spl_object_id($object) {}

/** @return int<1, max> */
function memory_get_usage($real_usage) {}

/** @return int<1, max> */
function memory_get_peak_usage($real_usage) {}

/**
 * @template TResult
 * @param callable(mixed...): TResult $callback
 * @return TResult
 */
function call_user_func($callback, ...$args) {}

/**
 * @template TResult
 * @param callable(mixed...): TResult $callback
 * @return TResult
 */
function call_user_func_array($callback, $args) {}

/**
 * @template TResult
 * @param callable(mixed...): TResult $callback
 * @return TResult
 */
function forward_static_call($callback, ...$args) {}

/**
 * @template TResult
 * @param callable(mixed...): TResult $callback
 * @return TResult
 */
function forward_static_call_array($callback, $args) {}

/** @return list<array{function: string, line?: int, file?: string, class?: class-string, type?: '->'|'::', args?: list<mixed>, object?: object}> */
function debug_backtrace($options, $limit) {}

/** @return array{type: int, message: string, file: string, line: int}|null */
function error_get_last() {}

/**
 * @param (callable(int, string, string, int): mixed)|null $callback
 * @since 8.0
 * @return callable|null
 */
function set_error_handler($callback, $error_levels) {}

/**
 * @param (callable(int, string, string, int, array<string, mixed>): mixed)|null $callback
 * @until 7.4
 * @return callable|null
 */
function set_error_handler($callback, $error_levels) {}

/**
 * @param (callable(Throwable): mixed)|null $callback
 * @return (callable(Throwable): mixed)|null
 */
function set_exception_handler($callback) {}

/** @param (callable(class-string): mixed)|null $callback */
function spl_autoload_register($callback, $throw, $prepend) {}

/** @return list<callable(string): mixed> */
function spl_autoload_functions() {}

/** @return array{runs: int, collected: int, threshold: int, roots: int, ...<string, mixed>} */
function gc_status() {}

/** @return ($name is null ? array<string, string> : string|false) */
function getenv($name, $local_only) {}

/**
 * @param-out int $rest_index
 * @return array<__benevolent<string|false|list<string|false>>>|false
 */
function getopt($short_options, $long_options, &$rest_index) {}

/** @return __benevolent<non-falsy-string|false> */
function php_sapi_name() {}

/** @return ($extension is null ? non-falsy-string : string|false) */
function phpversion($extension) {}

/** @return non-empty-string */
function sys_get_temp_dir() {}

/** @return int<1, max>|false */
function getmypid() {}

/** @return array{float, float, float}|false */
function sys_getloadavg() {}

/** @return array<string, int>|false */
function getrusage($mode) {}

/** @return list<string> */
function ob_list_handlers() {}

/** @return list<string> */
function headers_list() {}

/** @return list<string> */
function apache_get_modules() {}

/** @return int<0, max>|false */
function ob_get_length() {}

/** @param callable|null $callback */
function ob_start($callback, $chunk_size, $flags) {}

/**
 * @param-out string $filename
 * @param-out int $line
 */
function headers_sent(&$filename, &$line) {}

/** @return __benevolent<int|bool> */
function http_response_code($response_code) {}

/** @return array<string, string> */
function getallheaders() {}

/** @return array<string, string> */
function apache_request_headers() {}

/** @return array<string, string> */
function apache_response_headers() {}

/** @return 0|1|2 */
function session_status() {}

/** @return 0|1 */
function connection_aborted() {}

/** @return int<0, 3> */
function connection_status() {}

/** @return array{lifetime: int<0, max>, path: string, domain: string, secure: bool, httponly: bool, samesite: string, partitioned?: bool} */
function session_get_cookie_params() {}

/** @return array{algo: string|int|null, algoName: string, options: array<string, int>} */
function password_get_info($hash) {}

/**
 * @template-covariant TKey
 * @template-covariant TValue
 */
interface Traversable
{
}

/**
 * @template-covariant TKey
 * @template-covariant TValue
 * @extends Traversable<TKey, TValue>
 */
interface IteratorAggregate
{
    /** @return Traversable<TKey, TValue> */
    public function getIterator();
}

/**
 * @template-covariant TKey
 * @template-covariant TValue
 * @extends Traversable<TKey, TValue>
 */
interface Iterator
{
    /** @return TValue */
    public function current();

    /** @return __benevolent<TKey|null> */
    public function key();
}

/**
 * @template-covariant TKey
 * @template-covariant TValue
 * @template TSend
 * @template-covariant TReturn
 * @implements Iterator<TKey, TValue>
 */
class Generator
{
    /** @return TValue */
    public function current() {}

    /** @return TKey */
    public function key() {}

    /**
     * @param TSend $value
     * @return TValue
     */
    public function send($value) {}

    /** @return TValue */
    public function throw($exception) {}

    /** @return TReturn */
    public function getReturn() {}
}

/**
 * @template TKey
 * @template TValue
 */
interface ArrayAccess
{
    /**
     * @param TKey $offset
     * @return __benevolent<TValue|null>
     */
    public function offsetGet($offset);

    /**
     * @param TKey|null $offset
     * @param TValue $value
     */
    public function offsetSet($offset, $value);

    /** @param TKey $offset */
    public function offsetUnset($offset);
}

interface Throwable
{
    /** @return __benevolent<int|string> */
    public function getCode();

    /** @return list<array{function: string, line?: int, file?: string, class?: class-string, type?: '->'|'::', args?: list<mixed>, object?: object}> */
    public function getTrace();
}

class Exception
{
    /** @return __benevolent<int|string> */
    public function getCode() {}
}

class Error
{
    /** @return int */
    public function getCode() {}
}

/** @property-read non-falsy-string $name */
interface UnitEnum
{
    /** @return list<static> */
    public static function cases();
}

/** @property-read __benevolent<int|string> $value */
interface BackedEnum
{
    /** @return static */
    public static function from($value);

    /** @return static|null */
    public static function tryFrom($value);
}

/** @template-covariant TObject of object */
class WeakReference
{
    /**
     * @template TNew of object
     * @param TNew $object
     * @return WeakReference<TNew>
     */
    public static function create($object) {}

    /** @return TObject|null */
    public function get() {}
}

/**
 * @template TKey of object
 * @template TValue
 * @implements ArrayAccess<TKey, TValue>
 * @implements IteratorAggregate<TKey, TValue>
 */
class WeakMap
{
    /**
     * @param TKey $object
     * @return TValue
     */
    public function offsetGet($object) {}

    /** @return Iterator<TKey, TValue> */
    public function getIterator() {}

    /** @return int<0, max> */
    public function count() {}
}

/**
 * @template TStart = mixed
 * @template TResume = mixed
 * @template TReturn = mixed
 * @template TSuspend = mixed
 */
class Fiber
{
    /** @param callable(mixed...): TReturn $callback */
    public function __construct($callback) {}

    /**
     * @param TStart ...$args
     * @return TSuspend|null
     */
    public function start(...$args) {}

    /**
     * @param TResume $value
     * @return TSuspend|null
     */
    public function resume($value) {}

    /** @return TSuspend|null */
    public function throw($exception) {}

    /** @return TReturn */
    public function getReturn() {}
}

class Closure
{
    /** @return __benevolent<Closure|null> */
    public static function bind($closure, $newThis, $newScope) {}

    /** @return __benevolent<Closure|null> */
    public function bindTo($newThis, $newScope) {}
}
