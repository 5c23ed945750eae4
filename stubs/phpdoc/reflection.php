<?php

/** @template-covariant TObject of object */
class ReflectionClass
{
    /** @var class-string<TObject> */
    public $name;

    /** @param TObject|class-string<TObject>|($objectOrClass is object|class-string ? never : string) $objectOrClass */
    public function __construct($objectOrClass) {}

    /** @return class-string<TObject> */
    public function getName() {}

    /** @return non-empty-string */
    public function getShortName() {}

    /** @return TObject */
    public function newInstance(...$args) {}

    /** @return TObject */
    public function newInstanceWithoutConstructor() {}

    /** @return TObject */
    public function newLazyGhost($initializer, $options) {}

    /** @return TObject */
    public function newLazyProxy($factory, $options) {}

    /** @return __benevolent<TObject|null> */
    public function newInstanceArgs($args) {}

    /**
     * @template TAttribute of object
     * @param class-string<TAttribute>|null|($name is class-string|null ? never : string) $name
     * @return list<ReflectionAttribute<TAttribute>>
     */
    public function getAttributes($name, $flags) {}

    /** @return list<ReflectionMethod> */
    public function getMethods($filter) {}

    /** @return list<ReflectionProperty> */
    public function getProperties($filter) {}

    /** @return list<ReflectionClassConstant> */
    public function getReflectionConstants($filter) {}

    /** @return array<string, mixed> */
    public function getConstants($filter) {}

    /** @return array<string, mixed> */
    public function getDefaultProperties() {}

    /** @return array<string, mixed> */
    public function getStaticProperties() {}

    /** @return array<class-string, ReflectionClass<object>> */
    public function getInterfaces() {}

    /** @return array<class-string, ReflectionClass<object>> */
    public function getTraits() {}

    /** @return list<class-string> */
    public function getInterfaceNames() {}

    /** @return list<class-string> */
    public function getTraitNames() {}

    /** @return array<string, string> */
    public function getTraitAliases() {}

    /** @return ReflectionClass<object>|false */
    public function getParentClass() {}

    /** @return non-empty-string|false */
    public function getFileName() {}

    /** @return non-empty-string|false */
    public function getDocComment() {}

    /** @return __benevolent<int<1, max>|false> */
    public function getStartLine() {}

    /** @return __benevolent<int<1, max>|false> */
    public function getEndLine() {}
}

/**
 * @template-covariant TObject of object = object
 * @extends ReflectionClass<TObject>
 */
class ReflectionObject
{
    /** @param TObject $object */
    public function __construct($object) {}
}

/**
 * @template-covariant TEnum of UnitEnum
 * @extends ReflectionClass<TEnum>
 */
class ReflectionEnum
{
    /** @param TEnum|class-string<TEnum>|($objectOrClass is object|class-string ? never : string) $objectOrClass */
    public function __construct($objectOrClass) {}

    /** @return (TEnum is BackedEnum ? list<ReflectionEnumBackedCase> : list<ReflectionEnumUnitCase>) */
    public function getCases() {}

    /** @return (TEnum is BackedEnum ? ReflectionEnumBackedCase : ReflectionEnumUnitCase) */
    public function getCase($name) {}

    /** @phpstan-assert-if-true !null $this->getBackingType() */
    public function isBacked() {}
}

/** @template-covariant TAttribute of object */
class ReflectionAttribute
{
    /** @return class-string<TAttribute> */
    public function getName() {}

    /** @return TAttribute */
    public function newInstance() {}
}

class ReflectionFunctionAbstract
{
    /** @var non-empty-string */
    public $name;

    /** @return non-empty-string */
    public function getName() {}

    /** @return list<ReflectionParameter> */
    public function getParameters() {}

    /** @return int<0, max> */
    public function getNumberOfParameters() {}

    /** @return int<0, max> */
    public function getNumberOfRequiredParameters() {}

    /** @return array<string, mixed> */
    public function getStaticVariables() {}

    /** @return array<string, mixed> */
    public function getClosureUsedVariables() {}

    /** @return non-empty-string|false */
    public function getFileName() {}

    /** @return non-empty-string|false */
    public function getDocComment() {}

    /** @return __benevolent<int<1, max>|false> */
    public function getStartLine() {}

    /** @return __benevolent<int<1, max>|false> */
    public function getEndLine() {}

    /**
     * @template TAttribute of object
     * @param class-string<TAttribute>|null|($name is class-string|null ? never : string) $name
     * @return list<ReflectionAttribute<TAttribute>>
     */
    public function getAttributes($name, $flags) {}

    /** @phpstan-assert-if-true !null $this->getReturnType() */
    public function hasReturnType() {}

    /** @phpstan-assert-if-true !null $this->getTentativeReturnType() */
    public function hasTentativeReturnType() {}
}

class ReflectionMethod
{
    /** @var class-string */
    public $class;

    /** @return ReflectionClass<object> */
    public function getDeclaringClass() {}
}

class ReflectionProperty
{
    /** @var non-empty-string */
    public $name;

    /** @var class-string */
    public $class;

    /** @return non-empty-string */
    public function getName() {}

    /** @return ReflectionClass<object> */
    public function getDeclaringClass() {}

    /**
     * @template TAttribute of object
     * @param class-string<TAttribute>|null|($name is class-string|null ? never : string) $name
     * @return list<ReflectionAttribute<TAttribute>>
     */
    public function getAttributes($name, $flags) {}

    /** @phpstan-assert-if-true !null $this->getType() */
    public function hasType() {}
}

class ReflectionClassConstant
{
    /** @var class-string */
    public $class;

    /** @return non-empty-string */
    public function getName() {}

    /** @return ReflectionClass<object> */
    public function getDeclaringClass() {}

    /**
     * @template TAttribute of object
     * @param class-string<TAttribute>|null|($name is class-string|null ? never : string) $name
     * @return list<ReflectionAttribute<TAttribute>>
     */
    public function getAttributes($name, $flags) {}
}

class ReflectionParameter
{
    /** @var non-empty-string */
    public $name;

    /** @return non-empty-string */
    public function getName() {}

    /** @return int<0, max> */
    public function getPosition() {}

    /**
     * @template TAttribute of object
     * @param class-string<TAttribute>|null|($name is class-string|null ? never : string) $name
     * @return list<ReflectionAttribute<TAttribute>>
     */
    public function getAttributes($name, $flags) {}

    /** @phpstan-assert-if-true !null $this->getType() */
    public function hasType() {}
}

class ReflectionUnionType
{
    /** @return list<ReflectionNamedType|ReflectionIntersectionType> */
    public function getTypes() {}
}

class ReflectionIntersectionType
{
    /** @return list<ReflectionNamedType> */
    public function getTypes() {}
}

class ReflectionExtension
{
    /** @return array<string, ReflectionFunction> */
    public function getFunctions() {}

    /** @return array<string, ReflectionClass<object>> */
    public function getClasses() {}

    /** @return list<class-string> */
    public function getClassNames() {}
}

class Reflection
{
    /** @return list<non-falsy-string> */
    public static function getModifierNames($modifiers) {}
}
