<?php
final class Lamp
{
    public int $watts;
    public bool $isOn = false;
    public const DEBUG = false;
    private int $spare = 0; //! unused.privateMember
    private const USED = 1;
    private function idle(): void { echo 1; } //! unused.privateMember
    private function onSort(): int { return self::USED; }
    public function sort(array $items): void { usort($items, [$this, 'onSort']); }
    public function wait(callable $hook): void
    {
        if ($this->isOn) { return; }
        $hook();
        if ($this->isOn || self::DEBUG || isset($this->watts)) { echo 'changed'; }
    }
}

function constant_tests(Lamp $lamp, int $n, string $text): void
{
    if ($lamp) { echo 1; } //! condition.constant
    if (is_array($n)) { echo 1; } //! condition.constant
    if ($n === $text) { echo 1; } //! comparison.constant
    if ($lamp instanceof Exception) { echo 1; } //! instanceof.constant
    echo $text ?? 'none'; //! nullCheck.needless
    echo $lamp?->watts; //! nullCheck.needless
    var_dump(isset($txet)); //! nullCheck.needless
    $n == 1; //! deadCode.noEffect
    strtoupper($text); //! deadCode.noEffect
    if (!stripos($text, 'a')) { echo 1; } //! bool.zeroOrFalse
    $at = strpos($text, 'b');
    if ($at) { echo 1; } //! bool.zeroOrFalse
    assert($text === 0); //! comparison.constant
}

/** @param string $name */
function defensive($name, int|string $id): void
{
    if ($name === null || !is_string($name)) { return; }
    while (true) { if (mt_rand() > 1) { break; } }
    if (PHP_VERSION_ID < 70000 || PHP_INT_SIZE === 4) { echo 'old'; }
    assert($name !== null);
    if (is_int($id)) { echo 1; } elseif (is_string($id)) { echo 2; }
    if (strpos($name, 'a') !== false) { echo 1; }
    $id and print 'set';
}

function switchedOff(bool $ready): void
{
    if ($ready && false) { echo 'go'; } //! condition.constant
}
