/** What other analysers call the things that phpcheck reports. */

export type Peer = 'phpstan' | 'psalm' | 'mago';

/** A pattern over a peer's codes, and our rules for it, closest first. The first row that matches counts. */
type Table = readonly (readonly [codes: RegExp, rules: string])[];

const COERCION = 'coercion.scalar int.lossyCoercion bool.lossyCoercion';
const ARGUMENT = `argument.type null.toInternal ${COERCION} mixed.argument callable.* argument.spread attribute.arguments`;
const RETURN = `return.* never.returns ${COERCION} mixed.return`;
const PROPERTY_TYPE = `property.type default.type ${COERCION} mixed.property`;
const METHOD_CALL = 'method.* null.access mixed.access';
const PROPERTY_ACCESS = 'property.* null.access mixed.access';
const OFFSET = 'offset.* array.invalidKey null.access int.lossyCoercion deprecated.falseToArray mixed.access';
const OPERAND = `operator.* ordering.uncomparable cast.* ${COERCION}`;
const CAST = 'cast.* operator.unsupported';
const REDUNDANT =
  'condition.constant comparison.constant instanceof.constant nullCheck.needless assertion.impossible match.unreachableArm deadCode.unreachable';
const CLASS_USE = 'class.*';
const DECLARATION = 'declaration.* class.* override.* enum.* trait.conflict import.clash';
const INVALID_CODE = 'assignment.invalidTarget expression.* statement.invalid jump.* argument.order';
const UNKNOWN_CLASS = 'class.notFound phpdoc.unknownClass';
const UNKNOWN_PROPERTY = 'property.notFound property.dynamic';
const UNINITIALISED = 'property.uninitialised property.readBeforeSet';
const NO_EFFECT = 'deadCode.* unused.*';

