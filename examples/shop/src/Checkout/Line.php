<?php

declare(strict_types=1);

namespace Shop\Checkout;

use Shop\Money;

final readonly class Line
{
    public function __construct(public string $sku, public Money $unitPrice, public int $quantity)
    {
    }

    public function total(): Money
    {
        return $this->unitPrice->times($this->quantity);
    }
}
