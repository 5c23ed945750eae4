<?php

class Member
{
    /** @var string */
    var $name;

    /** @var int */
    var $visits = 0;
}

/**
 * @param string $path
 * @return Member[]
 */
function load_members($path)
{
    $file = fopen($path, 'r');
    while ($row = fgetcsv($file)) {
        $member = new Member();
        $member->name = (string) $row[0];
        $members[] = $member;
    }
    return $members;
}
