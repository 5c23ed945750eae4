<?php // level=strict
class Cat { public int $age = 0; }
function passes(mixed $value): void { strlen($value); } //! mixed.argument
function returns(mixed $value): int { return $value; } //! mixed.return
function writes(Cat $cat, mixed $value): void { $cat->age = $value; } //! mixed.property
function keeps(mixed $value): mixed { var_dump($value); return $value; }
function loads(string $text): mixed { return unserialize($text); } //! unserialize.unrestricted
function loadsSafely(string $text): mixed { return unserialize($text, ['allowed_classes' => false]); }
