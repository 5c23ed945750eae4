<?php
/** @phpstan-assert int $value */
function need_int(mixed $value): void {}

function overwrites(array $rows, string $text): void
{
    foreach ($rows as &$row) { $row = 1; }
    foreach ($rows as $row) { echo $row; } //! reference.leftOver
    need_int($text); //! assertion.impossible
}

function careful(array $rows, bool $first): void
{
    foreach ($rows as &$row) { $row = 1; }
    foreach ($rows as &$row) { $row = 2; }
    unset($row);
    $row = 3;
    if ($first) { foreach ($rows as &$cell) { $cell = 1; } } else { $cell = 0; }
    need_int($rows[0]);
}

function forwards(mixed ...$values): void
{
    need_int(...$values);
}
