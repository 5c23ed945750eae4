<?php // level=strict

/** @param list<int> $ids */
function juggling(int $id, ?int $limit, float $ratio, string $a, string $b, mixed $any, ?stdClass $object, array $ids): void
{
    var_dump($limit == null); //! equality.juggling
    var_dump($id == $a); //! equality.juggling
    var_dump($a != $b); //! equality.juggling
    var_dump($any == 'yes'); //! equality.juggling
    var_dump(in_array($a, $ids)); //! equality.juggling
    var_dump($a > $id); //! equality.juggling
    switch ($any) {
        case 1: //! equality.juggling
        case 2:
    }
    var_dump($id == 3, $id == $ratio, $a == 'yes', $object == null, in_array($id, $ids), $id < $ratio, $a < $b, $ids == []);
}

final class Open implements Ds\Hashable
{
    public int $id = 0;
    public function equals($other): bool { return $this->id === $other->id; } //! equals.unguarded
    public function hash(): int { return $this->id; } //! hash.mutableState
}

final class Weight
{
    public float $grams = 0;
    public function equals(self $other): bool { return abs($this->grams - $other->grams) <= 0.5; } //! equals.notTransitive
}
