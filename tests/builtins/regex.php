<?php

use function phpcheck\dumpType;

function groups(string $text, string $pattern): void
{
    if (preg_match('/^(?<sign>[-+])?(\d+)(px|em)?$/', $text, $m)) {
        dumpType($m); //= array{0: non-empty-string, sign: ''|'+'|'-', 1: ''|'+'|'-', 2: numeric-string, 3?: 'em'|'px'}
    } else {
        dumpType($m); //= array{}
    }
    if (preg_match('/(a)|(b)/', $text, $m) === 1) {
        dumpType($m); //= (array{non-falsy-string, 'a'}|array{non-falsy-string, '', 'b'})
    }
    if (preg_match('/(a)?/', $text, $m, PREG_UNMATCHED_AS_NULL | PREG_OFFSET_CAPTURE) !== 0) {
        dumpType($m[1]); //= array{'a'|null, int<-1, max>}
    }
    if (preg_match('/' . preg_quote($pattern, '/') . '=(\w+)/', $text, $m)) {
        dumpType($m[1]); //= non-empty-string
    }
    if (preg_match_all('/(\d)/', $text, $m)) {
        dumpType($m[1]); //= non-empty-list<numeric-string>
    }
    preg_match('/(.*)?/', $text, $m);
    dumpType($m); //= (array{}|array{string, string})
}

function unreadable(string $text, string $pattern): void
{
    preg_match($pattern, $text, $m);
    dumpType($m); //= array<string>
    preg_match('/(a/', $text, $m);
    dumpType($m); //= array<string>
    preg_match('/(a)(?(1)b|c)/', $text, $m);
    dumpType($m); //= array<string>
}

function failures(string $text): void
{
    dumpType(preg_replace('/a/', 'B', $text)); //= (string|null)
    dumpType(preg_replace('/a/u', 'B', $text)); //= string|null
    dumpType(preg_split('/,/', $text, -1, PREG_SPLIT_NO_EMPTY)); //= (list<non-empty-string>|false)
}
