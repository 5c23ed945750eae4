<?php // level=strict
/** @param string $name */
function promised($name, int $count, bool $on): void
{
    if (!is_string($name)) { return; } //! condition.constant
    if ($count) { echo 1; } //! condition.nonBool
    if ($on && $count > 0) { echo 1; }
}
