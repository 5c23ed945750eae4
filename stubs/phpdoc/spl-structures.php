<?php

/**
 * @template TKey of array-key
 * @template TValue
 * @implements IteratorAggregate<TKey, TValue>
 * @implements ArrayAccess<TKey, TValue>
 */
class ArrayObject
{
    /** @param callable(TValue, TValue): mixed $callback */
    public function uasort($callback) {}

    /** @param callable(TKey, TKey): mixed $callback */
    public function uksort($callback) {}

    /** @param array<TKey, TValue>|object $array */
    public function __construct($array, $flags, $iteratorClass) {}

    /** @param TValue $value */
    public function append($value) {}

    /** @return array<TKey, TValue> */
    public function getArrayCopy() {}

    /** @return int<0, max> */
    public function count() {}

    /**
     * @param array<TKey, TValue>|object $array
     * @return array<TKey, TValue>
     */
    public function exchangeArray($array) {}

    /** @return ArrayIterator<TKey, TValue> */
    public function getIterator() {}
}

/**
 * @template TKey of array-key
 * @template TValue
 * @implements SeekableIterator<TKey, TValue>
 * @implements ArrayAccess<TKey, TValue>
 */
class ArrayIterator
{
    /** @param callable(TValue, TValue): mixed $callback */
    public function uasort($callback) {}

    /** @param callable(TKey, TKey): mixed $callback */
    public function uksort($callback) {}

    /** @param array<TKey, TValue>|object $array */
    public function __construct($array, $flags) {}

    /** @param TValue $value */
    public function append($value) {}

    /** @return array<TKey, TValue> */
    public function getArrayCopy() {}

    /** @return int<0, max> */
    public function count() {}

    /** @return TValue */
    public function current() {}
}

/**
 * @template TKey of array-key
 * @template TValue
 * @extends ArrayIterator<TKey, TValue>
 * @implements RecursiveIterator<TKey, TValue>
 */
class RecursiveArrayIterator
{
}

/**
 * @template TValue
 * @implements Iterator<int, TValue>
 * @implements ArrayAccess<int, TValue>
 */
class SplDoublyLinkedList
{
    /** @param TValue $value */
    public function add($index, $value) {}

    /** @param TValue $value */
    public function push($value) {}

    /** @param TValue $value */
    public function unshift($value) {}

    /** @return TValue */
    public function pop() {}

    /** @return TValue */
    public function shift() {}

    /** @return TValue */
    public function top() {}

    /** @return TValue */
    public function bottom() {}

    /** @return TValue */
    public function current() {}

    /**
     * @param int $index
     * @return TValue
     */
    public function offsetGet($index) {}

    /** @return int<0, max> */
    public function count() {}
}

/**
 * @template TValue
 * @extends SplDoublyLinkedList<TValue>
 */
class SplQueue
{
    /** @param TValue $value */
    public function enqueue($value) {}

    /** @return TValue */
    public function dequeue() {}
}

/**
 * @template TValue
 * @extends SplDoublyLinkedList<TValue>
 */
class SplStack
{
}

/**
 * @template TValue
 * @implements Iterator<int, TValue>
 */
class SplHeap
{
    /** @param TValue $value */
    public function insert($value) {}

    /** @return TValue */
    public function extract() {}

    /** @return TValue */
    public function top() {}

    /** @return TValue */
    public function current() {}

    /** @return int<0, max> */
    public function count() {}
}

/**
 * @template TValue
 * @extends SplHeap<TValue>
 */
class SplMinHeap
{
    /**
     * @param TValue $value1
     * @param TValue $value2
     */
    protected function compare($value1, $value2) {}
}

/**
 * @template TValue
 * @extends SplHeap<TValue>
 */
class SplMaxHeap
{
    /**
     * @param TValue $value1
     * @param TValue $value2
     */
    protected function compare($value1, $value2) {}
}

/**
 * @template TPriority
 * @template TValue
 * @implements Iterator<int, TValue>
 */
class SplPriorityQueue
{
    /**
     * @param TValue $value
     * @param TPriority $priority
     */
    public function insert($value, $priority) {}

    /** @return __benevolent<TValue|TPriority|array{data: TValue, priority: TPriority}> */
    public function extract() {}

    /** @return __benevolent<TValue|TPriority|array{data: TValue, priority: TPriority}> */
    public function top() {}

    /** @return int<0, max> */
    public function count() {}
}

/**
 * @template TValue
 * @implements IteratorAggregate<int, TValue|null>
 * @implements Iterator<int, TValue|null>
 * @implements ArrayAccess<int, TValue|null>
 */
class SplFixedArray
{
    /**
     * @template TNew
     * @param array<int, TNew> $array
     * @return SplFixedArray<TNew>
     */
    public static function fromArray($array, $preserveKeys) {}

    /** @return list<TValue|null> */
    public function toArray() {}

    /** @return Iterator<int, TValue|null> */
    public function getIterator() {}

    /** @return int<0, max> */
    public function count() {}

    /** @return int<0, max> */
    public function getSize() {}
}

/**
 * @template TObject of object
 * @template TData
 * @implements Iterator<int, TObject>
 * @implements SeekableIterator<int, TObject>
 * @implements ArrayAccess<TObject, TData>
 */
class SplObjectStorage
{
    /**
     * @param TObject $object
     * @param TData $info
     */
    public function attach($object, $info) {}

    /**
     * @param TObject $object
     * @param TData $info
     */
    public function offsetSet($object, $info) {}

    /** @param TObject $object */
    public function detach($object) {}

    /** @param TObject $object */
    public function offsetUnset($object) {}

    /**
     * @param TObject $object
     * @return TData
     */
    public function offsetGet($object) {}

    /**
     * @param SplObjectStorage<covariant TObject, covariant TData> $storage
     * @return int<0, max>
     */
    public function addAll($storage) {}

    /** @return TObject */
    public function current() {}

    /** @return TData */
    public function getInfo() {}

    /** @param TData $info */
    public function setInfo($info) {}

    /** @return int<0, max> */
    public function count($mode) {}
}
