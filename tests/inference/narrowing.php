<?php
use function phpcheck\dumpType;

enum Suit: string { case Hearts = 'h'; case Spades = 's'; case Clubs = 'c'; }
final class Circle { public function isRound(): true { return true; } }
final class Square { public function isRound(): false { return false; } }

class Basket
{
    public ?Basket $next = null;
    private ?string $label = null;
    public function label(): ?string { return $this->label; }
    public function log(): void { echo 'x'; }
    public function detach(): void { $this->unlink(); }
    private function unlink(): void { $this->next = null; }
    /** @phpstan-impure */
    public function take(): ?int { return mt_rand() ?: null; }
    /** @phpstan-assert-if-true !null $this->label() */
    public function hasLabel(): bool { return $this->label !== null; }
}

function paths(Basket $basket): void
{
    if ($basket->next === null) { return; }
    $basket->log();
    dumpType($basket->next); //= Basket
    $basket->detach();
    dumpType($basket->next); //= Basket|null
    if ($basket->label() !== null) { dumpType($basket->label()); } //= string
    if ($basket->take() !== null) { dumpType($basket->take()); } //= int|null
    if ($basket->hasLabel()) { dumpType($basket->label()); } //= string
    if ($basket->next?->next !== null) { dumpType($basket->next); } //= Basket
}

/**
 * @param array{kind: 'text', body: string}|array{kind: 'image', width: int} $part
 * @param array{port?: int} $options
 * @param array<string, string|null> $map
 */
function arrays(array $part, array $options, array $map, string $key): void
{
    if ($part['kind'] === 'image') { dumpType($part); } //= array{kind: 'image', width: int}
    if (!isset($part['width'])) { dumpType($part['kind']); } //= 'text'
    if (!isset($options['port'])) { $options['port'] = 80; }
    dumpType($options); //= array{port: int}
    if (isset($map[$key])) {
        dumpType($map[$key]); //= string
        $key = 'other';
        dumpType($map[$key]); //= string|null
    }
}

function tags(Suit $suit, Circle|Square $shape): void
{
    if ($suit->value === 'h') { dumpType($suit); } //= Suit::Hearts
    dumpType($suit); //= Suit
    if ($shape->isRound()) { dumpType($shape); } //= Circle
    if ($shape::class !== Circle::class) { dumpType($shape); } //= Square
}

function correlation(?Basket $basket, $mode): void
{
    $isFull = $basket !== null && mt_rand() > 1;
    if ($isFull) { dumpType($basket); } //= Basket
    $file = null;
    if ($mode == 'write') { $file = new SplTempFileObject(); }
    if ($mode == 'write') { dumpType($file); } //= SplTempFileObject
    $mode = mt_rand();
    if ($mode == 'write') { dumpType($file); } //= SplTempFileObject|null
    $coin = null;
    if (mt_rand() > 1) { $coin = 'heads'; }
    if (mt_rand() > 1) { dumpType($coin); } //= 'heads'|null
}

function restored(string $text, int $n): void
{
    if ($text) { dumpType($text); } //= non-falsy-string
    if ($n > 3) { dumpType($n); } //= int<4, max>
    dumpType([$text, $n]); //= array{string, int}
    if (!is_string($text)) { dumpType($text); } //= never
}

/** @param list<int> $items */
function storedCall(array $items): void
{
    $size = count($items);
    if ($size > 0) { dumpType($items); } //= non-empty-list<int>
    $items = array_filter($items);
    if ($size > 0) { dumpType($items === []); } //= bool
}

final class Memo
{
    /** @var string|false|null */
    private static $version = false;
    private ?array $data = null;
    public static function version(callable $probe): void
    {
        self::$version = null;
        $probe();
        dumpType(self::$version); //= string|null
    }
    public function data(mixed $decoded): void
    {
        if ($this->data === null) { $this->data = $decoded; }
        dumpType($this->data); //= array
    }
}

function storedCallOnItself(?string $text): void
{
    $text = substr($text ?? '', 1);
    if ($text === 'a') { dumpType($text); } //= 'a'
}

function aliased(Basket $basket): void
{
    $same = &$basket;
    if ($basket->next === null) { return; }
    $same->detach();
    dumpType($basket->next); //= Basket|null
}

function correlationInLoop(array $rows, bool $verbose): void
{
    $log = null;
    if ($verbose) { $log = new ArrayObject([1]); }
    foreach ($rows as $row) {
        if ($verbose) { dumpType($log === null); } //= false
    }
}

function comparedCondition(object $shape): void
{
    if (($shape instanceof Circle || $shape instanceof Square) === false) { return; }
    dumpType($shape); //= Circle|Square
}
