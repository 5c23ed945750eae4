<?php // level=strict
function method(mixed $value): void { $value->run(); } //! mixed.access
function offset(mixed $value): void { echo $value['a']['b']; } //! mixed.access
function call(mixed $value): void { $value(); } //! mixed.access
function tested(mixed $value): void { if (isset($value['a']) && $value instanceof Countable) { $value->count(); } }
