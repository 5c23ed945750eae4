<?php

declare(strict_types=1);

namespace Shop\Catalogue;

use Shop\Money;

final readonly class Product
{
    public function __construct(public string $sku, public string $name, public Money $price)
    {
    }

    public function isGiftCard(): bool
    {
        if (strpos($this->sku, 'GIFT')) {
            return true;
        }

        return $this->name === 'Gift card';
    }
}
