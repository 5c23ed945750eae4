<?php
/** @deprecated */
function old() { return new Kitty(); }
#[Deprecated]
function older() { old(); }
/** @deprecated */
class Kitty { /** @deprecated */ public static function make() { return new Kitty(); } }
/** @deprecated */
trait Purrs {}
class Cat {
    use Purrs; //! deprecated.class
    /** @deprecated */
    const TAILS = 1;
    /** @deprecated */
    public $years;
    /** @deprecated */
    public function mew() {}
    public function own() { $this->mew(); return $this->years + self::TAILS; }
}
class Lion extends Cat {
    public function mew() { parent::mew(); old(); }
    public function roar(Cat $cat) { $cat->mew(); } //! deprecated.method
}

/** @param list<Kitty> $all */ //! deprecated.class
function uses(Cat $cat, $all, $any) {
    older(); //! deprecated.function
    utf8_encode('a'); //! deprecated.function
    $cat->years = 1; //! deprecated.property
    echo Cat::TAILS; //! deprecated.constant
    echo E_STRICT; //! deprecated.constant
    Kitty::make(); //! deprecated.class
    if ($any instanceof Kitty) echo Kitty::class;
    if (PHP_VERSION_ID < 80200) utf8_encode('a');
}
