<?php

declare(strict_types=1);

namespace Shop\Catalogue;

final class Catalogue
{
    /** @var array<string, Product> */
    private array $products = [];

    public function add(Product $product): void
    {
        $this->products[$product->sku] = $product;
    }

    public function find(string $sku): ?Product
    {
        return $this->products[$sku] ?? null;
    }
}
