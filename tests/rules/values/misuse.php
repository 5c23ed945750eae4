<?php
/** @param resource $stream */
function misuse(iterable $rows, array $parts, object $thing, $stream, ?int $share): void
{
    echo $rows[0]; //! offset.notAccessible
    echo $thing->$parts; //! cast.toString
    echo $parts[$stream]; //! array.invalidKey
    echo 10 / $share; //! operator.divisionByZero
    echo 10 / ($share ?? 1);
    exit($parts); //! cast.toString
}
