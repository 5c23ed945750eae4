<?php

final class Deadline extends DateTimeImmutable
{
    public function __construct(public readonly string $task) {}
}

echo (new Deadline('Tax return'))->format('Y-m-d'), "\n";
