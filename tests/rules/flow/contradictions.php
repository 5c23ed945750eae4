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
