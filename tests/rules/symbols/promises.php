<?php
/**
 * @property int $size
 * @method void grow()
 * @seal-properties
 * @seal-methods
 */
class Bag
{
    public function __get(string $name): mixed { return 1; }
    public function __call(string $name, array $arguments): void {}
}

function pack(Bag $bag): void
{
    echo $bag->size;
    echo $bag->weight; //! property.notFound
    $bag->grow();
    $bag->shrink(); //! method.notFound
}

/**
 * @property-write string $secret
 * @property-write string $name
 * @property-read string $name
 */
class Account { public function __set(string $name, string $value): void {} }

function peek(Account $account): void
{
    $account->secret = $account->name;
    echo $account->secret; //! property.writeOnly
}
