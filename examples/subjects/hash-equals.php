<?php

final class Member
{
    public function __construct(private readonly int $id, private readonly string $nickname) {}

    public function equals(self $other): bool
    {
        return $this->id === $other->id;
    }

    public function hash(): string
    {
        return "$this->id:$this->nickname";
    }
}

$before = new Member(7, 'Sam');
$after = new Member(7, 'Sammy');
$votes = [$before->hash() => 'yes', $after->hash() => 'yes'];

echo $before->equals($after) ? 'One member' : 'Two members', ', ', count($votes), " votes\n";
