<?php
/** @phpstan-sealed Coin */
interface Money {}
class Coin implements Money {}
class Penny extends Coin implements Money {}
class Shell implements Money {} //! phpdoc.unlistedHeir

/** @param pure-callable(): int $source */
function sample(callable $source): void {}

sample(fn(): int => 4);
sample(fn(): int => mt_rand()); //! purity.sideEffect
