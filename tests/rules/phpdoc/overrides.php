<?php
class Animal {}
class Cat extends Animal {}

/** @template T */
abstract class Source {
    /** @var list<T> */
    protected $items = [];
    /** @var Animal|null */
    protected $pet;
    /** @return list<T> */
    abstract public function all();
    /** @param T $item */
    abstract public function add($item);
    /** @param Animal $animal */
    abstract public function feed($animal);
    /** @return void */
    abstract public function close();
    /**
     * @template U
     * @param U $value
     * @return U
     */
    abstract public function same($value);
}

/** @extends Source<int> */
abstract class Broken extends Source {
    /** @var list<string> */ //! override.docType
    protected $items = [];
    /** @return list<int>|false */ //! override.docType
    abstract public function all();
    /** @param string $item */ //! override.docType
    abstract public function add($item);
    /** @param Cat|int $animal */ //! override.docType
    abstract public function feed($animal);
}

/** @extends Source<int> */
abstract class Sound extends Source {
    /** @var Cat */
    protected $pet;
    /** @param Cat $animal */
    abstract public function feed($animal);
    /** @return array */
    abstract public function all();
    /** @param int|string $item */
    abstract public function add($item);
    /** @return bool */
    abstract public function close();
    /**
     * @template V
     * @param V $value
     * @return V
     */
    abstract public function same($value);
}

abstract class Unsaid extends Source {
    /** @param string $item */
    abstract public function add($item);
}
