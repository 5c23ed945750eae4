<?php

/** @return ($value is non-empty-array ? int<1, max> : int<0, max>) */
function count($value, $mode) {}

/** @return ($value is non-empty-array ? int<1, max> : int<0, max>) */
function sizeof($value, $mode) {}

/**
 * @template TKey of array-key
 * @param array<TKey, mixed> $array
 * @return list<TKey>
 */
function array_keys($array, $filter_value, $strict) {}

/**
 * @template TValue
 * @param array<TValue> $array
 * @return ($array is non-empty-array ? non-empty-list<TValue> : list<TValue>)
 */
function array_values($array) {}

/**
 * @template TKey of array-key
 * @template TValue
 * @template TResult
 * @param (callable(TValue, mixed...): TResult)|null $callback
 * @param array<TKey, TValue> $array
 * @return ($callback is null ? array : ($array is list ? ($array is non-empty-array ? non-empty-list<TResult> : list<TResult>) : ($array is non-empty-array ? non-empty-array<TKey, TResult> : array<TKey, TResult>)))
 */
function array_map($callback, $array, ...$arrays) {}

/**
 * @template TKey of array-key
 * @template TValue
 * @param array<TKey, TValue> $array
 * @param ($mode is 2 ? callable(TKey): mixed : ($mode is 1 ? callable(TValue, TKey): mixed : callable(TValue): mixed))|null $callback
 * @return array<TKey, TValue>
 */
function array_filter($array, $callback, $mode) {}

/**
 * @template TValue
 * @template TResult
 * @template TInitial = null
 * @param array<TValue> $array
 * @param callable(TResult|TInitial, TValue): TResult $callback
 * @param TInitial $initial
 * @return TResult|TInitial
 */
function array_reduce($array, $callback, $initial) {}

/**
 * @template TArray of array|object
 * @param TArray $array
 * @param (TArray is array ? callable(value-of<TArray>, key-of<TArray>, mixed...): mixed : callable) $callback
 * @param-out (TArray is array ? (TArray is list ? list<mixed> : array<key-of<TArray>, mixed>) : TArray) $array
 */
function array_walk(&$array, $callback, $arg) {}

/**
 * @template TArray of array|object
 * @param TArray $array
 * @param-out (TArray is array ? array : TArray) $array
 */
function array_walk_recursive(&$array, $callback, $arg) {}

/**
 * @template TKey of array-key
 * @template TValue
 * @param array<TKey, TValue> $array
 * @param callable(TValue, TKey): mixed $callback
 * @return TValue|null
 */
function array_find($array, $callback) {}

/**
 * @template TKey of array-key
 * @template TValue
 * @param array<TKey, TValue> $array
 * @param callable(TValue, TKey): mixed $callback
 * @return TKey|null
 */
function array_find_key($array, $callback) {}

/**
 * @template TKey of array-key
 * @template TValue
 * @param array<TKey, TValue> $array
 * @param callable(TValue, TKey): mixed $callback
 */
function array_any($array, $callback) {}

/**
 * @template TKey of array-key
 * @template TValue
 * @param array<TKey, TValue> $array
 * @param callable(TValue, TKey): mixed $callback
 */
function array_all($array, $callback) {}

/**
 * @template TValue
 * @param array<TValue> $array
 * @return ($array is non-empty-array ? TValue : TValue|null)
 */
function array_first($array) {}

/**
 * @template TValue
 * @param array<TValue> $array
 * @return ($array is non-empty-array ? TValue : TValue|null)
 */
function array_last($array) {}

/**
 * @template TKey of array-key
 * @param array<TKey, mixed> $array
 * @return ($array is non-empty-array ? TKey : TKey|null)
 */
function array_key_first($array) {}

/**
 * @template TKey of array-key
 * @param array<TKey, mixed> $array
 * @return ($array is non-empty-array ? TKey : TKey|null)
 */
function array_key_last($array) {}

/**
 * @template TKey of array-key
 * @template TValue
 * @param array<TKey, TValue> ...$arrays
 * @return (TKey is int ? list<TValue> : array<TKey, TValue>)
 */
