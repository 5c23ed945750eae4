<?php

enum Rank: int { case Low = 1; case High = 2; }
final class Jobs extends SplQueue {}
final class NamedJobs extends SplQueue { public string $name = ''; }
final class Worker { public function __construct(private SplStack $undo) {} }
final class Note { public string $text = ''; }

class Price
{
    private static ?self $zero = null;
    public function __construct(public int $cents) {}
    public static function of(int $cents): self { return new self($cents); }
    public static function zero(): self { return self::$zero ??= new self(0); }
    public function plus(int $cents): self { return new self($this->cents + $cents); }
    public function equals(self $other): bool { return $this->cents === $other->cents; }
    public function compareTo(self $other): bool { return $this->cents > $other->cents; } //! comparator.result
}

final class ByOperator
{
    public function equals(self $other): bool { return $this == $other; }
    public function compareTo(mixed $other): int|false { return $other instanceof self ? 0 : false; }
}

/** @param list<DOMElement> $elements */
function opaque(Jobs $a, Jobs $b, NamedJobs $c, NamedJobs $d, Worker $v, Worker $w, ?DOMNode $node, DOMNode $root, array $elements): void
{
    var_dump($a == $b); //! equality.opaque
    var_dump($v != $w); //! equality.opaque
    var_dump($node == $root); //! equality.opaque
    var_dump([$a] == [$b]); //! equality.opaque
    var_dump(array_search(haystack: $elements, needle: $root)); //! equality.opaque
    var_dump($c == $d, $node == null, $a == $v, array_search($root, $elements, strict: true));
}

/** @param list<Price> $prices */
function values(Price $a, ?Price $b, array $prices, ByOperator $x, ByOperator $y, DateTimeImmutable $day, DateTimeImmutable $end): void
{
    var_dump($a != $b); //! equality.bypassesEquals
    var_dump(in_array($a, $prices)); //! equality.bypassesEquals
    var_dump($b !== Price::of(1)); //! equality.freshObject
    var_dump(in_array(new Price(1), $prices, true)); //! equality.freshObject
    var_dump($day->modify('+1 day') === $end); //! equality.freshObject
    echo match ($a) { new Price(1) => 'one', default => 'more' }; //! equality.freshObject
    var_dump($b == null, $x == $y, $a === Price::zero(), $a === $a->plus(0), $a === $b, Price::of(1) === null);
}

function digests(string $text, mixed $given, array $known): void
{
    $digest = substr(hash('sha256', $text), 0, 8);
    var_dump($given != $digest); //! equality.numericStrings
    var_dump(in_array(sha1($text), $known)); //! equality.numericStrings
    var_dump(md5($text, true) == $given, md5($text) == 'd41d8cd98f00b204e9800998ecf8427e', $digest === $given, $text == $given);
}

function nan(float $ratio): void
{
    var_dump($ratio == NAN); //! comparison.nan
    var_dump(in_array($ratio, [INF, NAN], true)); //! comparison.nan
    switch ($ratio) { case NAN: } //! comparison.nan
    var_dump($ratio !== $ratio, $ratio === INF);
}

/** @param list<Rank> $ranks */
function order(Rank $rank, array $ranks, DateInterval $a, DateInterval $b, Note $note, Note $next, Price $price, DateTime $now, GMP $big, SimpleXMLElement $xml, array|int $either): void
{
    var_dump($rank >= Rank::High); //! ordering.uncomparable
    var_dump($rank > 1); //! ordering.uncomparable
    var_dump($a < $b); //! ordering.uncomparable
    var_dump($a == $b); //! ordering.uncomparable
    var_dump($ranks > 0); //! ordering.uncomparable
    var_dump($now > time()); //! ordering.uncomparable
    var_dump($note <=> $price); //! ordering.uncomparable
    var_dump(max($rank, Rank::Low)); //! ordering.uncomparable
    sort($ranks); //! ordering.uncomparable
    var_dump($note < $next, $big > 1, $xml > 1, $now > '2020', [1, 2] < [1, 3], $either > 0, $now < new DateTimeImmutable());
}

function isLonger(string $a, string $b): bool { return strlen($a) > strlen($b); }

final class Cheapest extends SplHeap
{
    protected function compare(mixed $a, mixed $b): int|float { return (float) $b - (float) $a; } //! comparator.result
}

function comparators(array $items, Ds\Vector $vector): void
{
    uksort($items, 'isLonger'); //! comparator.result
    uasort($items, isLonger(...)); //! comparator.result
    array_udiff($items, $items, function ($a, $b) {
        return $a !== $b; //! comparator.result
    });
    $vector->sort(fn (float $a, float $b) => $b - $a); //! comparator.result
    usort($items, fn (int $a, int $b) => $a - $b);
    usort($items, fn ($a, $b) => $a['n'] - $b['n']);
    usort($items, fn (float $a, float $b) => floor($a) - floor($b));
    usort($items, 'strcmp');
}

class Documented
{
    /** @return bool */
    public static function soundOrder(int $a, int $b) { return $a > $b ? 1 : -1; }
    /** @return bool */
    public static function faultyOrder(int $a, int $b) { return $a > $b; }

    public function arrange(array $items): void
    {
        usort($items, [get_class($this), 'soundOrder']);
        usort($items, 'Documented::soundOrder');
        usort($items, [$this, 'faultyOrder']); //! comparator.result
    }
}
