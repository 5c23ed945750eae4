<?php

declare(strict_types=1);

namespace Shop\Checkout;

final class Receipt
{
    /** @param array{name: string, postcode: string} $address */
    public function render(Cart $cart, Delivery $delivery, array $address): string
    {
        $total = $cart->total()->plus($delivery->price());

        return implode("\n", [
            $address['name'],
            $address['postCode'],
            'Total: ' . $total->fromat(),
        ]);
    }
}
