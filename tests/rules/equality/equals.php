<?php

abstract class Box
{
    public function __construct(protected int $width, protected int $height, protected ?int $id, protected float $weight) {}
    public function width(): int { return $this->width; }
    public function height(): int { return $this->height; }
}

final class Slips extends Box
{
    public function equals(self $other): bool
    {
        if ($other->width() !== $other->width) return false; //! equals.selfComparison
        return $this->height === $other->height;
    }
    public function isEqualTo(self $other): bool
    {
        $theirs = $other->width();
        return abs($this->height()) === abs($theirs); //! equals.wrongField
    }
    public function sameValueAs(self $other): bool
    {
        if ($this->id === $other->id) return true;
        return $this->width() === $other->width(); //! equals.notTransitive
    }
}

final class Sound extends Box
{
    public function equals(self $other): bool
    {
        if ($this->id !== null) return $this->id === $other->id;
        return $other->id === null && $this->width === $other->width;
    }
    public function isEqualTo(?self $other = null): bool
    {
        $other ??= $this;
        return $this->width === $other->width;
    }
    public function sameValueAs(self $other): bool
    {
        return $this->weight === $other->weight || ($this->weight !== $this->weight && $other->weight !== $other->weight);
    }
}

final class Negated extends Box
{
    public function equals(self $other): bool { return !($this->width !== $other->width || $this->height !== $other->height); }
    public function isEqualTo(object $other): bool
    {
        if ($other instanceof Column) return $this->height === $other->width;
        return $other instanceof self && $this->height === $other->height;
    }
    public function sameValueAs(Column $other): bool { return $this->height === $other->width; }
}

final class Column
{
    public int $width = 0;
}

final class ByHash extends Box
{
    public function hashCode(): int { return 31 * $this->width + $this->height; }
    public function equals(self $other): bool { return $other->hashCode() == $this->hashCode(); } //! equals.byHashOnly
    public function isEqualTo(self $other): bool { return $this->hashCode() === $other->hashCode() && $this->width === $other->width; }
}

final class ByKey extends Box
{
    public function hash(): string { return $this->width . 'x' . $this->height; }
    public function equals(self $other): bool { return $this->hash() === $other->hash(); }
}

final class Guards extends Box
{
    public function equals(object $other): bool { return $this === $other || $this->width === $other->width(); } //! equals.unguarded
    public function isEqualTo(mixed $other): bool { return is_object($other) && get_class($other) === self::class && $this->id === $other->id; }
    /** @param self $other */
    public function sameValueAs($other): bool { return $this->id === $other->id; }
}

trait ComparesCode
{
    public function equals(self $other): bool { return $this->code->equals($this->code); } //! equals.selfComparison
}

class Animal
{
    public string $name = '';
    public function equals(mixed $other): bool { return $other instanceof static && $this->name === $other->name; }
    public function isEqualTo(object $other): bool { return $other::class === static::class && $this->name === $other->name; }
    public function canEqual(object $other): bool { return $other instanceof self; }
    public function sameValueAs(object $other): bool { return $other instanceof self && $other->canEqual($this) && $this->name === $other->name; }
}

final class Dog extends Animal
{
    public string $breed = '';
    public function equals(mixed $other): bool //! equals.asymmetric
    {
        if (!is_object($other) || get_class($other) !== get_class($this)) return false;
        return $this->breed === $other->breed;
    }
    public function isEqualTo(object $other): bool { return $other instanceof self && parent::isEqualTo($other); }
    public function canEqual(object $other): bool { return $other instanceof self; }
    public function sameValueAs(object $other): bool { return $other instanceof self && parent::sameValueAs($other); }
}

final class Code
{
    public string $text = '';
    public function equals(mixed $other): bool { return $other instanceof self ? $this->text === $other->text : $this->text === $other; }
}

function calls(Animal $animal, ?Animal $maybe, Dog $dog, Code $code, Countable $open, mixed $anything): void
{
    $animal->equals('rex'); //! equals.incompatible
    $animal->isEqualTo($code); //! equals.incompatible
    $maybe?->equals($code); //! equals.incompatible
    assert(!$animal->equals(null));
    var_dump($animal->equals($dog), $animal->equals($maybe), $animal->equals($open), $animal->equals($anything), $code->equals('a'));
}
