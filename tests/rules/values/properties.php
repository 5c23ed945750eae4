<?php
final class Ticket
{
    public readonly array $tags;
    public readonly ArrayObject $notes;
    private readonly string $lazy;
    /** @readonly */
    public int $seat = 0;
    public private(set) int $scans = 0;
    public string $title { get => 'Ticket'; }
    private int $price; //! property.uninitialised
    private int $gate;

    public function __construct(public readonly int $id, bool $paid)
    {
        $this->tags = [];
        $this->notes = new ArrayObject();
        $this->seat = 1;
        if ($paid) { $this->price = 5; }
    }

    public function change(): void
    {
        $this->id++; //! readonly.modified
        $this->tags = ['a']; //! readonly.modified
        $this->tags[] = 'b'; //! readonly.modified
        $this->seat = 2; //! readonly.modified
        $this->title = 'x'; //! property.notWritable
        $this->prize = 1; //! property.dynamic
        $this->notes[] = 'fine';
        $this->lazy ??= 'once';
        $this->scans++;
        $this->gate = $this->price + $this->gate;
    }

    public function withSeat(int $seat): self
    {
        $copy = clone $this;
        $copy->seat = $seat;
        $copy->id = 0; //! readonly.modified
        return $copy;
    }
}

#[AllowDynamicProperties]
class Loose {}

function outside(Ticket $ticket, Loose $loose, stdClass $bag): void
{
    $ticket->id = 1; //! readonly.modified
    $ticket->scans = 0; //! property.notWritable
    $loose->any = $bag->any = 1;
}

class Moment extends DateTime
{
    public function __construct() {} //! constructor.parentNotCalled
}
class Now extends DateTime { public function __construct() { parent::__construct('now'); } }
class Failure extends Exception { public function __construct() {} }

final class Meter
{
    private int $start;
    private int $end;
    private int $step;
    public function __construct(int $start)
    {
        $this->end = $this->start + 1; //! property.readBeforeSet
        $this->start = $start;
        $this->prepare();
        echo $this->step, $this->end;
    }
    private function prepare(): void { $this->step = 1; }
}
