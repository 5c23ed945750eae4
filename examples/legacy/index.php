<?php
require_once __DIR__ . '/lib/members.php';
require_once __DIR__ . '/lib/format.php';

foreach (load_members(__DIR__ . '/members.csv') as $member) {
    echo greeting($member), "<br>\n";
}
