<?php

declare(strict_types=1);

namespace Shop\Checkout;

use Shop\Money;

final readonly class Discount
{
    /** @param int<1, 100> $percent */
    public function __construct(private int $percent)
    {
    }

    public function applyTo(Money $price): Money
    {
        return new Money(round($price->cents * (100 - $this->percent) / 100));
    }
}
