<?php
use function phpcheck\dumpType;

function fallThrough(int $n): void
{
    $step = 'none';
    switch ($n) {
        case 1: $step = 'one';
        case 2: dumpType($step); //= 'none'|'one'
            $step = 'two';
            break;
        case 3: return;
    }
    dumpType($step); //= 'none'|'two'
}

function breakTwo(array $rows): void
{
    $at = 'before';
    foreach ($rows as $row) {
        foreach ($row as $cell) {
            $at = 'inner';
            if ($cell) { break 2; }
        }
        $at = 'outer';
    }
    dumpType($at); //= 'before'|'inner'|'outer'
}

function jumps(): void
{
    $tries = null;
    again:
    dumpType($tries); //= 'more'|null
    $tries = 'more';
    if (mt_rand() > 5) { goto again; }
    goto done;
    $tries = 1;
    done:
    dumpType($tries); //= 'more'
}

function counting(): void
{
    $squares = [];
    for ($i = 0; $i < 10; $i++) {
        dumpType($i); //= int<0, 9>
        $squares[] = "n$i" === 'x';
        $last = 'ran';
    }
    dumpType($last); //= 'ran'
}

/** @param non-empty-list<int> $some */
function building(array $some): void
{
    $copy = [];
    foreach ($some as $n) { $copy[] = $n; }
    dumpType($copy); //= non-empty-list<int>
}

function nesting(): void
{
    $box = 1;
    while (mt_rand() > 5) { $box = [$box]; }
    dumpType(is_object($box)); //= false
}

function handlers(callable $work): void
{
    $phase = 'idle';
    try {
        $phase = 'first';
        $work();
        $phase = 'second';
        $work();
        $phase = 'over';
    } catch (RuntimeException | LogicException $error) {
        dumpType($phase); //= 'first'|'second'
        dumpType($error); //= LogicException|RuntimeException
        return;
    } finally {
        dumpType($phase); //= 'first'|'over'|'second'
    }
    dumpType($phase); //= 'over'
}

function finallyOnContinue(array $items): void
{
    $seen = 'no';
    foreach ($items as $item) {
        try { continue; } finally { $seen = 'yes'; }
    }
    dumpType($seen); //= 'no'|'yes'
}

function shortCircuits(?DateTime $day, int|string $id): void
{
    dumpType($day?->getTimezone() === false); //= bool
    dumpType($day?->modify('+1 day') ? $day : 0); //= DateTime|0
    $day ??= new DateTime();
    dumpType($day); //= DateTime
    dumpType(match (true) { is_int($id) => $id, default => [$id] }); //= array{string}|int
    is_int($id) or throw new Exception();
    dumpType($id); //= int
}

/** @return Generator<int, string, float, void> */
function receiving(): Generator
{
    dumpType(yield 'a'); //= float
}
