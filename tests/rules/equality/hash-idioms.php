<?php
// Correct code: nothing here is reported.

final class Memoised
{
    private ?int $memo = null;
    public function __construct(private string $name, private int $age) {}
    public function withName(string $name): self { $copy = clone $this; $copy->rename($name); return $copy; }
    public function withAge(int $age): self { $copy = clone $this; $copy->age = $age; $copy->memo = null; return $copy; }
    private function rename(string $name): void { $this->name = $name; }
    public function __clone() { $this->memo = null; }
    public function equals(self $other): bool { return $this->name === $other->name && $this->age === $other->age; }
    public function hashCode(): int
    {
        if ($this->memo !== null) return $this->memo;
        $this->memo = crc32($this->name);
        return $this->memo;
    }
}

final class Precomputed
{
    private string $name;
    private int $code;
    private int $seed = 7;
    public function __construct(string $name) { $this->init($name); }
    private function init(string $name): void { $this->name = $name; $this->code = crc32($name); }
    public function equals(self $other): bool { return $this->name === $other->name; }
    public function hashCode(): int { return $this->code * $this->seed; }
}

final class ReadWithoutEffect
{
    public function __construct(private readonly int $id, private readonly bool $isVerbose, private readonly bool $isClosed) {}
    public function equals(self $other): bool { return $this->id === $other->id; }
    public function hash(): int
    {
        if ($this->isClosed) throw new LogicException();
        $result = $this->isVerbose;
        if ($result) error_log('hashing');
        $result = $this->id;
        return $result;
    }
}

final class SameNormalisation
{
    public function __construct(private readonly string $host) {}
    public function equals(self $other): bool { return !strcasecmp($this->host, $other->host); }
    public function hash(): string { return md5(strtoupper($this->host)); }
}

final class NormalisedOnEntry
{
    private string $host;
    public function __construct(string $host) { $this->host = strtolower($host); }
    public function equals(self $other): bool { return strcasecmp($this->host, $other->host) === 0; }
    public function hash(): string { return $this->host; }
}

final class Unordered
{
    public function __construct(private readonly int $a, private readonly int $b) {}
    public function equals(self $o): bool { return ($this->a === $o->a && $this->b === $o->b) || ($this->a === $o->b && $this->b === $o->a); }
    public function hash(): string { return min($this->a, $this->b) . '-' . max($this->a, $this->b); }
    public function hashCode(): int { return $this->a ^ $this->b; }
}

final class Everything
{
    public function __construct(private readonly int $a, private readonly int $b) {}
    public function equals(self $other): bool { return get_object_vars($this) === get_object_vars($other); }
    public function hash(): string { return serialize($this); }
}

final class EachProperty
{
    public function __construct(private readonly int $a, private readonly int $b) {}
    public function equals(self $other): bool
    {
        foreach (['a', 'b'] as $name) if ($this->$name !== $other->$name) return false;
        return true;
    }
    public function hash(): int { return $this->a; }
}

final class EachItem
{
    public function __construct(private readonly array $items, private readonly int $size) {}
    public function equals(self $other): bool
    {
        for ($i = 0; $i < $this->size; $i++) {
            if ($this->items[$i] === $other->items[$i]) continue;
            return false;
        }
        return true;
    }
    public function hash(): string { return json_encode($this->items) . $this->size; }
}

final class Unsaved
{
    public function __construct(private readonly ?int $id) {}
    public function equals(self $other): bool { return $this === $other || ($this->id !== null && $this->id === $other->id); }
    public function hash(): int { return $this->id ?? spl_object_id($this); }
}

final class Handle
{
    private ?string $token = null;
    public function __construct(private readonly string $name) {}
    public function equals(self $other): bool { return spl_object_id($this) === spl_object_id($other); }
    public function hash(): string { return $this->name . ($this->token ??= uniqid()); }
}

final class Password
{
    public function __construct(private readonly string $user, private readonly string $plain) {}
    public function equals(self $other): bool { return $this->user === $other->user; }
    public function hash(): string { return password_hash($this->plain, PASSWORD_DEFAULT); }
}

final class Upload
{
    public function __construct(private readonly int $id, private readonly string $bytes) {}
    public function equals(self $other): bool { return $this->id === $other->id; }
    public function hash(): string { return sha1($this->bytes); }
}

final class LoneHash
{
    public function hash(): string { return uniqid(); }
}

abstract class Delegating
{
    public function __construct(protected readonly int $id) {}
    abstract protected function key(): string;
    public function equals(self $other): bool { return $this->key() === $other->key(); }
    public function hash(): int { return $this->id; }
}

final class Ordered
{
    public function __construct(private readonly int $major, private readonly int $minor) {}
    public function compareTo(self $other): int { return $this->major <=> $other->major ?: $this->minor <=> $other->minor; }
    public function equals(self $other): bool { return $this->compareTo($other) === 0; }
    public function hash(): string { return "$this->major.$this->minor"; }
}

final class Guarded
{
    public function __construct(private readonly string $raw, private readonly string $text) {}
    public function equals(self $other): bool
    {
        try {
            return json_decode($this->raw, flags: JSON_THROW_ON_ERROR) === json_decode($other->raw, flags: JSON_THROW_ON_ERROR);
        } catch (JsonException) {
            return $this->text === $other->text;
        }
    }
    public function hash(): int { return strlen($this->text); }
}

final class Peeking
{
    public function __construct(private array $items) {}
    public function last(): mixed { return end($this->items); }
    public function equals(self $other): bool { return $this->items === $other->items; }
    public function hashCode(): int { return count($this->items); }
}
