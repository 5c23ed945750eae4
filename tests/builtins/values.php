<?php

use function phpcheck\dumpType;

/** @param int<-3, 8> $small */
function numbers(int $small, int $any, float $ratio): void
{
    dumpType(max(0, min($any, 100))); //= int<0, 100>
    dumpType(min([3, 1, 2])); //= 1
    dumpType(abs($small)); //= int<0, 8>
    dumpType(NAN == NAN); //= false
    dumpType(-INF < 0); //= true
    dumpType(intdiv(7, 2)); //= 3
    dumpType(random_int($small, 10)); //= int<-3, 10>
    dumpType(range(5, 1, 2)); //= array{5, 3, 1}
    dumpType(range('a', 'c')); //= array{'a', 'b', 'c'}
    dumpType(range(0, $ratio)); //= non-empty-list<float>
}

function bigNumbers(GMP $big, BcMath\Number $decimal): void
{
    dumpType(2 ** $big); //= GMP
    dumpType($decimal * '1.5'); //= BcMath\Number
}

function filters(mixed $input, array $form): void
{
    dumpType(filter_var($input, FILTER_VALIDATE_INT, ['options' => ['min_range' => 1]])); //= int<1, max>|false
    dumpType(filter_var($input, FILTER_VALIDATE_BOOL, FILTER_NULL_ON_FAILURE)); //= bool|null
    dumpType(filter_var(' 12 ', FILTER_VALIDATE_INT)); //= 12
    dumpType(filter_input(INPUT_GET, 'page', FILTER_VALIDATE_INT)); //= int|false|null
    dumpType(filter_var_array($form, ['id' => FILTER_VALIDATE_INT], false)); //= array{id?: int|false}
}

function formats(mixed $value, int $flags, DateTimeImmutable $day, CurlHandle $curl): void
{
    dumpType(json_decode('{"a": [1, null]}', true)); //= array{a: array{1, null}}
    dumpType(json_encode($value, $flags | JSON_THROW_ON_ERROR)); //= non-empty-string
    dumpType($day->format('Ymd')); //= numeric-string
    dumpType(date('L')); //= '0'|'1'
    dumpType(strtotime('+1 week 2 days')); //= int
    dumpType(strtotime('whenever')); //= (int|false)
    dumpType(curl_getinfo($curl, CURLINFO_RESPONSE_CODE)); //= int
    dumpType(curl_getinfo($curl, CURLINFO_TOTAL_TIME)); //= float
}

function variables(string $name): void
{
    extract(['age' => 3, 'name' => 1], EXTR_SKIP);
    dumpType(compact('name', ['age'])); //= array{name: string, age: 3}
    settype($age, 'string');
    dumpType($age); //= '3'
    dumpType(constant('Cat::LIVES')); //= 9
    dumpType(call_user_func(fn ($x) => [$x], $name)); //= array{string}
}

enum Size: int
{
    case Small = 1;
    case Large = 2;
}

function enums(int $number, BackedEnum $enum): void
{
    dumpType(Size::cases()); //= array{Size::Small, Size::Large}
    dumpType(Size::from(2)); //= Size::Large
    dumpType(Size::tryFrom(3)); //= null
    dumpType(Size::tryFrom($number)); //= Size|null
    dumpType($enum->value); //= (int|string)
}

class Animal
{
    public function asCat(): void
    {
        if (is_a(static::class, Cat::class, true)) {
            dumpType($this); //= $this(Cat)
            static::purr();
        }
    }
}

class Cat extends Animal
{
    public const LIVES = 9;

    public function purr(): void {}
}

function classes(Animal $animal, int|string|null $value, string $name, ReflectionParameter $parameter): void
{
    if (get_class($animal) === Cat::class) {
        dumpType($animal); //= Cat
    }
    if (is_subclass_of($name, Animal::class)) {
        dumpType($name); //= class-string<Animal>
    }
    dumpType(is_a($name, Animal::class)); //= false
    dumpType(get_parent_class(Cat::class)); //= 'Animal'
    dumpType(gettype($value)); //= 'NULL'|'integer'|'string'
    if (gettype($value) !== 'integer') {
        dumpType($value); //= string|null
    }
    if (get_debug_type($value) === 'int') {
        dumpType($value); //= int
    }
    if ($parameter->hasType()) {
        dumpType($parameter->getType()); //= ReflectionType
    }
    dumpType(Closure::fromCallable(fn (int $x): string => "$x!")(1)); //= lowercase-string&non-falsy-string&uppercase-string
}

function hiddenParameters(Redis $redis): void
{
    $wrap = fn (int $x) => [$x];
    dumpType($wrap->__invoke(1)); //= array{int}
    $redis->pconnect('localhost', 6379, 2.0, 'id', 0);
}
