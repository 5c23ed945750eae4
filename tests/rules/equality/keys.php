<?php

final class Label implements Ds\Hashable
{
    public string $text = '';
    public int $uses = 0;
    public function use(): void { $this->uses++; }
    public function equals($other): bool { return $other instanceof self && $this->text === $other->text; }
    public function hash(): string { return $this->text; }
}

final class Plain
{
    public int $id = 0;
    public function equals(self $other): bool { return $this->id === $other->id; }
}

final class ById extends SplObjectStorage
{
    public function getHash(object $object): string { return (string) $object->id; }
}

function notHashable(Ds\Map $map, Ds\Set $set, Plain $plain, stdClass $object): void
{
    $map[$plain] = 1; //! key.notHashable
    $map->hasKey(new Plain()); //! key.notHashable
    $set[] = $plain; //! key.notHashable
    new Ds\Set([$plain]); //! key.notHashable
    $map->put('a', $plain);
    $set->add($object, new Label());
}

function mutated(Ds\Map $map, Label $label, bool $flag): void
{
    $map[$label] = 1;
    $label->use();
    if ($flag) $label->text .= '!'; //! key.mutated
}

/** @param Ds\Set<Label> $set */
function mutatedInLoop(Ds\Set $set): void
{
    foreach ($set as $label) $label->text = 'a'; //! key.mutated
}

function sound(Ds\Set $set, Label $label, array $texts, bool $flag): void
{
    if ($flag) $set->add($label);
    else $label->text = 'a';
    $set->remove($label);
    $label->text = 'b';
    $set->add($label);
    $label = clone $label;
    $label->text = 'c';
    foreach ($texts as $text) {
        $next = new Label();
        $next->text = $text;
        $set->add($next);
    }
}

function fresh(SplObjectStorage $storage, WeakMap $weak, ById $byId, Ds\Set $set, Plain $plain): void
{
    var_dump(isset($weak[new Plain()])); //! equality.freshObject
    $storage->offsetUnset(clone $plain); //! equality.freshObject
    $set->contains(new stdClass()); //! equality.freshObject
    $storage[new Plain()] = 1;
    var_dump(isset($byId[new Plain()]), $set->contains(new Label()));
}
