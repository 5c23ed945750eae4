<?php
class Counter {
    public static int $made = 0;
    public int $count = 0;
    private ?int $cached = null;
    public function bump(): void { $this->count++; }
    public function read(): int { return $this->count; }
    public function total(): int { return $this->cached ??= 1; }
    public function __toString(): string { echo 1; return ''; }

    /** @psalm-mutation-free */
    public function peek(): int {
        $this->count = 1; //! purity.sideEffect
        $this->bump(); //! purity.sideEffect
        $copy = clone $this;
        $copy->count = 2;
        return self::$made + $this->read();
    }

    /** @psalm-external-mutation-free */
    public function take(Counter $other): void {
        $this->count++;
        $this->bump();
        $other->count = 0; //! purity.sideEffect
    }
}
interface Clock { public function now(): int; }

/** @pure */
function broken(Counter $counter, array &$out): string {
    echo 1; //! purity.sideEffect
    global $config; //! purity.sideEffect
    static $calls = 0; //! purity.sideEffect
    Counter::$made++; //! purity.sideEffect
    $out[] = $_GET['q']; //! purity.sideEffect
    $counter->bump(); //! purity.sideEffect
    $a = array_map(fn ($n) => $n + rand(), [1]); //! purity.sideEffect
    return 'a' . $counter; //! purity.sideEffect
}

/** @pure */
function kept(Counter $counter, Clock $clock, array $list, callable $f): Closure {
    if ($list === []) throw new Exception(date('c'));
    sort($list);
    uuid_parse('');
    array_pop($list);
    $own = new Counter();
    $own->bump();
    $own->count = $counter->read() + $counter->total() + $clock->now() + $f();
    return function () { echo 1; };
}

trait Resets { public int $n = 0; public function reset(): void { $this->n = 0; } }
/** @immutable */
final class Stamp {
    use Resets; //! purity.mutableTrait
    public function __construct(public int $at) { $this->at = time(); }
    public static function now(): self { return new self(time()); }
    public function age(): int { return time() - $this->at; } //! purity.sideEffect
}
