<?php // php=7.4

use function phpcheck\dumpType;

function failures(string $text, array $keys, array $values): void
{
    dumpType(substr($text, 5)); //= (string|false)
    dumpType(array_combine($keys, $values)); //= (array|false)
    dumpType(array_fill(-2, 2, 'x')); //= array{-2: 'x', 0: 'x'}
}
