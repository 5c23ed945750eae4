<?php
function casts(int $count, $loose, int $changed): array
{
    $changed = $loose;
    $total = (int) $count; //! cast.redundant
    return [$total, (string) $count, (int) $loose, (int) $changed];
}

class Named { public function __construct(public string $name) {} }
class Forgetful extends Named { public function __construct() {} } //! constructor.parentStateUnset
class Dutiful extends Named { public function __construct() { parent::__construct('a'); } }
class Handy extends Named { public function __construct() { $this->name = 'a'; } }

class Meter
{
    /** @psalm-readonly-allow-private-mutation */
    public int $count = 0;

    public function tick(): void { $this->count++; }
}

function tamper(Meter $meter): void
{
    $meter->count = 0; //! property.notWritable
}