const PHPSTAN: Table = [
  [/^(class|interface|trait|enum|attribute)\.notFound$/, UNKNOWN_CLASS],
  [/^function\.notFound$/, 'function.notFound'],
  [/^(constant|classConstant)\.notFound$/, 'constant.notFound'],
  [/^(method|staticMethod)\.notFound$/, 'method.notFound'],
  [/^(property|staticProperty)\.notFound$/, UNKNOWN_PROPERTY],
  [/^(continue|break|goto|label)\./, 'jump.*'],
  [/^nullsafe\.(assign|byRef)$|^assign\.(invalidExpr|this)$|^offsetAccess\.noDim$|^cast\.unset$/, INVALID_CODE],
  [/^argument\.(\w+After\w+|duplicate)$/, 'argument.order argument.named'],
  [/^declareStrictTypes\./, 'declaration.misplaced'],
  [/^use\.nameInUse$/, 'import.clash'],
  [/^variable\./, 'variable.*'],
  [/^(arguments\.count|argument\.missing)$/, 'argument.count attribute.arguments'],
  [/^argument\.type$/, ARGUMENT],
  [/^argument\.v?[sf]?(printf|scanf)$/, 'format.*'],
  [/^(regexp\.|argument\.invalidPregQuote$)/, 'regex.*'],
  [/^(argument\.|parameterByRef\.|paramOut\.type$)/, 'argument.* generics.*'],
  [/[dD]eprecated|^parameter\.(requiredAfterOptional|implicitlyNullable)$/, 'deprecated.*'],
  [/\.internal[A-Z]?/, 'internal.access'],
  [/^missingType\./, 'missingType.*'],
  [/^return\.missing$/, 'return.missing never.*'],
  [/^(return\.phpDocType|(parameter|property|classConstant)\.phpDocType|parameter\.notFound)$/, 'phpdoc.*'],
  [/^(phpDoc|varTag|throws|typeAlias|mixin|assert|conditionalType|methodTag|propertyTag)\./, 'phpdoc.* generics.*'],
  [/\.unresolvable/, 'intersection.impossible phpdoc.*'],
  [/^generics\.|\.(templateTypeNotInParameter|variance|shadowTemplate)$/, 'generics.*'],
  [/^return\./, RETURN],
  [/^generator\./, 'yield.type mixed.yield declaration.generatorType foreach.notIterable return.*'],
  [/\.(resultUnused|resultDiscarded)$/, NO_EFFECT],
  [/\.(unused\w*|onlyWritten|onlyRead|neverRead|neverWritten)$/, 'unused.*'],
  [/\.void$/, 'void.*'],
  [/^match\.unhandled$/, 'match.unhandled'],
  [/^match\./, `match.* ${REDUNDANT}`],
  [/[aA]lways(True|False)$|\.(alreadyNarrowedType|impossibleType)$|^(nullCoalesce|isset|empty|nullsafe)\./, REDUNDANT],
  [/NotBoolean$/, 'condition.* bool.*'],
  [/^(equal|notEqual)\.notAllowed$/, 'comparison.* equality.*'],
  [/^deadCode\./, 'deadCode.*'],
  [/^(catch|finally)\./, 'catch.* deadCode.*'],
  [/^throw\./, 'throw.*'],
  [/^(assign\.readOnlyProperty|property\.readOnly|unset\.readOnly)/, 'readonly.* declaration.readonly'],
  [/^property\.uninitiali[sz]ed/, UNINITIALISED],
  [/^(assign\.propertyType|property\.defaultValue)$/, PROPERTY_TYPE],
  [/\.(private|protected)\w*$/, 'visibility.*'],
  [
    /^(method|property|classConstant)\.(child|tentative|parent|visibility|override|missingOverride|nativeType)/,
    'override.*',
  ],
  [/^parameter\.(missing|notOptional|notVariadic|variadic|byRef|notByRef)$/, 'override.*'],
  [/^parameter\.defaultValue$/, 'default.type'],
  [/^(method|staticMethod)\.(nonObject|staticCall|callToAbstract|dynamicCall)$/, METHOD_CALL],
  [/^(property|staticProperty)\.(nonObject|staticAccess|nonStaticAccess)$|^assign\.property/, PROPERTY_ACCESS],
  [/^classConstant\.(nonObject|value)$/, 'constant.* class.invalidReference null.access'],
  [/^array\.duplicateKey$/, 'array.duplicateKey'],
  [/^(array|arrayUnpacking)\./, 'array.* foreach.notIterable'],
  [/^(offsetAccess\.|offsetAssign\.|unset\.offset$)/, OFFSET],
  [
    /^(binaryOp|assignOp|unaryOp|(pre|post)(Inc|Dec))\.|^((greater|smaller)(OrEqual)?|equal|notEqual|spaceship)\./,
    OPERAND,
  ],
  [/^(cast|echo|print|encapsedStringPart)\./, CAST],
  [/^foreach\./, 'foreach.* null.access mixed.*'],
  [/^callable\./, 'callable.* null.access mixed.*'],
  [/^clone\./, 'clone.* null.access'],
  [/^(impure|possiblyImpure|pure)\w*\./, 'purity.*'],
  [/^constructor\.missingParentCall$/, 'constructor.parentNotCalled'],
  [/^new\.noConstructor$/, 'argument.count'],
  [/^(new|outOfClass)\./, CLASS_USE],
  [/^attribute\./, 'attribute.*'],
  [/^enum\./, 'enum.* declaration.*'],
  [/^(class|interface|trait|method|property|classConstant|parameter|constructor)\./, DECLARATION],
];

