<?php

declare(strict_types=1);

namespace Shop\Checkout;

use Shop\Catalogue\Catalogue;
use Shop\Money;

final class Cart
{
    /** @var list<Line> */
    private array $lines = [];

    public function __construct(private readonly Catalogue $catalogue)
    {
    }

    public function add(string $sku, int $quantity): void
    {
        $product = $this->catalogue->find($sku);
        $this->lines[] = new Line($sku, $product->price, $quantity);
    }

    public function total(): Money
    {
        return array_reduce(
            $this->lines,
            fn (Money $sum, Line $line): Money => $sum->plus($line->total()),
            new Money(0),
        );
    }
}
