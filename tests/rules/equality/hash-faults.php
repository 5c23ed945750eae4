<?php

trait Labelled
{
    private function label(): string { return $this->name; }
}

abstract class Entity
{
    public function __construct(protected readonly int $id, protected readonly string $name, protected readonly bool $isDraft) {}
    public function getId(): int { return $this->id; }
    public function equals(self $other): bool
    {
        if ($this === $other) return true;
        if ($this->getId() !== $other->getId()) return false;
        return true;
    }
}

final class ThroughTrait extends Entity
{
    use Labelled;
    public function hashCode(): int
    {
        $parts = [$this->getId()];
        $parts[] = $this->label(); //! hash.ignoredState
        return crc32(implode(':', $parts));
    }
}

final class ThroughBranch extends Entity
{
    public function hashCode(): int
    {
        $sign = 1;
        if ($this->isDraft) $sign = -1; //! hash.ignoredState
        return $sign * $this->id;
    }
}

final class ThroughMatch extends Entity
{
    public function hashCode(): int { return match ($this->name) { 'a' => 1, default => $this->id }; } //! hash.ignoredState
}

final class ThroughLoop extends Entity
{
    public function hashCode(): int
    {
        $hash = $this->id;
        foreach (str_split($this->name) as $letter) $hash = 31 * $hash + ord($letter); //! hash.ignoredState
        return $hash;
    }
}

final class ThroughMemo extends Entity
{
    private ?int $memo = null;
    public function hashCode(): int { return $this->memo ??= crc32($this->id . $this->name); } //! hash.ignoredState
}

final class ThroughString extends Entity
{
    public function __toString(): string { return "{$this->id} {$this->name}"; }
    public function hash(): string { return (string) $this; } //! hash.ignoredState
}

final class ThroughSerialize extends Entity
{
    public function hash(): string { return md5(serialize($this)); } //! hash.ignoredState
}

final class ThroughContext extends Entity
{
    public function hashCode(): string
    {
        $context = hash_init('md5');
        hash_update($context, $this->name); //! hash.ignoredState
        return hash_final($context);
    }
}

final class ThroughClosure extends Entity
{
    public function hashCode(): string { return implode(array_map(fn (int $n) => $n . $this->name, [1, 2])); } //! hash.ignoredState
}

class Shelf
{
    public function __construct(public readonly int $row, public readonly int $column) {}
    public function equals(self $other): bool { return [$this->row, $this->column] === [$other->row, $other->column]; }
    public function hash(): string { return "$this->row:$this->column"; }
}

class WholeRow extends Shelf //! hash.ignoredState
{
    public function equals(Shelf $other): bool { return $this->row === $other->row; }
}

final class TopRow extends WholeRow {}

final class ByChance extends Entity
{
    public function hashCode(): int { return $this->id + mt_rand(); } //! hash.unstable
}

final class ByIdentity extends Entity
{
    private function key(): string { return spl_object_hash($this); }
    public function hash(): string { return $this->key(); } //! hash.unstable
}

final class Holder
{
    public function __construct(private readonly Shelf $shelf) {}
    public function equals(self $other): bool { return $this->shelf->equals($other->shelf); }
    public function hash(): int { return spl_object_id($this->shelf); } //! hash.unstable
}

final class Trimmed
{
    public function __construct(private readonly string $text) {}
    private function clean(): string { return mb_strtolower(trim($this->text)); }
    public function sameValueAs(self $other): bool { return $this->clean() === $other->clean(); }
    public function hashCode(): int { return crc32(mb_strtolower($this->text)); } //! hash.stricterThanEquals
}

final class Length
{
    public function __construct(private readonly float $metres) {}
    public function equals(self $other): bool { return abs($this->metres - $other->metres) < 0.001; }
    public function hash(): string { return (string) $this->metres; } //! hash.stricterThanEquals
}

final class Bag
{
    public function __construct(private readonly array $items) {}
    public function equals(self $other): bool
    {
        [$mine, $theirs] = [$this->items, $other->items];
        sort($mine);
        sort($theirs);
        return $mine === $theirs;
    }
    public function hash(): string { return implode(',', $this->items); } //! hash.stricterThanEquals
}

final class Link
{
    public function __construct(private readonly int $a, private readonly int $b) {}
    public function equals(self $o): bool { return ($this->a === $o->a && $this->b === $o->b) || ($this->a === $o->b && $this->b === $o->a); }
    public function hash(): string { return "$this->a-$this->b"; } //! hash.stricterThanEquals
}

final class Counter implements Ds\Key
{
    private int $count = 0;
    public function tick(): void { $this->advance(); }
    private function advance(): void { $this->count++; }
    public function equals($other): bool { return $this->count === $other->count; }
    public function hash(): int { return $this->count; } //! hash.mutableState
}

final class Moment implements Ds\Hashable
{
    public function __construct(private readonly ?DateTimeImmutable $time) {}
    public function equals($other): bool { return $this->time == $other->time; }
    public function hash(): mixed { return $this->time; } //! hash.notScalar
}

final class Login
{
    private string $folded;
    public function __construct(private string $name) { $this->folded = strtolower($name); }
    public function equals(self $other): bool { return $this->folded === $other->folded; }
    public function hashCode(): string { return $this->name; } //! hash.stricterThanEquals
}

final class Annotated
{
    private string $note = '';
    public function __construct(private int $id) {}
    public function withNote(string $note): self { $copy = clone $this; $copy->note = $note; return $copy; }
    public function equals(self $other): bool { return $this->id === $other->id; }
    public function hashCode(): string { return $this->id . $this->note; } //! hash.ignoredState
}