const PSALM: Table = [
  [/^all$/, '*'],
  [/^(Undefined(DocblockClass|Class|Interface|Trait|AttributeClass)|MissingDependency)$/, UNKNOWN_CLASS],
  [/^UndefinedFunction$/, 'function.notFound'],
  [/^UndefinedConstant$/, 'constant.notFound'],
  [/Undefined\w*Method$/, 'method.notFound'],
  [/Undefined\w*Property|^NoInterfaceProperties$/, UNKNOWN_PROPERTY],
  [/Undefined\w*Variable$/, 'variable.*'],
  [/^Too(Many|Few)Arguments$/, 'argument.count format.*'],
  [/^Mixed(?!\w*TypeCoercion$)/, 'mixed.*'],
  [/^MethodSignatureMustOmitReturnType$/, 'declaration.magicMethod'],
  [/^Deprecated|^MethodSignatureMustProvideReturnType$/, 'deprecated.* override.*'],
  [/^Internal/, 'internal.access'],
  [/^Missing(Closure|Class)?(Param|Return|Property|Const)Type$/, 'missingType.*'],
  [/Template/, 'generics.* missingType.*'],
  [/^(Impure|Mutable|MissingImmutable|ImmutableDependency)/, 'purity.* readonly.*'],
  [
    /^(Redundant(Cast|Condition|Identity|Property|FunctionCall)|(Docblock)?TypeDoesNotContain|DocblockTypeContradiction|Paradoxical)/,
    REDUNDANT,
  ],
  [/^RiskyTruthyFalsyComparison$/, 'condition.* bool.*'],
  [/^(UnevaluatedCode|NoValue)$/, 'deadCode.* never.*'],
  [/^Unused(Function|Method)Call$/, NO_EFFECT],
  [/Unused(?!PsalmSuppress|BaselineEntry)/, 'unused.*'],
  [
    /^Implemented\w+Mismatch$|Implemented(Param|Return)Type$|SignatureMismatch$|^(NonInvariant|Overridden|ParamNameMismatch)|Override/,
    'override.*',
  ],
  [/Docblock|^InvalidTypeImport$/, 'phpdoc.*'],
  [/NamedArgument|^InvalidPassByReference$|^ReferenceConstraintViolation$/, 'argument.*'],
  [/Argument/, ARGUMENT],
  [/Return(Statement|Type|TypeCoercion)$|^InvalidToString$/, `${RETURN} yield.*`],
  [/PropertyAssignmentValue$|PropertyTypeCoercion$/, PROPERTY_TYPE],
  [/Null(Reference|PropertyFetch|PropertyAssignment)$/, 'null.access'],
  [/FalseReference$|InvalidMethodCall$|^(InvalidStaticInvocation|NonStaticSelfCall|AbstractMethodCall)$/, METHOD_CALL],
  [/InvalidProperty(Fetch|Assignment)$/, PROPERTY_ACCESS],
  [/^(PropertyNotSetInConstructor|MissingConstructor|UninitializedProperty)$/, UNINITIALISED],
  [/^InaccessibleProperty$/, 'visibility.* readonly.modified property.notWritable'],
  [/^Inaccessible/, 'visibility.*'],
  [/^DuplicateArrayKey$/, 'array.duplicateKey'],
  [/Array(Access|Offset|Assignment|TypeCoercion)$/, OFFSET],
  [/Operand$|^StringIncrement$/, OPERAND],
  [/Cast$/, CAST],
  [/Iterator$|ObjectIteration$/, 'foreach.* null.access'],
  [/FunctionCall$/, 'callable.* null.access'],
  [/Clone$/, 'clone.* null.access'],
  [/^InvalidThrow$/, 'throw.*'],
  [/^InvalidCatch$/, 'catch.*'],
  [/^UnhandledMatchCondition$/, 'match.unhandled'],
  [/^AssignmentToVoid$/, 'void.*'],
  [/Enum/, 'enum.* declaration.*'],
  [/Attribute$/, 'attribute.*'],
  [/^InvalidParamDefault$/, 'default.type'],
  [/^Invalid(Class)?Constant(Type|AssignmentValue)$/, 'constant.*'],
  [/^CircularReference$/, 'constant.circular class.invalidParent'],
  [/^ContinueOutsideLoop$/, 'jump.invalid'],
  [/^ParseError$/, `${INVALID_CODE} ${DECLARATION}`],
  [/^InvalidScope$/, `variable.* ${CLASS_USE}`],
  [/Instantiation$|^(InvalidStringClass|InvalidClass|ParentNotFound)$/, CLASS_USE],
  [/^(Duplicate|Unimplemented|InvalidExtendClass|InvalidInterfaceImplementation|ReservedWord)/, DECLARATION],
];

