<?php

namespace Ds;

/**
 * @template-covariant TKey
 * @template-covariant TValue
 * @extends \IteratorAggregate<TKey, TValue>
 */
interface Collection
{
    /** @return static */
    public function copy();

    /** @return array<TValue> */
    public function toArray();
}

/**
 * @template TValue
 * @extends Collection<int, TValue>
 * @extends \ArrayAccess<int, TValue>
 */
interface Sequence
{
    /** @param TValue ...$values */
    public function push(...$values);

    /** @param TValue ...$values */
    public function unshift(...$values);

    /** @return TValue */
    public function pop();

    /** @return TValue */
    public function shift();

    /** @return TValue */
    public function first();

    /** @return TValue */
    public function last();

    /** @return TValue */
    public function get($index);

    /**
     * @param (callable(TValue): mixed)|null $callback
     * @return Sequence<TValue>
     */
    public function filter($callback);

    /**
     * @template TResult
     * @param callable(TValue): TResult $callback
     * @return Sequence<TResult>
     */
    public function map($callback);

    /**
     * @template TOther
     * @param iterable<TOther> $values
     * @return Sequence<TValue|TOther>
     */
    public function merge($values);

    /**
     * @template TResult
     * @template TInitial = null
     * @param callable(TResult|TInitial, TValue): TResult $callback
     * @param TInitial $initial
     * @return TResult|TInitial
     */
    public function reduce($callback, $initial);

    /** @return Sequence<TValue> */
    public function slice($index, $length);

    /** @param (callable(TValue, TValue): mixed)|null $comparator */
    public function sort($comparator);

    /** @return int<0, max>|false */
    public function find($value);

    /** @param TValue ...$values */
    public function insert($index, ...$values);

    /** @param TValue $value */
    public function set($index, $value);

    /** @return TValue */
    public function remove($index);
}

/**
 * @template TValue
 * @implements Sequence<TValue>
 */
class Vector
{
    /** @param iterable<TValue> $values */
    public function __construct($values) {}

    /** @return Vector<TValue> */
    public function copy() {}

    /** @return list<TValue> */
    public function toArray() {}

    /** @param TValue ...$values */
    public function push(...$values) {}

    /** @param TValue ...$values */
    public function unshift(...$values) {}

    /** @return TValue */
    public function pop() {}

    /** @return TValue */
    public function shift() {}

    /** @return TValue */
    public function first() {}

    /** @return TValue */
    public function last() {}

    /** @return TValue */
    public function get($index) {}

    /**
     * @param (callable(TValue): mixed)|null $callback
     * @return Vector<TValue>
     */
    public function filter($callback) {}

    /**
     * @template TResult
     * @param callable(TValue): TResult $callback
     * @return Vector<TResult>
     */
    public function map($callback) {}

    /**
     * @template TOther
     * @param iterable<TOther> $values
     * @return Vector<TValue|TOther>
     */
    public function merge($values) {}

    /**
     * @template TResult
     * @template TInitial = null
     * @param callable(TResult|TInitial, TValue): TResult $callback
     * @param TInitial $initial
     * @return TResult|TInitial
     */
    public function reduce($callback, $initial) {}

    /** @return Vector<TValue> */
    public function reversed() {}

    /** @return Vector<TValue> */
    public function slice($index, $length) {}

    /** @param (callable(TValue, TValue): mixed)|null $comparator */
    public function sort($comparator) {}

    /**
     * @param (callable(TValue, TValue): mixed)|null $comparator
     * @return Vector<TValue>
     */
    public function sorted($comparator) {}

    /** @return (TValue is int ? int : __benevolent<int|float>) */
    public function sum() {}

    /** @param callable(TValue): TValue $callback */
    public function apply($callback) {}

    /** @return int<0, max>|false */
    public function find($value) {}

    /** @param TValue ...$values */
    public function insert($index, ...$values) {}

    /** @param TValue $value */
    public function set($index, $value) {}

    /** @return TValue */
    public function remove($index) {}

    /** @return TValue */
    public function offsetGet($offset) {}
}

/**
 * @template TValue
 * @implements Sequence<TValue>
 */
