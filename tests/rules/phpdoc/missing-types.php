<?php // level=strict
/** @template T */
class Box {
    public function same(Box $other): void {}
}
interface Source {
    /** @param int $id */
    public function find($id): array; //! missingType.iterableValue
    /** @return list<int> */
    public function all(): array;
}
abstract class Rows extends Box implements Source { //! missingType.generics
    public $untyped; //! missingType.property
    /** @var array<mixed> */
    public array $anything = [];
    /** @var list<array> */
    public array $nested = []; //! missingType.iterableValue
    public function __construct() {}
    public function __toString() { return ''; }
    public function all(): array { return []; }
    public function result() {} //! missingType.return
    public function take($value): void {} //! missingType.parameter
    public function open(Box $box): void {} //! missingType.generics
    /**
     * @param Box<int> $box
     * @param class-string<Box> $class
     * @param array|int[] $ids
     * @param * $any //! phpdoc.syntax
     */
    public function told(Box $box, string $class, array $ids, mixed $any): void { $f = fn ($a) => $a; }
}
/** @extends Box<int> */
class Crate extends Box {}
