<?php
class Pet {}
class Cat extends Pet { public int $lives = 9; private string $secret = ''; }
/** @template T */
class Cage { /** @param T $pet */ public function put($pet): void {} }
/** @template-covariant T */
interface Window { /** @return T */ public function look(); }

/** @param array{host: string, port?: int} $server */
function connect(array $server): void {}
/** @param array{host: string, ...} $server */
function ping(array $server): void {}
/** @param array{host?: string} $partial */
function shapes(array $partial, array $any): void
{
    connect(['host' => 'a', 'prot' => 1]); //! argument.type
    connect($partial); //! argument.type
    connect($any);
    ping(['host' => 'a', 'prot' => 1]);
}

/** @param Cage<Pet> $cage */
function fill(Cage $cage): void {}
/** @param Window<Pet> $window */
function watch(Window $window): void {}
/**
 * @param Cage<Cat> $cage
 * @param Window<Cat> $window
 * @param ArrayObject<int, string> $names
 */
function generics(Cage $cage, Window $window, ArrayObject $names): void
{
    fill($cage); //! argument.type
    watch($window);
    $names[] = 'Tom';
    $names[] = $cage; //! argument.type
}

/** @return public-properties-of<Cat> */
function fields(bool $well): array
{
    if ($well) return ['lives' => 1];
    return ['secret' => '']; //! return.type
}

/**
 * @template T of array
 * @param T $items
 * @return key-of<T>
 */
function someKey(array $items)
{
    foreach ($items as $key => $item) return $key;
    return 'first'; //! return.type
}

function callbacks(): void
{
    array_udiff(['a'], ['b'], 'strcmp');
    array_udiff(['a'], ['b'], fn(Cat $a, Cat $b) => 0); //! argument.type
    call_user_func('strlen', 'a');
    call_user_func('strlen', []); //! argument.type
    array_map(fn($a, $b) => $a, [1], [2]);
    array_map(fn($a, $b) => $a, [1]); //! argument.value
}

class Tally
{
    /** @var list<int> */
    private array $counts = [];

    public function add(callable $filter = 'trim'): void //! default.type
    {
        array_push($this->counts, 1);
        array_push($this->counts, 'one'); //! property.type
    }

    public function &all(bool $fresh): array
    {
        if ($fresh) return []; //! return.byRef
        return $this->counts;
    }
}

function ticket(): void
{
    /** @var int $last */
    static $last = 0;
    $last = 1;
    $last = []; //! variable.staticType
}

/**
 * @template T
 * @template U
 * @param T $first
 * @param U $second
 * @return list<T>
 */
function pair($first, $second, int $mode): array
{
    if ($mode === 0) return [$first];
    if ($mode === 1) return [$second]; //! return.type
    return [1]; //! return.type
}

class Counters { public function __set(string $name, int $value): void {} }
/** @param list<array{id: int}>|null $rows */
function save(?array $rows): void {}

function indirect(Counters $counters): void
{
    $counters->hits = 1;
    $counters->hits = []; //! property.type
    save([['id' => 1]]);
    save([['id' => 1, 'di' => 2]]); //! argument.type
}
