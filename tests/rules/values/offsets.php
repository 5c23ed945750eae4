<?php
/**
 * @param array{name: string, age?: int} $person
 * @param array<string, int> $scores
 * @param array{int, int} $pair
 * @param ArrayObject<string, int> $bag
 */
function keys(array $person, array $scores, array $pair, ArrayObject $bag, string $key, array|false $row, DateTime $day, int $n): void
{
    echo $person['nmae']; //! offset.notFound
    echo $person['age']; //! offset.notFound
    echo $pair[5]; //! offset.notFound
    echo $key['a']; //! offset.notFound
    [$x, $y, $z] = $pair; //! offset.notFound
    echo $row['id']; //! offset.notAccessible
    echo $day['year']; //! offset.notAccessible
    [$first] = $n; //! offset.notAccessible
    $scores[$day] = 1; //! array.invalidKey
    var_dump([[1] => 2]); //! array.invalidKey
    echo $bag[1.5]; //! array.invalidKey
    var_dump(['a', 0 => 'b'], [true => 1, '1' => 2]); //! array.duplicateKey
    $key[] = 'x'; //! offset.notAccessible
}

/** @param array{name: string, age?: int} $person */
function fine(array $person, array $any, string $key, array|false $row, SimpleXMLElement $xml, mixed $unknown): void
{
    echo $person['age'] ?? 0, $any['x'], $key[0], $xml['id'], $unknown['a']['b'], $row['id'] ?? 0;
    if (isset($person['age'])) { echo $person['age']; }
    if (isset($row['id'])) { echo $row['id'], $row['other']; }
    $person['age'] = 3;
    echo $person['age'], $person[$key];
    while ([$a, $b] = next($any)) { echo $a, $b; }
    var_dump([1 => 'a', 'b', 3 => 'c', $key => 1]);
}

/** @param array|bool $row */
function legacy_failure_value($row): void
{
    echo $row['id']; //! offset.notAccessible
    if ($row) { echo $row['id']; }
}

class PlainRecord {}

function a_set_element_rules_out_a_plain_object(PlainRecord|array $record): void
{
    if (!empty($record['id'])) echo $record['name'];
}
