<?php

use function phpcheck\dumpType;

/**
 * @param array{name: string, age?: int} $cat
 * @param non-empty-list<int> $ids
 * @param array<string, int|null> $scores
 * @param list<array{id: int, name: string}> $rows
 */
function results(array $cat, array $ids, array $scores, array $rows, mixed $anything): void
{
    dumpType(array_keys($cat)); //= array{0: 'name', 1?: 'age'}
    dumpType(array_values($cat)); //= array{0: string, 1?: int}
    dumpType(array_merge($cat, ['age' => 1.5])); //= array{name: string, age: 1.5}
    dumpType(array_merge([], $ids)); //= non-empty-list<int>
    dumpType(array_replace(['a' => 1, 2], [3])); //= array{a: 1, 0: 3}
    dumpType(array_map(fn ($id) => [$id], $ids)); //= non-empty-list<array{int}>
    dumpType(array_map(fn ($a, $b) => $a > $b, $ids, $scores)); //= non-empty-list<bool>
    dumpType(array_filter([0, 'a', null])); //= array{1: 'a'}
    dumpType(array_filter($scores, fn ($score) => $score !== null)); //= array<string, int>
    dumpType(array_filter($cat, fn ($key) => $key === 'age', ARRAY_FILTER_USE_KEY)); //= array{age?: int}
    dumpType(array_reduce($ids, fn ($best, $id) => $id)); //= int
    dumpType(array_slice([1, 2, 3], -2)); //= array{2, 3}
    dumpType(array_slice([1, 2, 3], 1, 1, true)); //= array{1: 2}
    dumpType(array_slice($ids, 0, 3)); //= non-empty-list<int>
    dumpType(array_reverse(['a' => 1, 2, 3])); //= array{0: 3, 1: 2, a: 1}
    dumpType(array_chunk([1, 2, 3], 2)); //= array{array{1, 2}, array{3}}
    dumpType(array_flip(['a', 'b'])); //= array{a: 0, b: 1}
    dumpType(array_combine(['a', 'b'], [1, 2])); //= array{a: 1, b: 2}
    dumpType(array_fill_keys(['a', 1.5], null)); //= array{a: null, '1.5': null}
    dumpType(array_fill(5, 2, 'x')); //= array{5: 'x', 6: 'x'}
    dumpType(array_pad([1], -3, 0)); //= array{0, 0, 1}
    dumpType(array_column($rows, 'name', 'id')); //= array<int, string>
    dumpType(array_diff_key($cat, ['age' => 1])); //= array{name: string}
    dumpType(array_intersect_key($cat, ['age' => 1])); //= array{age?: int}
    dumpType(array_diff($scores, [null])); //= array<string, int>
    dumpType(array_sum([1, 2, '3'])); //= 6
    dumpType(array_search('b', ['a', 'b'], true)); //= 1
    dumpType(in_array('a', $ids, true)); //= false
    dumpType(count($cat)); //= int<1, 2>
    dumpType(end($ids)); //= int
    dumpType(array_key_first($scores)); //= string|null
    reset($anything);
    dumpType($anything); //= mixed
}

/** @param array<string, int> $scores */
function references(array $scores): void
{
    $stack = [1, 2];
    array_push($stack, 3);
    dumpType(array_shift($stack)); //= 1
    array_unshift($stack, 'a');
    dumpType(array_pop($stack)); //= 3
    dumpType($stack); //= array{'a', 2}
    array_splice($stack, 1, 0, [true]);
    dumpType($stack); //= array{'a', true, 2}

    $named = ['b' => 1, 'a' => 2];
    ksort($named);
    dumpType($named); //= array{a: 2, b: 1}
    array_walk($scores, fn (int $score) => print $score);
    dumpType($scores); //= array<string, int>
    sort($scores);
    dumpType($scores); //= list<int>
}

/**
 * @param list<string> $words
 * @param array{a: int, b?: int}|array{c: int} $shape
 */
function narrowing(array $words, array $shape, ?string $word, string $key): void
{
    if (count($words) === 2) {
        dumpType($words); //= array{string, string}
    }
    if (count($words) > 1) {
        array_pop($words);
        dumpType(array_pop($words)); //= string
    }
    if (count($shape) === 2) {
        dumpType($shape); //= array{a: int, b: int}
    }
    if (in_array($word, ['on', 'off', null], true)) {
        dumpType($word); //= 'off'|'on'|null
    } else {
        dumpType($word); //= string
    }
    if (!array_key_exists('a', $shape)) {
        dumpType($shape); //= array{c: int}
    }
    if (array_key_exists($key, ['x' => 1, 7 => 2])) {
        dumpType($key); //= '7'|'x'
    }
    if (array_key_last($words) !== null) {
        dumpType($words); //= non-empty-list<string>
    }
}
