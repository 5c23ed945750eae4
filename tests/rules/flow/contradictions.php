<?php
/**
 * @param 'asc'|'desc' $order
 * @param positive-int $page
 * @param list<string> $names
 * @param DateTime $day
 */
function listing(string $order, int $page, array $names, $day): void
{
    var_dump($order === 'dsc'); //! phpdoc.contradicted
    var_dump($order === '', $order === 'desc', $day === false, $day === null);
    var_dump($day === true); //! phpdoc.contradicted
    var_dump(in_array($page, $names, true)); //! phpdoc.contradicted
    assert($page !== 0);
    assert($page < 0); //! phpdoc.contradicted
}

define('UPDATE_CHANNEL', false);

function is_on_a_test_channel(): bool
{
    return in_array(UPDATE_CHANNEL, ['beta', 'nightly'], true);
}

function repeats($a, $b, string $type): void
{
    if ($a && $b) { echo 1; } elseif ($a && $b) { echo 2; } //! condition.repeated
    if (is_string($a)) { if (is_string($a)) { echo 3; } } //! condition.repeated
    var_dump($type === 'a' || $type === 'b' || $type === 'a'); //! condition.repeated
    var_dump(rand(0, 1) && rand(0, 1), $a && ($a = $b) && $a);
    if ($b) { $b = next($a); if ($b) { echo 4; } }
}

function lookUp(array $cache, string $key): mixed
{
    if (!isset($cache['a'])) return $cache['a']; //! offset.knownUnset
    if (!isset($cache[$key])) return $cache[$key] = 1;
    if (!isset($cache['b'], $cache['c'])) return $cache['b'];
    return null;
}
