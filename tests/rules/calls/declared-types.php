<?php
declare(strict_types=1);

class Animal {}
class Cat extends Animal
{
    public const int LIVES = 'nine'; //! constant.type
    public int $age = 'old'; //! default.type
    public float $weight = 4;
    /** @var string */
    public $name = null;
    /** @var list<int> */
    public array $meals = [];

    public function writes(?int $age): void
    {
        $this->age = $age; //! property.type
        $this->age .= 'y'; //! property.type
        $this->meals[] = 'fish'; //! property.type
        [$this->age] = ['old']; //! property.type
        $this->age = $age ?? 0;
        $this->age++;
    }
}

function adopt(Cat $cat, string $name = 0): void {} //! default.type
function nullable(Cat $cat = null): void {}
function passes(Animal $animal, int $number): void
{
    adopt($animal); //! argument.type
    strlen($number); //! argument.type
    strlen(null); //! argument.type
    sqrt($number);
}

function bare(): ?int { return; } //! return.type
function valued(): void { return null; } //! return.type
function failing(string $text): int { return strpos($text, 'a'); } //! return.type
/** @return int|null */
function documented() { return; }

/** @return Generator<int, string, mixed, bool> */
function names(): Generator
{
    yield 'Tom';
    yield 1; //! yield.type
    yield 'a' => 'Tom'; //! yield.type
    yield from [1.5]; //! yield.type
    return 'done'; //! return.type
}

/** @param-out int $count */
function fills(?int &$count): void { $count = 1; }
/** @param-out int $count */
function forgets(?int &$count): void {} //! argument.outType

/** @param int $limit */
function documentedDefault($limit = false): void {} //! default.type

function created(string $class): Animal { return new $class(); }
/** @return iterable<Animal> */
function elements(?Cat $cat): iterable { return [$cat]; } //! return.type

class Reader { /** @param Countable $source */ public function __construct($source) {} }
class TextReader extends Reader { public function __construct(string $source = '') {} }

/** @param array{level: int} $record */
function takes_level(array $record): void {}

/** @param array{level: int, message: string} $record */
function passes_wider_record(array $record): void { takes_level($record); }
