<?php // php=7.4

/** @param positive-int $page
 * @param numeric-string $amount */
function changed(int $count, int $page, float $ratio, string $text, string $amount, int $size, int $id, string $mode): void
{
    var_dump($count == ''); //! comparison.changedInPhp8
    var_dump($ratio != 'auto'); //! comparison.changedInPhp8
    var_dump(0 == $text); //! comparison.changedInPhp8
    var_dump($page == '3rd'); //! comparison.changedInPhp8
    var_dump($size < 'abc'); //! comparison.changedInPhp8
    var_dump(in_array($id, ['all', 'none'])); //! comparison.changedInPhp8
    switch ($mode) {
        case 0: //! comparison.changedInPhp8
        case 1:
        case 'a':
    }
    var_dump($count == 'again');
    var_dump($count == '0', $page == '', $amount == 0, $text > 0, $count === '', $text == $count, in_array($count, ['all'], true));
}
