<?php // level=strict
/** @final */
class Sealed {}
class Opened extends Sealed {} //! class.extendsFinal

abstract class Guard { /** @return never */ abstract public function deny(); }
class Lax extends Guard { public function deny(): string { return ''; } } //! override.signature
class LaxInDoc extends Guard { /** @return string */ public function deny() { return ''; } } //! override.signature
class Inheriting extends Guard { public function deny() { exit; } }
class Native extends Guard { public function deny(): never { exit; } }
class Voided extends Guard { public function deny(): void { exit; } }

interface Feeder
{
    public function feed(int $grams, int ...$more): void;
    /** @no-named-arguments */
    public function water(int $litres): void;
}
class Bowl implements Feeder
{
    public function feed(int $amount, int ...$rest): void {} //! override.renamedParameter
    public function water(int $amount): void {}
}

function classes(Sealed&Guard $a): void {} //! intersection.impossible
function related(Opened&Sealed $a, Guard&Feeder $b, Unknown&Sealed $c): void {}
