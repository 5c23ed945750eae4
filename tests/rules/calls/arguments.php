<?php
function two(int $first, int $second = 0): void {}
function any(): void { func_get_args(); }
/** @no-named-arguments */
function positional(int $only): void {}
function bump(int &$count): void { $count++; }
class Plain {}

function counts(array $rest): void
{
    two(); //! argument.count
    two(1, 2, 3); //! argument.count
    two(second: 2); //! argument.count
    two(...[1, 2, 3]); //! argument.count
    new Plain(1); //! argument.count
    (fn (int $n) => $n)(); //! argument.count
    two(...$rest);
    two(second: 2, first: 1);
    any(1, 2);
    (function () { return func_get_args(); })(1);
    $later = two(...);
}

function names(): void
{
    two(frist: 1); //! argument.named
    two(1, first: 1); //! argument.named
    two(...['first' => 1, 'third' => 3]); //! argument.named
    positional(only: 1); //! argument.named
}

function spreadsAndReferences(?array $maybe, array $rows): void
{
    two(...$maybe); //! argument.spread
    bump(1); //! argument.byRef
    array_pop(explode(',', 'a,b')); //! argument.byRef
    bump($rows['count']);
    preg_match('/a/', 'a', $matches);
    array_multisort(array_keys($rows), $rows);
}

function voids(bool $flag): void
{
    $result = two(1); //! void.result
    two(two(1)); //! void.result
    $flag ? two(1) : two(2);
    $flag && two(1);
    $run = fn () => two(1);
}

function formats(string $name, array $values): void
{
    printf('%s %s', $name); //! format.mismatch
    printf('%s', $name, $name); //! format.mismatch
    printf('100%', $name); //! format.mismatch
    vprintf('%s %s', [$name]); //! format.mismatch
    printf("%2\$s %1\$'.10s %% %2\$05.2f", $name, 1);
    printf('%*d', 5, 1);
    printf('%s %s', ...$values);
    preg_match('/(a/', $name); //! regex.invalid
    preg_replace(['/a/', 'b'], '', $name); //! regex.invalid
}

/** @template T */
class Door
{
    /** @psalm-if-this-is Door<'open'> */
    public function enter(): void {}
}
/**
 * @param Door<'open'> $open
 * @param Door<'shut'> $shut
 */
function doors(Door $open, Door $shut): void
{
    $open->enter();
    $shut->enter(); //! method.wrongThis
}

/** @param array<string, list<int>> $groups */
function stringKeys(array $groups): void
{
    array_merge(...$groups); //! argument.named
    array_merge(...array_values($groups));
    bump($unset); //! argument.type
}
