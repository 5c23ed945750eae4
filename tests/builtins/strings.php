<?php

use function phpcheck\dumpType;

/**
 * @param non-empty-string $word
 * @param non-empty-list<non-empty-string> $words
 */
function results(string $text, string $word, array $words, int $count, mixed $anything): void
{
    dumpType(sprintf('%s-%03d', 'a', 7)); //= 'a-007'
    dumpType(sprintf('%2$s%1$s', $text, $word)); //= non-empty-string
    dumpType(sprintf('%.2f', $count)); //= numeric-string
    dumpType(implode(', ', ['a', 1])); //= 'a, 1'
    dumpType(implode($text, $words)); //= non-empty-string
    dumpType(explode(',', $text)); //= non-empty-list<string>
    dumpType(explode(',', $text, -1)); //= list<string>
    dumpType(substr('kitten', 1, -2)); //= 'itt'
    dumpType(substr($word, 0, 1)); //= non-empty-string
    dumpType(substr($word, 1)); //= string
    dumpType(mb_substr('naïve', 2, 1)); //= 'ï'
    dumpType(ucwords(strtolower(trim(' BIG CAT ')))); //= 'Big Cat'
    dumpType(str_replace('a', 'b', $word)); //= non-empty-string
    dumpType(str_replace('a', '', $word)); //= string
    dumpType(str_replace('a', 'b', ['k' => 'cat'])); //= array{k: 'cbt'}
    dumpType(str_replace('a', 'b', $anything)); //= (array<string>|string)
    dumpType(str_pad($text, 2)); //= non-falsy-string
    dumpType(sscanf($text, '%d:%*s:%f')); //= (array{(int|null), (float|null)}|null)
}

function narrowing(?string $a, string $b, string $c, string|false $d): void
{
    if (strlen($a) > 0) {
        dumpType($a); //= non-empty-string
    }
    if (mb_strlen($b) === 0) {
        dumpType($b); //= ''
    }
    if (str_starts_with($c, 'cat')) {
        dumpType($c); //= non-falsy-string
    }
    if (strpos($d, '0') !== false) {
        dumpType($d); //= non-empty-string
    }
}
