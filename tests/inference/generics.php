<?php
use function phpcheck\dumpType;

/** @template T */
class Box
{
    /** @param T $item */
    public function __construct(public mixed $item) {}
    /**
     * @template U
     * @param callable(T): U $change
     * @return Box<U>
     */
    public function map(callable $change): Box { return new Box($change($this->item)); }
    public function copy(): static { return clone $this; }
}

/** @extends Box<DateTime> */
final class DayBox extends Box {}

/**
 * @template T of object
 * @param class-string<T> $class
 * @return T
 */
function make(string $class): object { return new $class(); }

/**
 * @template TDefault
 * @param TDefault $default
 * @return int|TDefault
 */
function setting($default = null) { return $default; }

/** @return ($asList is true ? list<string> : string) */
function names(bool $asList = false) { return $asList ? [] : ''; }

function calls(DayBox $days, bool $either): void
{
    dumpType(new Box(1)); //= Box<int>
    dumpType((new Box('a'))->map(fn ($text) => [$text, 1.5])->item); //= array{string, float}
    dumpType($days->item); //= DateTime
    dumpType($days->copy()); //= DayBox
    dumpType(make(ArrayObject::class) instanceof ArrayObject); //= true
    dumpType(setting()); //= int|null
    dumpType(setting(default: 'off')); //= int|'off'
    dumpType(names()); //= string
    dumpType(names(true)); //= list<string>
    dumpType(names($either)); //= list<string>|string
    dumpType((fn (int $n) => $n > 1)(...[2])); //= bool
    ['a' => $a, 'b' => [$b]] = ['a' => 1, 'b' => ['x']];
    dumpType([$a, $b]); //= array{1, 'x'}
}

/**
 * @template V
 * @extends Box<V>
 */
class Crate extends Box {}

function inherited(?int $a, ?int $b): void
{
    dumpType((new Crate(1.5))->item); //= float
    assert($a !== null || $b !== null);
    dumpType($a ?? $b); //= int
}