function array_merge(...$arrays) {}

/**
 * @template TKey of array-key
 * @template TValue
 * @param array<TKey, TValue> $array
 * @param array<TKey, TValue> ...$replacements
 * @return ($array is non-empty-array ? non-empty-array<TKey, TValue> : array<TKey, TValue>)
 */
function array_replace($array, ...$replacements) {}

/**
 * @template TKey
 * @template TValue
 * @param array<TKey> $keys
 * @param array<TValue> $values
 * @return ($keys is non-empty-array ? non-empty-array<(TKey is array-key ? TKey : array-key), TValue> : array<(TKey is array-key ? TKey : array-key), TValue>)
 */
function array_combine($keys, $values) {}

/**
 * @template TKey
 * @template TValue
 * @param array<TKey> $keys
 * @param TValue $value
 * @return ($keys is non-empty-array ? non-empty-array<(TKey is array-key ? TKey : array-key), TValue> : array<(TKey is array-key ? TKey : array-key), TValue>)
 */
function array_fill_keys($keys, $value) {}

/**
 * @template TValue
 * @param TValue $value
 * @return ($start_index is 0 ? ($count is int<1, max> ? non-empty-list<TValue> : list<TValue>) : ($count is int<1, max> ? non-empty-array<int, TValue> : array<int, TValue>))
 */
function array_fill($start_index, $count, $value) {}

/**
 * @template TKey of array-key
 * @template TValue
 * @param array<TKey, TValue> $array
 * @return ($array is non-empty-array ? non-empty-array<(TValue is array-key ? TValue : array-key), TKey> : array<(TValue is array-key ? TValue : array-key), TKey>)
 */
function array_flip($array) {}

/**
 * @template TValue
 * @param array<TValue> $array
 * @return array<(TValue is array-key ? TValue : array-key), int<1, max>>
 */
function array_count_values($array) {}

/**
 * @template TKey of array-key
 * @template TValue
 * @template TPad
 * @param array<TKey, TValue> $array
 * @param TPad $value
 * @return (TKey is int ? list<TValue|TPad> : array<TKey|int, TValue|TPad>)
 */
function array_pad($array, $length, $value) {}

/**
 * @template TKey of array-key
 * @template TValue
 * @param array<TKey, TValue> $array
 * @return ($preserve_keys is true ? ($array is non-empty-array ? non-empty-list<non-empty-array<TKey, TValue>> : list<non-empty-array<TKey, TValue>>) : ($array is non-empty-array ? non-empty-list<non-empty-list<TValue>> : list<non-empty-list<TValue>>))
 */
function array_chunk($array, $length, $preserve_keys) {}

/** @return ($index_key is null ? list<mixed> : array) */
function array_column($array, $column_key, $index_key) {}

/**
 * @template TKey of array-key
 * @template TValue
 * @param array<TKey, TValue> $array
 * @return ($array is non-empty-array ? non-empty-array<(TKey is int ? TKey : (TKey is string ? string : array-key)), TValue> : array<(TKey is int ? TKey : (TKey is string ? string : array-key)), TValue>)
 */
function array_change_key_case($array, $case) {}

/**
 * @template TKey of array-key
 * @template TValue
 * @param array<TKey, TValue> $array
 * @return ($preserve_keys is true ? array<TKey, TValue> : (TKey is int ? list<TValue> : array<TKey, TValue>))
 */
function array_slice($array, $offset, $length, $preserve_keys) {}

/**
 * @template TKey of array-key
 * @template TValue
 * @template TNew = array{}
 * @param array<TKey, TValue> $array
 * @param TNew $replacement
 * @param-out (TKey is int ? list<TValue|(TNew is array ? value-of<TNew> : (TNew is object ? mixed : TNew))> : array<TKey|int, TValue|(TNew is array ? value-of<TNew> : (TNew is object ? mixed : TNew))>) $array
 * @return (TKey is int ? list<TValue> : array<TKey, TValue>)
 */
