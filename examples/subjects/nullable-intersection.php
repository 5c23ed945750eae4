<?php

/** @param (Countable&Iterator<int, string>)|null $guests */
function headcount((Countable&Iterator)|null $guests): int
{
    return $guests->count();
}

echo headcount(new ArrayIterator(['Ann', 'Bo'])), "\n";
echo headcount(null), "\n";
