<?php // php=8.1

class Cat {}

function guarded(Cat $cat, SimpleXMLElement $xml): void
{
    if (function_exists('purr')) {
        purr();
    }
    if (class_exists(Acme\Basket::class)) {
        new Acme\Basket();
    }
    if (defined('LIVES')) {
        echo LIVES;
    }
    if (extension_loaded('whiskers')) {
        whiskers_count();
    }
    if (version_compare(PHP_VERSION, '8.3.0', '>=')) {
        json_validate('{}');
    }
    if (version_compare(PHP_VERSION, '7.0') < 0) {
        ereg('a', 'b');
    }
    if (!function_exists('mb_strlen')) {
        legacy_strlen('a');
    }
    if (method_exists($cat, 'purr')) {
        $cat->purr();
    }
    if (is_callable([$cat, 'hiss'])) {
        $cat->hiss();
    }
    if (property_exists($cat, 'colour')) {
        echo $cat->colour;
    }
    echo $xml->anything;
}

function unguarded(Cat $cat): void
{
    if (!function_exists('purr')) {
        purr(); //! function.notFound
    }
    if (function_exists('strlen')) {
        hiss(); //! function.notFound
    }
    if (version_compare(PHP_VERSION, '8.0', '>=')) {
        json_validate('{}'); //! function.notFound
    }
    if (!method_exists($cat, 'purr')) {
        $cat->purr(); //! method.notFound
    }
}
