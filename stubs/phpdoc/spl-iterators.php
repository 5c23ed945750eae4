<?php

/**
 * @template-covariant TKey
 * @template-covariant TValue
 * @extends Iterator<TKey, TValue>
 */
interface OuterIterator
{
    /** @return __benevolent<Iterator<TKey, TValue>|null> */
    public function getInnerIterator();
}

/**
 * @template-covariant TKey
 * @template-covariant TValue
 * @extends Iterator<TKey, TValue>
 */
interface RecursiveIterator
{
}

/**
 * @template-covariant TKey
 * @template-covariant TValue
 * @extends Iterator<TKey, TValue>
 */
interface SeekableIterator
{
}

/** @implements Iterator<never, never> */
class EmptyIterator
{
}

/**
 * @template-covariant TKey
 * @template-covariant TValue
 * @template-covariant TIterator of Traversable<TKey, TValue> = Traversable<TKey, TValue>
 * @implements OuterIterator<TKey, TValue>
 * @mixin TIterator
 */
class IteratorIterator
{
    /** @param TIterator $iterator */
    public function __construct($iterator, $class) {}
}

/**
 * @template-covariant TKey
 * @template-covariant TValue
 * @template-covariant TIterator of Traversable<TKey, TValue> = Iterator<TKey, TValue>
 * @extends IteratorIterator<TKey, TValue, TIterator>
 */
class FilterIterator
{
    /** @param TIterator $iterator */
    public function __construct($iterator) {}
}

/**
 * @template-covariant TKey
 * @template-covariant TValue
 * @template-covariant TIterator of Traversable<TKey, TValue> = Iterator<TKey, TValue>
 * @extends FilterIterator<TKey, TValue, TIterator>
 */
class CallbackFilterIterator
{
    /**
     * @param TIterator $iterator
     * @param callable(TValue, TKey, TIterator): mixed $callback
     */
    public function __construct($iterator, $callback) {}
}

/**
 * @template-covariant TKey
 * @template-covariant TValue
 * @template-covariant TIterator of Traversable<TKey, TValue> = RecursiveIterator<TKey, TValue>
 * @extends CallbackFilterIterator<TKey, TValue, TIterator>
 * @implements RecursiveIterator<TKey, TValue>
 */
class RecursiveCallbackFilterIterator
{
    /**
     * @param TIterator $iterator
     * @param callable(TValue, TKey, TIterator): mixed $callback
     */
    public function __construct($iterator, $callback) {}
}

/**
 * @template-covariant TKey
 * @template-covariant TValue
 * @template-covariant TIterator of Traversable<TKey, TValue> = RecursiveIterator<TKey, TValue>
 * @extends FilterIterator<TKey, TValue, TIterator>
 * @implements RecursiveIterator<TKey, TValue>
 */
class RecursiveFilterIterator
{
    /** @param TIterator $iterator */
    public function __construct($iterator) {}
}

/**
 * @template-covariant TKey
 * @template-covariant TValue
 * @template-covariant TIterator of Traversable<TKey, TValue> = RecursiveIterator<TKey, TValue>
 * @extends RecursiveFilterIterator<TKey, TValue, TIterator>
 */
class ParentIterator
{
    /** @param TIterator $iterator */
    public function __construct($iterator) {}
}

/**
 * @template-covariant TKey
 * @template-covariant TValue
 * @template-covariant TIterator of Traversable<TKey, TValue> = Iterator<TKey, TValue>
 * @extends IteratorIterator<TKey, TValue, TIterator>
 */
class LimitIterator
{
    /** @param TIterator $iterator */
    public function __construct($iterator, $offset, $limit) {}
}

/**
 * @template-covariant TKey
 * @template-covariant TValue
 * @template-covariant TIterator of Traversable<TKey, TValue> = Iterator<TKey, TValue>
 * @extends IteratorIterator<TKey, TValue, TIterator>
 */
class InfiniteIterator
{
    /** @param TIterator $iterator */
    public function __construct($iterator) {}
}

