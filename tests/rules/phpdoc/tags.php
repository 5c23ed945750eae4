<?php
namespace Shop;

class Item { const SMALL = 1; }
final class Coupon {}
interface Priced {}
/** @phpstan-type Row array{id: int} */
class Table {}

/**
 * @param array<int, string $a //! phpdoc.syntax
 * @psalm-param int> $b //! phpdoc.syntax
 * @template //! phpdoc.syntax
 */
function unparsable($a, $b) {}

/**
 * @param string
 * @param * $a anything
 * @param $b the second one
 * @return - nothing much
 * @throws If it rains
 */
function legacy($a, $b) {}
/** @return the total */
function prose() {}
/** @return comma-separated names */
function hyphenated() {}
/** @return $total */
function local() { return 1; }
\PHPStan\dumpType(local()); //= mixed

/**
 * @param int<5, 1> $a //! phpdoc.invalidType
 * @param int<max, 1> $b //! phpdoc.invalidType
 * @param array<float, int> $c //! phpdoc.invalidType
 * @param non-emtpy-string $d //! phpdoc.invalidType
 * @param Item::LARGE $e //! phpdoc.unknownConstant
 * @param int<Item::SMALL, max>|Item::S* $f
 * @param list<Itme> $g //! phpdoc.unknownClass
 * @param Itme $h
 * @param Item&Coupon $i //! phpdoc.impossibleIntersection
 * @param int&string $j //! phpdoc.impossibleIntersection
 * @param Item&Priced $k
 * @param array{a: int}&array{b: int} $l
 * @throws Exception //! phpdoc.unknownClass
 */
function meaningless($a, $b, $c, $d, $e, $f, $g, $h, $i, $j, $k, $l) {}

/**
 * @param T $a
 * @phpstan-param int $a
 */
function replaced($a) {}

/**
 * @phpstan-import-type Row from Table
 * @phpstan-import-type Cell from Table //! phpdoc.unknownAlias
 * @phpstan-import-type Line from Tabel //! phpdoc.unknownClass
 * @mixin int //! phpdoc.invalidTag
 * @phpstan-require-extends Item //! phpdoc.invalidTag
 */
class Report {
    /**
     * @var string //! phpdoc.nativeMismatch
     */
    public int $count = 0;
    /** @var Row[] */
    public ?array $rows = null;
}

/**
 * @param int $cout //! phpdoc.unknownParameter
 * @param int $options['size']
 * @phpstan-assert int $other //! phpdoc.unknownParameter
 * @return ($flag is true ? int : string) //! phpdoc.unknownParameter
 */
function renamed($count, $options) {}
/** @param int $extra */
function open() { return func_get_args(); }

/**
 * @param string $a //! phpdoc.nativeMismatch
 * @param int|null $b //! phpdoc.nativeMismatch
 * @param int $c
 * @param Item[] $d
 * @param mixed $e
 * @param int|null $f
 * @param int[] $g
 * @return null
 */
function native(int $a, int $b, float $c, \ArrayObject $d, int $e, ?int $f = null, int ...$g): void {}

/**
 * @param-out int $a //! phpdoc.invalidTag
 * @param-out int $b
 * @phpstan-assert string $a //! phpdoc.invalidTag
 * @phpstan-assert positive-int $a
 * @throws Item //! phpdoc.invalidTag
 * @throws Priced|\RuntimeException
 * @psalm-return int
 * @psalm-return string //! phpdoc.invalidTag
 */
function misused(int $a, &$b) {}

/** @phpstan-require-extends Item */
trait Wrapped {}
class Parcel extends Item { use Wrapped; }
class Letter { use Wrapped; } //! phpdoc.unmetRequirement

function inline(array $rows, $given) {
    /** @var Item $itme */ //! phpdoc.unknownVariable
    $item = $rows[0];
    /** @var Item $given */
    echo 1;
    /** @var Nothing\Here $row */ //! phpdoc.unknownClass
    foreach ($rows as $row) {}
    /** @param Unknown $hooked */
    echo 2;
}
/** @var Item $fromTheIncluder */
echo 3;

class Query { public function count(): int { return 0; } protected function rows(): int { return 0; } }
/**
 * @method string count() //! phpdoc.methodMismatch
 * @method string rows()
 */
class Users extends Query {
    /** @param string $name */ //! phpdoc.misplacedTag
    public $name;
    /** @var Wrapped */ //! phpdoc.traitAsType
    public $wrapped;
    /** @var class-string<Wrapped> */
    public $wrapper;
    /** @var int $id */ //! phpdoc.misplacedTag
    public function find($id) {}
}
