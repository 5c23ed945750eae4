<?php

declare(strict_types=1);

namespace Shop;

final readonly class Money
{
    public function __construct(public int $cents)
    {
    }

    public function plus(self $other): self
    {
        return new self($this->cents + $other->cents);
    }

    public function times(int $quantity): self
    {
        return new self($this->cents * $quantity);
    }

    public function format(): string
    {
        return number_format($this->cents / 100, 2);
    }
}
