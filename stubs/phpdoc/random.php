<?php

namespace Random;

class Randomizer
{
    /**
     * @template TValue
     * @param array<TValue> $array
     * @return ($array is non-empty-array ? non-empty-list<TValue> : list<TValue>)
     */
    public function shuffleArray($array) {}

    /**
     * @template TKey of array-key
     * @param array<TKey, mixed> $array
     * @return non-empty-list<TKey>
     */
    public function pickArrayKeys($array, $num) {}

    /** @return non-empty-string */
    public function getBytes($length) {}

    /** @return non-empty-string */
    public function getBytesFromString($string, $length) {}
}
