<?php
// Finds out what the running PHP does when built-in objects are cloned, compared or left unconstructed.
// The caller appends the question. It must run on 7.4.

function filled(object $object, string $method, ...$arguments): object
{
    $object->$method(...$arguments);
    return $object;
}

function generate(int $value): Generator
{
    yield $value;
}

/** Each makes an instance whose contents depend on its argument, which is 1 or 2. */
function makers(): array
{
    $keys = [1 => new ArrayObject([1]), 2 => new ArrayObject([2])];
    $document = fn (int $n) => filled(new DOMDocument(), 'loadXML', "<a$n b='$n'>" . str_repeat('<c/>', $n) . "</a$n>");
    $iterator = fn (int $n) => new ArrayIterator([$n]);
    $makers = [
        'ArrayObject' => fn ($n) => new ArrayObject([$n]),
        'ArrayIterator' => $iterator,
        'SplFixedArray' => fn ($n) => SplFixedArray::fromArray([$n]),
        'SplPriorityQueue' => fn ($n) => filled(new SplPriorityQueue(), 'insert', $n, $n),
        'SplObjectStorage' => fn ($n) => filled(new SplObjectStorage(), 'offsetSet', $keys[$n], $n),
        'SplFileInfo' => fn ($n) => new SplFileInfo("file$n"),
        'SplTempFileObject' => fn ($n) => filled(new SplTempFileObject(), 'fwrite', "$n"),
        'IteratorIterator' => fn ($n) => new IteratorIterator($iterator($n)),
        'LimitIterator' => fn ($n) => new LimitIterator($iterator($n), 0, $n),
        'WeakMap' => fn ($n) => filled(new WeakMap(), 'offsetSet', $keys[$n], $n),
        'WeakReference' => fn ($n) => WeakReference::create($keys[$n]),
        'Generator' => 'generate',
        'Fiber' => fn ($n) => new Fiber(fn () => $n),
        'Closure' => fn ($n) => fn () => $n,
        'DateTime' => fn ($n) => new DateTime("@$n"),
        'DateTimeImmutable' => fn ($n) => new DateTimeImmutable("@$n"),
        'DateTimeZone' => fn ($n) => new DateTimeZone("+0$n:00"),
        'DateInterval' => fn ($n) => new DateInterval("P{$n}D"),
        'DatePeriod' => fn ($n) => new DatePeriod(new DateTime("@$n"), new DateInterval('P1D'), $n),
        'DOMDocument' => $document,
        'DOMElement' => fn ($n) => new DOMElement("a$n"),
        'DOMAttr' => fn ($n) => new DOMAttr("a$n"),
        'DOMText' => fn ($n) => new DOMText("a$n"),
        'DOMComment' => fn ($n) => new DOMComment("a$n"),
        'DOMNodeList' => fn ($n) => $document($n)->getElementsByTagName('c'),
        'DOMXPath' => fn ($n) => new DOMXPath($document($n)),
        'SimpleXMLElement' => fn ($n) => new SimpleXMLElement("<a>$n</a>"),
        'XMLParser' => fn ($n) => xml_parser_create($n === 1 ? 'UTF-8' : 'US-ASCII'),
        'HashContext' => fn ($n) => hash_init($n === 1 ? 'md5' : 'sha1'),
        'GdImage' => fn ($n) => imagecreate($n, $n),
        'CurlHandle' => fn ($n) => curl_init("file:///$n"),
        'GMP' => fn ($n) => gmp_init($n),
        'BcMath\Number' => fn ($n) => new BcMath\Number($n),
        'NumberFormatter' => fn ($n) => new NumberFormatter('en', $n),
        'Collator' => fn ($n) => new Collator($n === 1 ? 'en' : 'sv'),
        'IntlTimeZone' => fn ($n) => IntlTimeZone::createTimeZone("GMT+0$n:00"),
        'ReflectionClass' => fn ($n) => new ReflectionClass($n === 1 ? 'Exception' : 'Error'),
        'ReflectionNamedType' => fn ($n) => (new ReflectionFunction($n === 1 ? fn (): int => 1 : fn (): bool => true))->getReturnType(),
        'Random\Engine\Mt19937' => fn ($n) => new Random\Engine\Mt19937($n),
        'Uri\Rfc3986\Uri' => fn ($n) => new Uri\Rfc3986\Uri("file:///$n"),
        'Uri\WhatWg\Url' => fn ($n) => new Uri\WhatWg\Url("file:///$n"),
        'Ds\Map' => fn ($n) => new Ds\Map([$n]),
        'Ds\Pair' => fn ($n) => new Ds\Pair($n, $n),
        'Ds\PriorityQueue' => fn ($n) => filled(new Ds\PriorityQueue(), 'push', $n, $n),
    ];
    foreach (['SplDoublyLinkedList', 'SplQueue', 'SplStack'] as $class) $makers[$class] = fn ($n) => filled(new $class(), 'push', $n);
    foreach (['SplMinHeap', 'SplMaxHeap'] as $class) $makers[$class] = fn ($n) => filled(new $class(), 'insert', $n);
    foreach (['Ds\Vector', 'Ds\Deque', 'Ds\Set', 'Ds\Stack', 'Ds\Queue'] as $class) $makers[$class] = fn ($n) => new $class([$n]);
    return $makers;
}

