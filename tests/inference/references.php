<?php
use function phpcheck\dumpType;

/** @param-out int $count */
function tally(mixed &$count): void { $count = 1; }

function aliases(): void
{
    $first = 1;
    $second = &$first;
    $second = 'changed';
    dumpType($first); //= 'changed'
    unset($second);
    $second = 2.5;
    dumpType($first); //= 'changed'
    tally($fresh);
    dumpType($fresh); //= int
}

/** @param list<int> $numbers */
function byReference(array $numbers): void
{
    foreach ($numbers as &$number) { $number = new DateTime(); }
    dumpType($numbers); //= list<DateTime>
}

function captured(callable $run): void
{
    $called = false;
    $run(function () use (&$called) { $called = true; });
    dumpType($called); //= bool
}

function shared(): void
{
    static $calls = 0;
    /** @var DateTime $now */
    global $now;
    dumpType($calls); //= mixed
    dumpType($now); //= DateTime
}

function split_words(string $text, ?array &$words = null): void { $words = [$text]; }

function optionalOutput(): void
{
    split_words('a', $words);
    dumpType($words); //= array
}

class Binder
{
    public const OWN = 1;
    public function bind(): void
    {
        Closure::bind(static function () { dumpType(self::OWN); }, null, DateTime::class); //= mixed
    }
}

function recordFilledLater(): void
{
    $job = ['id' => 1];
    $job['report'] = function () use (&$job) { dumpType($job); }; //= array{id: 1, ...}
}
