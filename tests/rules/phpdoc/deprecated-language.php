<?php
function implicit(int $a = null) {} //! deprecated.implicitNullable
function explicit(?int $a = null, mixed $b = null, int|null $c = null, $d = null, ...$rest) {}
function early($a = 1, $b) {} //! deprecated.optionalBeforeRequired
function &nothing(): void {} //! deprecated.syntax
class Token implements Serializable { //! deprecated.serializable
    public function serialize() {}
    public function unserialize($data) {}
    public function name() { return get_class(); } //! deprecated.usage
}
abstract class Base implements Serializable {}
trait Greets { public static function hello() { self::hello(); } }

function run($a, array|false $found) {
    echo "${a}"; //! deprecated.syntax
    echo "${a[0]}"; //! deprecated.syntax
    echo "{$a} \${$a} $a {${'a'}}";
    echo `ls`; //! deprecated.syntax
    echo (integer) $a; //! deprecated.syntax
    echo (INT) $a, ( float ) $a;
    $found[] = 1; //! deprecated.falseToArray
    Greets::hello(); //! deprecated.traitAccess
    trigger_error('a', E_USER_WARNING);
    str_getcsv('a', escape: '');
    trigger_error('a', E_USER_ERROR); //! deprecated.usage
}