function array_splice(&$array, $offset, $length, $replacement) {}

/**
 * @template TKey of array-key
 * @template TValue
 * @param array<TKey, TValue> $array
 * @return ($preserve_keys is true ? ($array is non-empty-array ? non-empty-array<TKey, TValue> : array<TKey, TValue>) : (TKey is int ? ($array is non-empty-array ? non-empty-list<TValue> : list<TValue>) : ($array is non-empty-array ? non-empty-array<TKey, TValue> : array<TKey, TValue>)))
 */
function array_reverse($array, $preserve_keys) {}

/**
 * @template TKey of array-key
 * @template TValue
 * @param array<TKey, TValue> $array
 * @return ($array is non-empty-array ? non-empty-array<TKey, TValue> : array<TKey, TValue>)
 */
function array_unique($array, $flags) {}

/**
 * @template TKey of array-key
 * @template TValue
 * @param array<TKey, TValue> $array
 * @return array<TKey, TValue>
 */
function array_diff($array, ...$arrays) {}

/**
 * @template TKey of array-key
 * @template TValue
 * @param array<TKey, TValue> $array
 * @return array<TKey, TValue>
 */
function array_diff_key($array, ...$arrays) {}

/**
 * @template TKey of array-key
 * @template TValue
 * @param array<TKey, TValue> $array
 * @return array<TKey, TValue>
 */
function array_diff_assoc($array, ...$arrays) {}

/**
 * @template TKey of array-key
 * @template TValue
 * @param array<TKey, TValue> $array
 * @return array<TKey, TValue>
 */
function array_diff_ukey($array, ...$rest) {}

/**
 * @template TKey of array-key
 * @template TValue
 * @param array<TKey, TValue> $array
 * @return array<TKey, TValue>
 */
function array_diff_uassoc($array, ...$rest) {}

/**
 * @template TKey of array-key
 * @template TValue
 * @param array<TKey, TValue> $array
 * @return array<TKey, TValue>
 */
function array_udiff($array, ...$rest) {}

/**
 * @template TKey of array-key
 * @template TValue
 * @param array<TKey, TValue> $array
 * @return array<TKey, TValue>
 */
function array_udiff_assoc($array, ...$rest) {}

/**
 * @template TKey of array-key
 * @template TValue
 * @param array<TKey, TValue> $array
 * @return array<TKey, TValue>
 */
function array_udiff_uassoc($array, ...$rest) {}

/**
 * @template TKey of array-key
 * @template TValue
 * @param array<TKey, TValue> $array
 * @return array<TKey, TValue>
 */
function array_intersect($array, ...$arrays) {}

/**
 * @template TKey of array-key
 * @template TValue
 * @param array<TKey, TValue> $array
 * @return array<TKey, TValue>
 */
function array_intersect_key($array, ...$arrays) {}

/**
 * @template TKey of array-key
 * @template TValue
 * @param array<TKey, TValue> $array
 * @return array<TKey, TValue>
 */
function array_intersect_assoc($array, ...$arrays) {}

/**
 * @template TKey of array-key
 * @template TValue
 * @param array<TKey, TValue> $array
 * @return array<TKey, TValue>
 */
function array_intersect_ukey($array, ...$rest) {}

/**
 * @template TKey of array-key
 * @template TValue
 * @param array<TKey, TValue> $array
 * @return array<TKey, TValue>
 */
function array_intersect_uassoc($array, ...$rest) {}

/**
 * @template TKey of array-key
 * @template TValue
 * @param array<TKey, TValue> $array
 * @return array<TKey, TValue>
 */
function array_uintersect($array, ...$rest) {}

/**
 * @template TKey of array-key
 * @template TValue
 * @param array<TKey, TValue> $array
 * @return array<TKey, TValue>
 */
function array_uintersect_assoc($array, ...$rest) {}

/**
 * @template TKey of array-key
 * @template TValue
 * @param array<TKey, TValue> $array
 * @return array<TKey, TValue>
 */
