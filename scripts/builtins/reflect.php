<?php
// Prints every built-in function, class and constant of the running PHP as JSON. It must run on 7.4.

/** Calls a reflection method that older versions lack. */
function ask($reflector, string $method, $otherwise = false)
{
    return method_exists($reflector, $method) ? $reflector->$method() : $otherwise;
}

function typeText(?ReflectionType $type): ?string
{
    if ($type instanceof ReflectionNamedType) {
        $name = $type->getName();
        return $type->allowsNull() && $name !== 'mixed' && $name !== 'null' ? "$name|null" : $name;
    }
    return $type === null ? null : (string) $type;
}

function literal($value): ?string
{
    if (is_string($value)) {
        $escape = fn (array $match) => sprintf('\x%02x', ord($match[0]));
        return preg_match('/[^ -~]/', $value) ? '"' . preg_replace_callback('/[^ -~]|["$\\\\]/', $escape, $value) . '"' : var_export($value, true);
    }
    if ($value === []) return '[]';
    if ($value === null) return 'null';
    return is_scalar($value) ? var_export($value, true) : null;
}

function deprecation($reflector): ?string
{
    if (!ask($reflector, 'isDeprecated')) return null;
    foreach (ask($reflector, 'getAttributes', []) as $attribute) {
        if ($attribute->getName() === 'Deprecated') return $attribute->getArguments()['message'] ?? '';
    }
    return '';
}

function describeConstant(string $name, $reflector): array
{
    $deprecated = $reflector ? deprecation($reflector) : null;
    // Before 8.4, reading a global constant is the only way to learn that it is deprecated.
    set_error_handler(function () use (&$deprecated) { $deprecated ??= ''; });
    $value = $reflector ? $reflector->getValue() : constant($name);
    restore_error_handler();
    $types = ['integer' => 'int', 'double' => 'float', 'boolean' => 'bool', 'NULL' => 'null'];
    return ['name' => $name, 'value' => literal($value), 'valueType' => $types[gettype($value)] ?? gettype($value), 'deprecated' => $deprecated];
}

function describeParameter(ReflectionParameter $parameter): array
{
    preg_match('/\$\w* = (.*) \]$/s', (string) $parameter, $default);
    return [
        'name' => $parameter->getName(),
        'type' => typeText($parameter->getType()),
        'optional' => $parameter->isOptional(),
        'variadic' => $parameter->isVariadic(),
        'byRef' => $parameter->isPassedByReference(),
        'prefersRef' => $parameter->isPassedByReference() && $parameter->canBePassedByValue(),
        'default' => isset($default[1]) && $default[1] !== '<default>' ? $default[1] : null,
    ];
}

function describeRoutine(ReflectionFunctionAbstract $routine): array
{
    return [
        'name' => $routine->getName(),
        'parameters' => array_map('describeParameter', $routine->getParameters()),
        'returns' => typeText($routine->getReturnType() ?? ask($routine, 'getTentativeReturnType', null)),
        'tentative' => ask($routine, 'hasTentativeReturnType'),
        'deprecated' => deprecation($routine),
    ];
}

function modifiers($member): array
{
    return ['modifiers' => array_values(array_diff(Reflection::getModifierNames($member->getModifiers()), ['public', 'virtual']))];
}

function describeMembers(ReflectionClass $class): array
{
    $own = fn (array $members) => array_filter($members, fn ($member) => $member->class === $class->name);
    $members = [];
    foreach ($own($class->getReflectionConstants()) as $constant) {
        $value = ask($constant, 'isEnumCase') ? $constant->getValue() : null;
        $members[] = $value
            ? ['kind' => 'case', 'name' => $constant->name, 'value' => isset($value->value) ? literal($value->value) : null]
            : ['kind' => 'constant', 'type' => typeText(ask($constant, 'getType', null))] + describeConstant($constant->name, $constant) + modifiers($constant);
    }
    if (ask($class, 'isEnum')) return $members;
    foreach ($own($class->getProperties()) as $property) {
        $default = ask($property, 'hasDefaultValue') ? literal($property->getDefaultValue()) : null;
        $members[] = ['kind' => 'property', 'name' => $property->name, 'type' => typeText($property->getType()), 'default' => $default] + modifiers($property);
    }
    foreach ($own($class->getMethods()) as $method) {
        $members[] = ['kind' => 'method'] + describeRoutine($method) + modifiers($method);
    }
    return $members;
}

function describeClass(ReflectionClass $class): array
{
    $isEnum = ask($class, 'isEnum');
    $parent = $class->getParentClass();
    $inherited = $isEnum ? ['UnitEnum', 'BackedEnum'] : ($parent ? $parent->getInterfaceNames() : []);
    foreach ($class->getInterfaces() as $interface) array_push($inherited, ...$interface->getInterfaceNames());
    $attributes = [];
    foreach (ask($class, 'getAttributes', []) as $attribute) {
        $arguments = implode(', ', array_map('literal', $attribute->getArguments()));
        $attributes[] = $attribute->getName() . ($arguments === '' ? '' : "($arguments)");
    }
    $interfaces = array_diff($class->getInterfaceNames(), $inherited);
    sort($interfaces);
    return [
        'name' => $class->name,
        'keyword' => $isEnum ? 'enum' : ($class->isInterface() ? 'interface' : 'class'),
        'modifiers' => $isEnum || $class->isInterface() ? [] : Reflection::getModifierNames($class->getModifiers()),
        'parent' => $parent ? $parent->name : null,
        'interfaces' => $interfaces,
        'backing' => $isEnum ? typeText((new ReflectionEnum($class->name))->getBackingType()) : null,
        'attributes' => $attributes,
        'members' => describeMembers($class),
    ];
}

error_reporting(E_ALL & ~E_DEPRECATED);
$symbols = [];
foreach (get_loaded_extensions() as $extensionName) {
    $extension = new ReflectionExtension($extensionName);
    $origin = ['extension' => strtolower(str_replace('Zend ', '', $extensionName))];
    foreach ($extension->getFunctions() as $function) {
        $symbols[] = ['kind' => 'function'] + describeRoutine($function) + $origin;
    }
    foreach ($extension->getClasses() as $name => $class) {
        $symbols[] = strcasecmp($name, $class->name) === 0
            ? ['kind' => 'class'] + describeClass($class) + $origin
            : ['kind' => 'alias', 'name' => $name, 'target' => $class->name] + $origin;
    }
    foreach (array_keys($extension->getConstants()) as $name) {
        $symbols[] = ['kind' => 'constant'] + describeConstant($name, PHP_VERSION_ID >= 80400 ? new ReflectionConstant($name) : null) + $origin;
    }
}
echo json_encode($symbols, JSON_THROW_ON_ERROR);
