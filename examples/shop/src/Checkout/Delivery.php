<?php

declare(strict_types=1);

namespace Shop\Checkout;

use Shop\Money;

enum Delivery
{
    case Collection;
    case Post;
    case Courier;

    public function price(): Money
    {
        return match ($this) {
            self::Collection => new Money(0),
            self::Post => new Money(350),
        };
    }
}