function array_uintersect_uassoc($array, ...$rest) {}

/**
 * @template TKey of array-key
 * @param array<TKey, mixed> $haystack
 * @return TKey|false
 */
function array_search($needle, $haystack, $strict) {}

/**
 * @template TKey of array-key
 * @param array<TKey, mixed> $array
 * @return ($num is 1 ? TKey : ($num is int<2, max> ? non-empty-list<TKey> : __benevolent<TKey|non-empty-list<TKey>>))
 */
function array_rand($array, $num) {}

/** @return ($array is array<int> ? int : ($array is non-empty-array<float> ? float : __benevolent<int|float>)) */
function array_sum($array) {}

/** @return ($array is array<int> ? int : ($array is non-empty-array<float> ? float : __benevolent<int|float>)) */
function array_product($array) {}

/** @phpstan-assert-if-true list<mixed> $array */
function array_is_list($array) {}

/**
 * @template TKey of array-key
 * @template TValue
 * @param array<TKey, TValue> $array
 * @param-out ($array is list ? list<TValue> : array<TKey, TValue>) $array
 * @return ($array is non-empty-array ? TValue : TValue|null)
 */
function array_pop(&$array) {}

/**
 * @template TKey of array-key
 * @template TValue
 * @param array<TKey, TValue> $array
 * @param-out (TKey is int ? list<TValue> : array<TKey, TValue>) $array
 * @return ($array is non-empty-array ? TValue : TValue|null)
 */
function array_shift(&$array) {}

/**
 * @template TKey of array-key
 * @template TValue
 * @template TNew
 * @param array<TKey, TValue> $array
 * @param TNew ...$values
 * @param-out ($array is list ? non-empty-list<TValue|TNew> : non-empty-array<TKey|int, TValue|TNew>) $array
 * @return int<0, max>
 */
function array_push(&$array, ...$values) {}

/**
 * @template TKey of array-key
 * @template TValue
 * @template TNew
 * @param array<TKey, TValue> $array
 * @param TNew ...$values
 * @param-out (TKey is int ? non-empty-list<TValue|TNew> : non-empty-array<TKey|int, TValue|TNew>) $array
 * @return int<0, max>
 */
function array_unshift(&$array, ...$values) {}

/**
 * @template TValue
 * @param array<TValue> $array
 * @param-out ($array is non-empty-array ? non-empty-list<TValue> : list<TValue>) $array
 */
function sort(&$array, $flags) {}

/**
 * @template TValue
 * @param array<TValue> $array
 * @param-out ($array is non-empty-array ? non-empty-list<TValue> : list<TValue>) $array
 */
function rsort(&$array, $flags) {}

/**
 * @template TValue
 * @param array<TValue> $array
 * @param-out ($array is non-empty-array ? non-empty-list<TValue> : list<TValue>) $array
 */
function shuffle(&$array) {}

/**
 * @template TValue
 * @param array<TValue> $array
 * @param callable(TValue, TValue): mixed $callback
 * @param-out ($array is non-empty-array ? non-empty-list<TValue> : list<TValue>) $array
 */
function usort(&$array, $callback) {}

/**
 * @template TKey of array-key
 * @template TValue
 * @param array<TKey, TValue> $array
 * @param-out ($array is non-empty-array ? non-empty-array<TKey, TValue> : array<TKey, TValue>) $array
 */
function asort(&$array, $flags) {}

/**
 * @template TKey of array-key
 * @template TValue
 * @param array<TKey, TValue> $array
 * @param-out ($array is non-empty-array ? non-empty-array<TKey, TValue> : array<TKey, TValue>) $array
 */
function arsort(&$array, $flags) {}

/**
 * @template TKey of array-key
 * @template TValue
 * @param array<TKey, TValue> $array
 * @param-out ($array is non-empty-array ? non-empty-array<TKey, TValue> : array<TKey, TValue>) $array
 */
function krsort(&$array, $flags) {}