class Deque
{
    /** @param iterable<TValue> $values */
    public function __construct($values) {}

    /** @return Deque<TValue> */
    public function copy() {}

    /** @return list<TValue> */
    public function toArray() {}

    /** @param TValue ...$values */
    public function push(...$values) {}

    /** @param TValue ...$values */
    public function unshift(...$values) {}

    /** @return TValue */
    public function pop() {}

    /** @return TValue */
    public function shift() {}

    /** @return TValue */
    public function first() {}

    /** @return TValue */
    public function last() {}

    /** @return TValue */
    public function get($index) {}

    /**
     * @param (callable(TValue): mixed)|null $callback
     * @return Deque<TValue>
     */
    public function filter($callback) {}

    /**
     * @template TResult
     * @param callable(TValue): TResult $callback
     * @return Deque<TResult>
     */
    public function map($callback) {}

    /**
     * @template TOther
     * @param iterable<TOther> $values
     * @return Deque<TValue|TOther>
     */
    public function merge($values) {}

    /**
     * @template TResult
     * @template TInitial = null
     * @param callable(TResult|TInitial, TValue): TResult $callback
     * @param TInitial $initial
     * @return TResult|TInitial
     */
    public function reduce($callback, $initial) {}

    /** @return Deque<TValue> */
    public function reversed() {}

    /** @return Deque<TValue> */
    public function slice($index, $length) {}

    /** @param (callable(TValue, TValue): mixed)|null $comparator */
    public function sort($comparator) {}

    /**
     * @param (callable(TValue, TValue): mixed)|null $comparator
     * @return Deque<TValue>
     */
    public function sorted($comparator) {}

    /** @return (TValue is int ? int : __benevolent<int|float>) */
    public function sum() {}

    /** @param callable(TValue): TValue $callback */
    public function apply($callback) {}

    /** @return int<0, max>|false */
    public function find($value) {}

    /** @param TValue ...$values */
    public function insert($index, ...$values) {}

    /** @param TValue $value */
    public function set($index, $value) {}

    /** @return TValue */
    public function remove($index) {}

    /** @return TValue */
    public function offsetGet($offset) {}
}

/**
 * @template TValue
 * @implements \IteratorAggregate<int, TValue>
 * @implements \ArrayAccess<int, TValue>
 */
class Seq
{
    /** @param iterable<TValue> $values */
    public function __construct($values) {}

    /** @return Seq<TValue> */
    public function copy() {}

    /** @return list<TValue> */
    public function toArray() {}

    /** @param TValue ...$values */
    public function push(...$values) {}

    /** @param TValue ...$values */
    public function unshift(...$values) {}

    /** @return TValue */
    public function pop() {}

    /** @return TValue */
    public function shift() {}

    /** @return TValue */
    public function first() {}

    /** @return TValue */
    public function last() {}

    /** @return TValue */
    public function get($index) {}

    /**
     * @param (callable(TValue): mixed)|null $callback
     * @return Seq<TValue>
     */
    public function filter($callback) {}

    /**
     * @template TResult
     * @param callable(TValue): TResult $callback
     * @return Seq<TResult>
     */
    public function map($callback) {}

    /**
     * @template TOther
     * @param iterable<TOther> $values
     * @return Seq<TValue|TOther>
     */
    public function merge($values) {}

    /**
     * @template TResult
     * @template TInitial = null
     * @param callable(TResult|TInitial, TValue): TResult $callback
     * @param TInitial $initial
     * @return TResult|TInitial
     */
    public function reduce($callback, $initial) {}

    /** @return Seq<TValue> */
    public function reversed() {}

    /** @return Seq<TValue> */
    public function slice($index, $length) {}

    /** @param (callable(TValue, TValue): mixed)|null $comparator */
    public function sort($comparator) {}

    /**
     * @param (callable(TValue, TValue): mixed)|null $comparator
     * @return Seq<TValue>
     */
    public function sorted($comparator) {}

    /** @return (TValue is int ? int : __benevolent<int|float>) */
    public function sum() {}

    /** @param callable(TValue): TValue $callback */
    public function apply($callback) {}

    /** @return int<0, max>|false */
    public function find($value) {}

