<?php
class Orphan extends Unknown implements Countable { #[Override] public function other(): void {} }

class Maker { public function make(): Product {} public function size(): int {} }
class SpecialMaker extends Maker { public function make(): SpecialProduct {} }
class WrongMaker extends Maker { public function size(): Size {} } //! override.signature

if (getenv('NEW_LIBRARY')) {
    class Adapter extends Maker { public function size(): int {} }
} else {
    class Adapter extends Maker { public function size() {} }
}

if (PHP_VERSION_ID < 80000) {
    class OldList implements Countable { public function count() {} }
}

if (!class_exists('Guarded')) {
    class Guarded implements Countable {} //! class.missingMember
}
