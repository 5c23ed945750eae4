<?php

/** @return string */
function greeting(Member $member)
{
    if ($member->visits > 10) {
        $title = 'Dear';
    }
    return $title . ' ' . htmlspecialchars($member->nmae);
}
