<?php
final class Label { public function __toString(): string { return 'label'; } }
final class Sealed { private int $n = 0; private function __clone() {} }
interface AppError {}

function faults(DateTime $day, array $list, ?int $count, string|array $either, Sealed $sealed, Generator $items): void
{
    var_dump($day * 2); //! operator.unsupported
    var_dump($list + 1); //! operator.unsupported
    var_dump('ten' * 2); //! operator.unsupported
    var_dump(-$list); //! operator.unsupported
    var_dump('a' . $either); //! operator.unsupported
    var_dump($count + 1); //! operator.nullOperand
    var_dump(5 % 0); //! operator.divisionByZero
    echo $list; //! cast.toString
    echo "on $day"; //! cast.toString
    var_dump((int) $day); //! cast.toNumber
    foreach ($count as $n) {} //! foreach.notIterable
    foreach ($sealed as $n) {} //! foreach.notIterable
    var_dump([...$day]); //! foreach.notIterable
    var_dump(clone $items); //! clone.uncloneable
    var_dump(clone $sealed); //! clone.uncloneable
    try { rand(); } catch (Label) {} //! catch.neverMatches
    try { rand(); } catch (LogicException) {} catch (DomainException) {} //! catch.neverMatches
    throw $day; //! throw.notThrowable
}

function fine(Label $label, array $list, string $number, bool $flag, stdClass $bag, iterable $items, AppError $error, mixed $any): void
{
    var_dump($list + [1], $number * 2, $flag + 1, "a $label" . $label, $any + 1, clone $label, [...$items]);
    foreach ($bag as $value) { echo $value; }
    try { rand(); } catch (DomainException) {} catch (AppError | LogicException) {}
    throw $error;
}
