<?php
function method(?DateTime $day): void { $day->format('Y'); } //! null.access
function property(?DateInterval $span): void { echo $span->d; } //! null.access
function offset(?array $row): void { echo $row['id']; } //! null.access
function call(?Closure $task): void { $task(); } //! null.access
function create(?string $class): void { new $class(); } //! null.access
function failure(DateTime|false $day): void { $day->format('Y'); } //! method.nonObject
function length(array $items): void { echo $items->length; } //! property.nonObject
function number(int $class): void { $class::make(); } //! class.invalidReference
function name(string $class): void { echo $class::class; } //! class.invalidReference

function safe(?DateTime $day, ?array $row, ?DateInterval $span, $anything): void
{
    echo $day?->modify('now')->format('Y'), $row['id'] ?? 0, isset($span->d);
    $row['id'] = 1;
    $anything->run();
    if ($span) { echo $span->d; }
}

function oneCause(DateTime|false|null $day): void { $day->format('Y'); } //! method.nonObject

function only_an_object_has_a_set_property(stdClass|array|false $a, stdClass|int $b, stdClass|string $c): void
{
    if (isset($a->name)) echo $a->name, $a->other;
    if (!empty($b->name)) echo $b->name;
    if (!isset($c->name)) echo $c->other; //! property.nonObject
}

interface Rows extends Iterator
{
    public function current(): stdClass|false;
}

function a_loop_never_sees_the_end_marker(Rows $rows): void
{
    foreach ($rows as $row) echo $row->name;
    echo $rows->current()->name; //! property.nonObject
}
