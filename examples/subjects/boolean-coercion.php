<?php

function cleanUp(bool $deleteBackups): void
{
    echo $deleteBackups ? "Backups deleted\n" : "Backups kept\n";
}

cleanUp('false');