const MAGO: Table = [
  [/^(non-existent|unknown)-(class|class-like|attribute-class|catch-type|use-import)$/, UNKNOWN_CLASS],
  [/^non-existent-function$/, 'function.notFound'],
  [/^non-existent-(class-)?constant$/, 'constant.notFound'],
  [/non-(existent|documented)-method$/, 'method.notFound'],
  [/non-(existent|documented)-property$/, UNKNOWN_PROPERTY],
  [/undefined-variable/, 'variable.*'],
  [/^too-(many|few)-arguments$/, 'argument.count'],
  [/^mixed-/, 'mixed.*'],
  [/^deprecated-/, 'deprecated.*'],
  [/^missing-(parameter|return|property|constant)-type$|^imprecise-type$/, 'missingType.*'],
  [/template/, 'generics.* missingType.*'],
  [/docblock/, 'phpdoc.*'],
  [/^match-not-exhaustive$/, 'match.unhandled'],
  [/^(redundant|impossible|paradoxical)-|^unreachable-|^match-arm-/, REDUNDANT],
  [/^(unevaluated-code|no-value|unused-statement|unused-(function|method)-call)$/, NO_EFFECT],
  [/^unused-|^write-only-property$/, 'unused.*'],
  [/^incompatible-|override/, 'override.*'],
  [/named-argument|pass-by-reference|^reference-constraint/, 'argument.*'],
  [/argument/, ARGUMENT],
  [/^missing-return-statement$/, 'return.missing'],
  [/return/, RETURN],
  [/yield|generator/, 'yield.*'],
  [/property-assignment-value$|^property-type-coercion$|^invalid-property-default/, PROPERTY_TYPE],
  [/method-access-on-null$|null-property-access$/, 'null.access'],
  [/method-access$/, `${METHOD_CALL} visibility.*`],
  [/^invalid-property-(read|write)$/, 'visibility.* readonly.modified property.notWritable'],
  [/property-access$/, PROPERTY_ACCESS],
  [/^(uninitialized-property|missing-constructor)$/, UNINITIALISED],
  [/^duplicate-array-key$/, 'array.duplicateKey'],
  [/array-(access|index|key|element|append)|destructuring/, OFFSET],
  [/operand$/, OPERAND],
  [/cast$|to-string-conversion$/, CAST],
  [/iterator$|iteration$/, 'foreach.* null.access'],
  [/callable$/, 'callable.* null.access'],
  [/clone/, 'clone.*'],
  [/^invalid-throw$/, 'throw.*'],
  [/catch/, 'catch.*'],
  [/enum/, 'enum.* declaration.*'],
  [/attribute/, 'attribute.*'],
  [/instantiation$|outside-class-scope$/, CLASS_USE],
  [/^invalid-(break|continue)$/, 'jump.invalid'],
  [/^semantics$/, `${DECLARATION} ${INVALID_CODE}`],
  [/^(unimplemented-|invalid-(extend|implement|trait)|extend-final)/, DECLARATION],
];

export const PEER_TABLES: Readonly<Record<Peer, Table>> = { phpstan: PHPSTAN, psalm: PSALM, mago: MAGO };

/**
 * Our rules for a PHPStan identifier, a Psalm issue type or a Mago code, closest first; empty if there are none.
 * Each is a rule id, or the start of one followed by `*`.
 */
export function rulesForPeerCode(peer: Peer, code: string): readonly string[] {
  return PEER_TABLES[peer].find(([codes]) => codes.test(code))?.[1].split(' ') ?? [];
}

export function matchesRulePattern(pattern: string, rule: string): boolean {
  return pattern.endsWith('*') ? rule.startsWith(pattern.slice(0, -1)) : rule === pattern;
}
