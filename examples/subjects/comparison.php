<?php

$source = new SplFileInfo('report.txt');
$target = new SplFileInfo('backup/report.txt');

echo $source == $target ? "Same file: nothing to copy\n" : "Copying\n";
