<?php
function flag(bool $value): void {}
function whole(int $value): void {}
function text(string $value): void {}
/** @param string $value */
function documented($value): void {}

function constants(): void
{
    flag(1); flag('0'); whole('7'); whole(7.0);
    text(7);
    flag('no'); //! bool.lossyCoercion
    whole(7.5); //! int.lossyCoercion
    whole('7.5'); //! int.lossyCoercion
    whole('seven'); //! argument.type
    text(null); //! argument.type
    documented(7); //! argument.type
}

function wider(int $int, float $float, string $string, ?string $nullable, string|false $result, Exception $error): void
{
    flag($int); //! bool.lossyCoercion
    whole($float); //! int.lossyCoercion
    whole($string); //! coercion.scalar
    text($int); //! coercion.scalar
    text($result); //! argument.type
    trim($nullable); //! null.toInternal
    whole(floor($float));
    text($error);
    trim($error);
}

function whole_floats(float $rating, float $size, bool $up): void
{
    $full = floor($rating);
    $rest = 5 - $full - ceil($rating - $full);
    whole($rest);
    $size = round($size);
    whole($size);
    whole(round($rating, 1)); //! int.lossyCoercion
    whole($full / 2); //! int.lossyCoercion
    $part = $rating / 2;
    if ($up) { $part = round($part); whole($part); }
    whole($part); //! int.lossyCoercion
    if ($up) $rating = ceil($rating);
    whole($rating); //! int.lossyCoercion
}
