<?php
enum Side { case Left; case Right; }
function quit(): never { exit; }
function give_up() { throw new LogicException(); }
function give_up_twice() { give_up(); }

function partial(int $n): int { if ($n > 0) { return 1; } } //! return.missing
function nullable(): ?int { echo 1; } //! return.missing
/** @return string */
function documented() { echo 1; } //! return.missing
function finishes(int $n): never { if ($n > 0) { quit(); } } //! never.returns
/** @return never-returns */
function comes_back() {
    return 1; //! never.returns
}

/** @return string|null */
function optional(int $n) { if ($n > 0) { return 'a'; } }
function covered(Side $side): int { switch ($side) { case Side::Left: return 1; case Side::Right: return 2; } }
function endless(): int { for (;;) { if (mt_rand() > 1) { return 1; } } }
function through_chain(): int { give_up_twice(); }
function generator(): Generator { yield 1; }
function in_finally(): int { try { echo 1; } finally { return 1; } }

function dead(array $items): void
{
    foreach ($items as $item) {
        continue;
        echo $item; //! deadCode.unreachable
        echo 'reported once';
    }
    switch ($items) { case []: return; break; }
    var_dump(quit());
    echo 'gone'; //! deadCode.unreachable
}
function safety_net(): void { quit(); exit; }

function sides(Side $side, int $n): void
{
    echo match ($side) { Side::Left => 1 }; //! match.unhandled
    echo match ($n) { 1 => 'a', 1 => 'b', default => 'c' }; //! match.unreachableArm
    echo match ($n) { 'x' => 'a', default => 'c' }; //! match.unreachableArm
    echo match (true) { $n & 1 => 'odd', default => 'even' }; //! match.nonBoolArm
    echo match ($n > 0) { true => 'a', false => 'b', null => 'c' }; //! match.unreachableArm
    echo match ($n <=> 0) { -1 => 'a', 0 => 'b', 1 => 'c' };
    echo match (true) { $n > 0 => 'up', $n <= 0 => 'down' };
}

final class DocumentedConstructor
{
    /** @return static */
    public function __construct() {}
}
