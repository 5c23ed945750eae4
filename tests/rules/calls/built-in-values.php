<?php
enum Size: int { case Small = 1; }

function limits(string $text, int $count): void
{
    explode('', $text); //! argument.value
    explode($text, $text);
    str_repeat($text, -1); //! argument.value
    str_repeat($text, $count);
    version_compare($text, $text, '=>'); //! argument.value
    version_compare($text, $text, '>=');
    Size::from(1);
    \PHPStan\dumpType(strpos($text, '.', 1)); //= int<1, max>|false
    Size::from(2); //! argument.value
}

function together(array $keys, string $text): void
{
    array_combine(['a'], [1, 2]); //! argument.value
    array_combine($keys, [1, 2]);
    random_int(6, 1); //! argument.value
    max(1); //! argument.value
    max($keys);
    str_replace('a', ['b'], $text); //! argument.value
    array_multisort($keys, SORT_ASC, SORT_DESC); //! argument.value
    array_multisort($keys, SORT_NUMERIC, SORT_DESC);
}

/** @param resource $stream */
function closed($stream): void
{
    fread($stream, 1);
    fclose($stream);
    fread($stream, 1); //! argument.value
}

function conversions(DateTime $day, Exception $error, array $row): void
{
    implode(',', [$day]); //! argument.unconvertible
    implode(',', [$error, 1]);
    sprintf('%s', $row); //! argument.unconvertible
    array_key_exists($day, $row); //! argument.type
    echo $row[1.5]; //! int.lossyCoercion
    echo 7.5 % 2; //! int.lossyCoercion
    echo $row[2.0];
}

function suspicious(string $text, object $object): void
{
    is_a($text, Exception::class); //! argument.suspicious
    is_a($text, Exception::class, true);
    is_a($object, Exception::class);
    strpos('/', $text); //! argument.suspicious
    strpos('aeiou', $text);
    printf($text); //! argument.suspicious
}
