<?php
/**
 * @template K of array-key
 * @template V of object
 */
class Table {}
/**
 * @template T
 * @template U = int
 */
class Box {}
class Plain {}
/** @template T */
trait Holds {}
/** @implements IteratorAggregate<int, string> */
abstract class Rows implements IteratorAggregate {}

/**
 * @param Table<int> $a //! generics.argumentCount
 * @param Box<int, int, int> $b //! generics.argumentCount
 * @param Plain<int> $c //! generics.argumentCount
 * @param Table<int, string> $d //! generics.bound
 * @param Table<string, *> $e
 * @param Box<int>|Iterator<Plain>|Generator<int, int>|Rows<string> $f
 */
function takes($a, $b, $c, $d, $e, $f) {}

/** @extends Box<int> */ //! generics.notAncestor
class Orphan {}
/** @extends Box<int> */
class Crate extends Box {
    /** @use Holds<int> */
    use Holds;
}

/**
 * @template-covariant T
 * @template-contravariant S
 * @extends Box<T> //! generics.variance
 */
abstract class Pipe extends Box {
    /** @var T */ //! generics.variance
    public $open;
    /** @var T */
    public readonly mixed $fixed;
    /** @param T $first */
    public function __construct($first) {}
    /** @param list<T> $items */ //! generics.variance
    abstract public function put($items);
    /** @return S */ //! generics.variance
    abstract public function sink();
    /** @return Box<T> */ //! generics.variance
    abstract public function boxed();
    /**
     * @param callable(T): S $map
     * @return self<T, S>
     */
    abstract public function map($map);
    /** @return Box<covariant T> */
    abstract public function view();
    /**
     * @param T $item
     * @psalm-mutation-free
     */
    abstract public function has($item);
}
