<?php
namespace Zoo;

abstract class Animal
{
    private const SECRET = 1;
    protected int $age = 0;
    public static int $count = 0;
    abstract public function speak(): void;
    abstract public static function legs(): int;
    protected function rest(): void {}
    public function eat(): void { self::rest(); static::legs(); }
    public static function feed(): void { self::eat(); } //! method.staticCall
    public static function feet(): int { return self::legs(); } //! method.abstractCall
    public static function make(): static { return new static(); }
    public function elder(): void { parent::elder(); } //! class.outOfScope
}

final class Cat extends Animal
{
    private function __construct() {}
    public function speak(): void { parent::speak(); } //! method.abstractCall
    public static function legs(): int { return 4; }
    public function nap(Animal $other): void { $other->rest(); Animal::eat(); echo $other->age; }
    public function tell(): int { return Animal::SECRET; } //! visibility.constant
}

function outside(Cat $cat): void
{
    $cat->rest(); //! visibility.method
    new Cat(); //! visibility.method
    echo $cat->age; //! visibility.property
    echo $cat->count; //! property.staticAccess
    new Animal(); //! class.notInstantiable
    new \Countable(); //! class.notInstantiable
    self::legs(); //! class.outOfScope
    echo $cat->legs(), isset($cat->age);
    \Closure::bind(function () { return self::legs() + $this->age; }, $cat, Cat::class);
}

/** @psalm-internal Zoo */
function keeperOnly(): void {}
/** @psalm-internal Zoo\Office */
function officeOnly(): void {}
function keeper(): void { keeperOnly(); }
function visitor(): void { officeOnly(); } //! internal.access
