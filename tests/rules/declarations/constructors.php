<?php
/** @phpstan-consistent-constructor */
class Shape { public function __construct(int $size) {} }
class Square extends Shape { public function __construct(int $size, int $turn = 0) {} }
class Oblong extends Shape { public function __construct(int $size, int $height) {} } //! override.constructor

#[Attribute] //! attribute.invalid
interface Marked {}

#[Attribute] //! attribute.invalid
class Hidden { private function __construct() {} }
