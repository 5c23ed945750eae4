<?php

function deny(string $reason): never
{
    if ($reason !== '') {
        exit("Denied: $reason\n");
    }
}

deny('');