function comparison(callable $make): ?string
{
    [$one, $twin, $other] = [$make(1), $make(1), $make(2)];
    if ($one == $other) return 'alwaysEqual';
    return $one == $twin || $one < $other || $one > $other ? null : 'uncomparable';
}

/** A constructor that only the engine may call says nothing about cloning, so `isCloneable` is enough. */
function isUncloneable(ReflectionClass $class): bool
{
    if (!$class->isAbstract()) return !$class->isCloneable();
    $subclass = subclass($class);
    return $subclass !== null && !(new ReflectionClass($subclass))->isCloneable();
}

/** Declares a concrete subclass whose constructor does nothing, where that is possible. */
function subclass(ReflectionClass $class): ?string
{
    $name = 'Probe' . md5($class->name);
    $constructor = $class->getConstructor();
    if ($class->isFinal() || ($constructor && $constructor->isFinal()) || in_array('readonly', Reflection::getModifierNames($class->getModifiers()))) return null;
    $body = 'function __construct() {}';
    foreach ($class->getMethods(ReflectionMethod::IS_ABSTRACT) as $method) {
        if ($method->hasReturnType() || $method->isStatic() || $method->isConstructor()) return null;
        $parameters = array_map(fn ($parameter) => "\$$parameter->name = null", $method->getParameters());
        $body .= "function $method->name(" . implode(', ', $parameters) . ') {}';
    }
    if (!class_exists($name, false)) eval("class $name extends \\$class->name { $body }");
    return $name;
}

function needsConstructor(string $name): bool
{
    $class = new ReflectionClass($name);
    $constructor = $class->getConstructor();
    $subclass = $constructor && $constructor->isPublic() ? subclass($class) : null;
    if ($subclass === null) return false;
    foreach ($class->getMethods(ReflectionMethod::IS_PUBLIC) as $method) {
        $isQuery = preg_match('/^(get|is|has|valid|current|count|errorCode)/', $method->name);
        if (!$isQuery || $method->isStatic() || $method->getNumberOfRequiredParameters() > 0) continue;
        try {
            (new $subclass())->{$method->name}();
        } catch (Throwable $thrown) {
            if (preg_match('/construct|initiali[sz]ed|Failed to retrieve the reflection|Couldn.t fetch/i', $thrown->getMessage())) return true;
        }
    }
    return false;
}

/** Only these extensions are called into: the methods of others may reach for files, servers or devices. */
const CALLED_EXTENSIONS = ['date', 'SPL', 'Reflection', 'dom', 'SimpleXML', 'PDO', 'sqlite3', 'intl'];

function builtinClasses(): array
{
    $classes = array_map(fn ($name) => new ReflectionClass($name), get_declared_classes());
    return array_filter($classes, fn ($class) => $class->isInternal());
}

function cloningAndComparison(): array
{
    $makers = makers();
    $found = [];
    foreach (builtinClasses() as $class) {
        $found[$class->name] = array_values(array_filter([
            isUncloneable($class) ? 'uncloneable' : null,
            isset($makers[$class->name]) ? comparison($makers[$class->name]) : null,
        ]));
    }
    return $found;
}

function constructorCandidates(): array
{
    $called = fn ($class) => in_array($class->getExtensionName(), CALLED_EXTENSIONS) && !$class->isSubclassOf('Throwable');
    return array_column(array_filter(builtinClasses(), $called), 'name');
}

error_reporting(E_ERROR | E_COMPILE_ERROR);