    /** @param TValue ...$values */
    public function insert($index, ...$values) {}

    /** @param TValue $value */
    public function set($index, $value) {}

    /** @return TValue */
    public function remove($index) {}

    /** @return TValue */
    public function offsetGet($offset) {}
}

/**
 * @template TValue
 * @implements Collection<int, TValue>
 * @implements \ArrayAccess<int, TValue>
 */
class Set
{
    /** @param iterable<TValue> $values */
    public function __construct($values) {}

    /** @return Set<TValue> */
    public function copy() {}

    /** @return list<TValue> */
    public function toArray() {}

    /** @param TValue ...$values */
    public function add(...$values) {}

    /** @return TValue */
    public function first() {}

    /** @return TValue */
    public function last() {}

    /** @return TValue */
    public function get($index) {}

    /**
     * @param (callable(TValue): mixed)|null $predicate
     * @return Set<TValue>
     */
    public function filter($predicate) {}

    /**
     * @template TResult
     * @param callable(TValue): TResult $callback
     * @return Set<TResult>
     */
    public function map($callback) {}

    /**
     * @template TOther
     * @param iterable<TOther> $values
     * @return Set<TValue|TOther>
     */
    public function merge($values) {}

    /**
     * @template TOther
     * @param iterable<TOther> $set
     * @return Set<TValue|TOther>
     */
    public function union($set) {}

    /**
     * @template TOther
     * @param iterable<TOther> $set
     * @return Set<TValue|TOther>
     */
    public function xor($set) {}

    /**
     * @template TResult
     * @template TInitial = null
     * @param callable(TResult|TInitial, TValue): TResult $callback
     * @param TInitial $initial
     * @return TResult|TInitial
     */
    public function reduce($callback, $initial) {}

    /** @return Set<TValue> */
    public function reversed() {}

    /** @return Set<TValue> */
    public function slice($index, $length) {}

    /** @return Set<TValue> */
    public function diff($set) {}

    /** @return Set<TValue> */
    public function intersect($set) {}

    /** @param (callable(TValue, TValue): mixed)|null $comparator */
    public function sort($comparator) {}

    /**
     * @param (callable(TValue, TValue): mixed)|null $comparator
     * @return Set<TValue>
     */
    public function sorted($comparator) {}

    /** @return (TValue is int ? int : __benevolent<int|float>) */
    public function sum() {}
}

/**
 * @template TValue
 * @implements Collection<int, TValue>
 * @implements \ArrayAccess<int, TValue>
 */
class Stack
{
    /** @param iterable<TValue> $values */
    public function __construct($values) {}

    /** @return Stack<TValue> */
    public function copy() {}

    /** @return list<TValue> */
    public function toArray() {}

    /** @param TValue ...$values */
    public function push(...$values) {}

    /** @return TValue */
    public function pop() {}

    /** @return TValue */
    public function peek() {}
}

/**
 * @template TValue
 * @implements Collection<int, TValue>
 * @implements \ArrayAccess<int, TValue>
 */
class Queue
{
    /** @param iterable<TValue> $values */
    public function __construct($values) {}

    /** @return Queue<TValue> */
    public function copy() {}

    /** @return list<TValue> */
    public function toArray() {}

    /** @param TValue ...$values */
    public function push(...$values) {}

    /** @return TValue */
    public function pop() {}

    /** @return TValue */
    public function peek() {}
}

/**
 * @template TValue
 * @implements Collection<int, TValue>
 */
class PriorityQueue
{
    /** @param TValue $value */
    public function push($value, $priority) {}

    /** @return TValue */
    public function pop() {}

    /** @return TValue */
    public function peek() {}

    /** @return PriorityQueue<TValue> */
    public function copy() {}

    /** @return list<TValue> */
    public function toArray() {}
}

/**
 * @template TValue
 * @implements \IteratorAggregate<int, TValue>
 */
class Heap
{
    /** @param iterable<TValue> $values */
    public function __construct($values, $comparator) {}

    /** @return Heap<TValue> */
    public function copy() {}

    /** @return list<TValue> */
    public function toArray() {}

    /** @param TValue ...$values */
    public function push(...$values) {}