/**
 * @template-covariant TKey
 * @template-covariant TValue
 * @template-covariant TIterator of Traversable<TKey, TValue> = Iterator<TKey, TValue>
 * @extends IteratorIterator<TKey, TValue, TIterator>
 */
class NoRewindIterator
{
    /** @param TIterator $iterator */
    public function __construct($iterator) {}
}

/**
 * @template-covariant TKey
 * @template-covariant TValue
 * @template-covariant TIterator of Traversable<TKey, TValue> = Iterator<TKey, TValue>
 * @extends IteratorIterator<TKey, TValue, TIterator>
 */
class CachingIterator
{
    /** @param TIterator $iterator */
    public function __construct($iterator, $flags) {}

    /** @return array<TValue> */
    public function getCache() {}
}

/**
 * @template-covariant TKey
 * @template-covariant TValue
 * @template-covariant TIterator of Traversable<TKey, TValue> = Iterator<TKey, TValue>
 * @extends CachingIterator<TKey, TValue, TIterator>
 * @implements RecursiveIterator<TKey, TValue>
 */
class RecursiveCachingIterator
{
    /** @param TIterator $iterator */
    public function __construct($iterator, $flags) {}
}

/**
 * @template-covariant TKey
 * @template-covariant TValue
 * @template-covariant TIterator of Traversable<TKey, TValue> = Iterator<TKey, TValue>
 * @extends FilterIterator<TKey, mixed, TIterator>
 */
class RegexIterator
{
    /** @param TIterator $iterator */
    public function __construct($iterator, $pattern, $mode, $flags, $pregFlags) {}
}

/**
 * @template-covariant TKey
 * @template-covariant TValue
 * @template-covariant TIterator of Traversable<TKey, TValue> = RecursiveIterator<TKey, TValue>
 * @extends RegexIterator<TKey, TValue, TIterator>
 * @implements RecursiveIterator<TKey, mixed>
 */
class RecursiveRegexIterator
{
    /** @param TIterator $iterator */
    public function __construct($iterator, $pattern, $mode, $flags, $pregFlags) {}
}

/**
 * @template TKey
 * @template TValue
 * @template TIterator of Iterator<TKey, TValue> = Iterator<TKey, TValue>
 * @extends IteratorIterator<TKey, TValue, TIterator>
 */
class AppendIterator
{
    /** @param Iterator<TKey, TValue> $iterator */
    public function append($iterator) {}
}

/**
 * @template-covariant TIterator of Traversable
 * @implements OuterIterator<mixed, mixed>
 * @mixin TIterator
 */
class RecursiveIteratorIterator
{
    /** @param TIterator $iterator */
    public function __construct($iterator, $mode, $flags) {}

    /** @return int<0, max> */
    public function getDepth() {}
}

/** @implements Iterator<array, array> */
class MultipleIterator
{
}

/** @implements SeekableIterator<mixed, mixed> */
class DirectoryIterator
{
    /** @return DirectoryIterator */
    public function current() {}

    /** @return int */
    public function key() {}
}

class FilesystemIterator
{
    /** @return __benevolent<SplFileInfo|FilesystemIterator|string> */
    public function current() {}

    /** @return string */
    public function key() {}
}

/**
 * @implements RecursiveIterator<int, __benevolent<string|array|false>>
 * @implements SeekableIterator<int, __benevolent<string|array|false>>
 */
class SplFileObject
{
    /** @return non-empty-list<__benevolent<string|null>>|false */
    public function fgetcsv($separator, $enclosure, $escape) {}

    /** @return array{0: int, 1: int, 2: int, 3: int, 4: int, 5: int, 6: int, 7: int, 8: int, 9: int, 10: int, 11: int, 12: int, dev: int, ino: int, mode: int, nlink: int, uid: int, gid: int, rdev: int, size: int, atime: int, mtime: int, ctime: int, blksize: int, blocks: int} */
    public function fstat() {}

    /** @param-out 0|1 $wouldBlock */
    public function flock($operation, &$wouldBlock) {}

    /** @return array{string, string, string} */
    public function getCsvControl() {}
}
