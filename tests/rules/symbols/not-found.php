<?php
namespace Shop;

class Child extends Gone {} //! class.notFound
function typed(?Gone $gone): void { $gone?->anything(); } //! class.notFound
function caught(): void { try { echo 1; } catch (Gone $e) {} } //! class.notFound
function inherited(Child $child): void { $child->anything(); echo $child->anything, Child::ANYTHING; }

function globals(): void
{
    gone(); //! function.notFound
    echo GONE; //! constant.notFound
    echo strlen(PHP_EOL);
}

function guarded(): void
{
    if (class_exists(Gone::class)) { new Gone(); }
    if (function_exists('gone')) { gone(); }
    if (defined('GONE')) { echo GONE; }
}

class Cart { const LIMIT = 3; public int $size = 0; public function add(): void {} }
class Wish {}
class Magic { public function __call($name, $args) {} public function __get($name) {} }

function members(Cart $cart, Cart|Wish $either, Magic $magic, \stdClass $row): void
{
    $cart->remove(); //! method.notFound
    Cart::create(); //! method.notFound
    $either->add(); //! method.notFound
    echo $cart->weight; //! property.notFound
    Cart::$count = 1; //! property.notFound
    echo Cart::MAXIMUM; //! constant.notFound
    echo $cart->height ?? 0, $row->id, $magic->id, $magic->run();
    if (method_exists($cart, 'clear')) { $cart->clear(); }
}

trait Counts { public function count(): int { return $this->size() + parent::count(); } }

function unrecordedExtension(): void { oci_commit(null); echo OCI_DEFAULT; }