    /** @return TValue */
    public function pop() {}

    /** @return TValue */
    public function peek() {}
}

/**
 * @template TKey
 * @template TValue
 */
class Pair
{
    /** @var TKey */
    public $key;

    /** @var TValue */
    public $value;

    /**
     * @param TKey $key
     * @param TValue $value
     */
    public function __construct($key, $value) {}

    /** @return Pair<TKey, TValue> */
    public function copy() {}

    /** @return array{key: TKey, value: TValue} */
    public function toArray() {}
}

/**
 * @template TKey
 * @template TValue
 * @implements Collection<TKey, TValue>
 * @implements \ArrayAccess<TKey, TValue>
 */
class Map
{
    /** @param iterable<TKey, TValue> $values */
    public function __construct($values) {}

    /** @param iterable<TKey, TValue> $values */
    public function putAll($values) {}

    /**
     * @param TKey $key
     * @param TValue $value
     */
    public function put($key, $value) {}

    /**
     * @template TDefault = never
     * @param TKey $key
     * @param TDefault $default
     * @return TValue|TDefault
     */
    public function get($key, $default) {}

    /**
     * @template TDefault = never
     * @param TKey $key
     * @param TDefault $default
     * @return TValue|TDefault
     */
    public function remove($key, $default) {}

    /**
     * @param TKey $offset
     * @return TValue
     */
    public function offsetGet($offset) {}

    /** @param callable(TKey, TValue): TValue $callback */
    public function apply($callback) {}

    /**
     * @param (callable(TKey, TValue): mixed)|null $callback
     * @return Map<TKey, TValue>
     */
    public function filter($callback) {}

    /**
     * @template TResult
     * @param callable(TKey, TValue): TResult $callback
     * @return Map<TKey, TResult>
     */
    public function map($callback) {}

    /**
     * @template TResult
     * @template TInitial = null
     * @param callable(TResult|TInitial, TKey, TValue): TResult $callback
     * @param TInitial $initial
     * @return TResult|TInitial
     */
    public function reduce($callback, $initial) {}

    /**
     * @template TOtherKey
     * @template TOther
     * @param iterable<TOtherKey, TOther> $values
     * @return Map<TKey|TOtherKey, TValue|TOther>
     */
    public function merge($values) {}

    /**
     * @template TOtherKey
     * @template TOther
     * @param iterable<TOtherKey, TOther> $map
     * @return Map<TKey|TOtherKey, TValue|TOther>
     */
    public function union($map) {}

    /**
     * @template TOtherKey
     * @template TOther
     * @param iterable<TOtherKey, TOther> $map
     * @return Map<TKey|TOtherKey, TValue|TOther>
     */
    public function xor($map) {}

    /** @return Map<TKey, TValue> */
    public function copy() {}

    /** @return Map<TKey, TValue> */
    public function diff($map) {}

    /** @return Map<TKey, TValue> */
    public function intersect($map) {}

    /** @return Map<TKey, TValue> */
    public function reversed() {}

    /** @return Map<TKey, TValue> */
    public function slice($index, $length) {}

    /** @return Pair<TKey, TValue> */
    public function first() {}

    /** @return Pair<TKey, TValue> */
    public function last() {}

    /** @return Pair<TKey, TValue> */
    public function skip($position) {}

    /** @return Set<TKey> */
    public function keys() {}

    /** @return Sequence<TValue> */
    public function values() {}

    /** @return Sequence<Pair<TKey, TValue>> */
    public function pairs() {}

    /** @param (callable(TValue, TValue): mixed)|null $comparator */
    public function sort($comparator) {}

    /** @param (callable(TKey, TKey): mixed)|null $comparator */
    public function ksort($comparator) {}

    /**
     * @param (callable(TValue, TValue): mixed)|null $comparator
     * @return Map<TKey, TValue>
     */
    public function sorted($comparator) {}

    /**
     * @param (callable(TKey, TKey): mixed)|null $comparator
     * @return Map<TKey, TValue>
     */
    public function ksorted($comparator) {}

    /** @return array<(TKey is array-key ? TKey : array-key), TValue> */
    public function toArray() {}
}