/**
 * @template TKey of array-key
 * @template TValue
 * @param array<TKey, TValue> $array
 * @param-out ($array is non-empty-array ? non-empty-array<TKey, TValue> : array<TKey, TValue>) $array
 */
function natsort(&$array) {}

/**
 * @template TKey of array-key
 * @template TValue
 * @param array<TKey, TValue> $array
 * @param-out ($array is non-empty-array ? non-empty-array<TKey, TValue> : array<TKey, TValue>) $array
 */
function natcasesort(&$array) {}

/**
 * @template TKey of array-key
 * @template TValue
 * @param array<TKey, TValue> $array
 * @param-out ($array is list ? ($array is non-empty-array ? non-empty-list<TValue> : list<TValue>) : ($array is non-empty-array ? non-empty-array<TKey, TValue> : array<TKey, TValue>)) $array
 */
function ksort(&$array, $flags) {}

/**
 * @template TKey of array-key
 * @template TValue
 * @param array<TKey, TValue> $array
 * @param callable(TValue, TValue): mixed $callback
 * @param-out ($array is non-empty-array ? non-empty-array<TKey, TValue> : array<TKey, TValue>) $array
 */
function uasort(&$array, $callback) {}

/**
 * @template TKey of array-key
 * @template TValue
 * @param array<TKey, TValue> $array
 * @param callable(TKey, TKey): mixed $callback
 * @param-out ($array is non-empty-array ? non-empty-array<TKey, TValue> : array<TKey, TValue>) $array
 */
function uksort(&$array, $callback) {}

/**
 * @template TArray of array|object
 * @param TArray $array
 * @return (TArray is non-empty-array ? value-of<TArray> : (TArray is array ? value-of<TArray>|false : mixed))
 */
function reset(&$array) {}

/**
 * @template TArray of array|object
 * @param TArray $array
 * @return (TArray is non-empty-array ? value-of<TArray> : (TArray is array ? value-of<TArray>|false : mixed))
 */
function end(&$array) {}

/**
 * @template TArray of array|object
 * @param TArray $array
 * @return (TArray is array ? value-of<TArray>|false : mixed)
 */
function next(&$array) {}

/**
 * @template TArray of array|object
 * @param TArray $array
 * @return (TArray is array ? value-of<TArray>|false : mixed)
 */
function prev(&$array) {}

/**
 * @template TArray of array|object
 * @param TArray $array
 * @return (TArray is non-empty-array ? __benevolent<value-of<TArray>|false> : (TArray is array ? value-of<TArray>|false : mixed))
 */
function current($array) {}

/**
 * @template TArray of array|object
 * @param TArray $array
 * @return (TArray is non-empty-array ? __benevolent<value-of<TArray>|false> : (TArray is array ? value-of<TArray>|false : mixed))
 */
function pos($array) {}

/**
 * @template TArray of array|object
 * @param TArray $array
 * @return (TArray is non-empty-array ? __benevolent<key-of<TArray>|null> : (TArray is array ? key-of<TArray>|null : array-key|null))
 */
function key($array) {}

/** @return ($start is int ? ($end is int ? ($step is int ? non-empty-list<int> : non-empty-list<__benevolent<int|float>>) : non-empty-list<__benevolent<int|float>>) : ($start is float ? non-empty-list<float> : non-empty-list<__benevolent<int|float|string>>)) */
function range($start, $end, $step) {}

/** @return array<string, mixed> */
function compact($var_name, ...$var_names) {}

/** @return int<0, max> */
function extract(&$array, $flags, $prefix) {}

/**
 * @template TKey
 * @template TValue
 * @param iterable<TKey, TValue> $iterator
 * @return ($preserve_keys is false ? list<TValue> : array<(TKey is array-key ? TKey : array-key), TValue>)
 */
function iterator_to_array($iterator, $preserve_keys) {}

/** @return int<0, max> */
function iterator_count($iterator) {}

/** @return int<0, max> */
function iterator_apply($iterator, $callback, $args) {}

/** @param int|string|float|bool|resource|null $key */
function array_key_exists($key, $array) {}
