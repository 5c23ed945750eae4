<?php // php=8.0
function implicit(int $a = null, ?int $b = null, $c) {}
function early($a = null, $b) {} //! deprecated.optionalBeforeRequired
function run($a) {
    echo "${a}", `ls`, (integer) $a, utf8_encode('a'), E_STRICT;
    $none = false;
    $none[] = 1;
}
