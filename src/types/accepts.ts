// The forgiving relation behind diagnostics. isSubtype asks what is proved; this asks what is worth reporting.
import { arrayOf, entryAt, findEntry, isSealed, keyType } from './arrays.js';
import { ancestorArguments, classNamedBy, isInstanceOf, isNamed, isPartlyUnknown, propertyOf } from './classes.js';
import { ARRAY_KEY, FLOAT, MIXED, NEVER, NULL, OBJECT, UNKNOWN, VOID } from './constants.js';
import { generalize } from './generalize.js';
import { hierarchy } from './hierarchy.js';
import { instantiate } from './infer-templates.js';
import { intersect, relate } from './intersect.js';
import { iterableKey, iterableValue } from './iteration.js';
import { membersOfKind, unanimous } from './members.js';
import { collapseArrays } from './merge-arrays.js';
import { memoisePair } from './memo.js';
import { isSameTemplate, objectType } from './objects.js';
import { isSingleValue, upperBound } from './query.js';
import { stringWith } from './scalars.js';
import { parameterAt, signatureOf } from './signatures.js';
import { isSubtype } from './subtype.js';
import {
  StringTrait,
  type Answer,
  type ArrayType,
  type CallableSignature,
  type CallableType,
  type ObjectShapeType,
  type ObjectType,
  type StringType,
  type Type,
  type Variance,
} from './type.js';

function worst(answers: readonly Answer[]): Answer {
  return answers.includes('no') ? 'no' : answers.includes('maybe') ? 'maybe' : 'yes';
}

function best(answers: readonly Answer[]): Answer {
  return answers.includes('yes') ? 'yes' : answers.includes('maybe') ? 'maybe' : 'no';
}

function atLeastMaybe(answer: Answer): Answer {
  return answer === 'no' ? 'maybe' : answer;
}

function acceptsString(expected: StringType, given: StringType): Answer {
  if (expected.classOf === null || expected.value !== null) return relate(given, expected);
  const named = classNamedBy(given);
  const traits = relate(given, stringWith(expected.traits));
  if (named !== undefined) return worst([traits, named === OBJECT ? 'yes' : accepts(expected.classOf, named)]);
  // A constant may be `Missing::class`, which is reported where it is written.
  return given.value !== null && given.value.includes('\\') ? traits : relate(given, expected);
}

function acceptsArray(expected: ArrayType, given: ArrayType): Answer {
  const isUndescribed = given.restKey === ARRAY_KEY && (given.restValue === MIXED || given.restValue === UNKNOWN);
  const answers: Answer[] = [];
  if (expected.nonEmpty && !given.nonEmpty && !isUndescribed)
    answers.push(isSealed(given) && given.entries.length === 0 ? 'no' : 'maybe');
  if (isSealed(expected) && expected.entries.length === 0)
    return isUndescribed && !given.nonEmpty ? 'yes' : relate(given, expected);
  if (expected.isList && !isSealed(expected) && !given.isList && !isUndescribed) {
    answers.push(isSealed(given) && given.entries.every((entry) => !entry.optional) ? 'no' : 'maybe');
  }
  expected.entries.forEach((wanted, index) => {
    const entry = entryAt(given, wanted.key, index);
    if (entry === undefined) return void answers.push(wanted.optional ? 'yes' : 'no');
    const answer = accepts(wanted.type, entry.type);
    answers.push(wanted.optional && entry.optional ? atLeastMaybe(answer) : answer);
    if (entry.optional && !wanted.optional && !isUndescribed) answers.push('maybe');
  });
  if (isSealed(expected)) return worst(answers);
  given.entries.forEach((entry, index) => {
    if (findEntry(expected, entry.key, index) !== undefined) return;
    const answer = worst([accepts(expected.restKey, keyType(entry.key)), accepts(expected.restValue, entry.type)]);
    answers.push(entry.optional ? atLeastMaybe(answer) : answer);
  });
  if (!isSealed(given))
    answers.push(
      expected.isList && given.restKey === ARRAY_KEY ? 'yes' : accepts(expected.restKey, given.restKey),
      accepts(expected.restValue, given.restValue),
    );
  return worst(answers);
}

function acceptsArgument(expected: Type, given: Type, variance: Variance): Answer {
  if (variance === 'contravariant') return accepts(given, expected);
  const answer = accepts(expected, given);
  if (variance === 'covariant' || answer === 'no' || given === NEVER) return answer;
  // `new Box(1)` is a Box<int> as much as a Box<1>, and `new Box([])` a Box<list<int>>.
  if (answer === 'yes')
    return generalize(given) !== given || given.kind === 'array' || given === NULL || accepts(given, expected) === 'yes'
      ? 'yes'
      : 'maybe';
  return generalize(expected) === given ? 'yes' : answer;
}

function acceptsObject(expected: ObjectType, given: Type): Answer {
  const facts = hierarchy().findClass(expected.name);
  if (facts === undefined) return 'yes';
  if (!isNamed(given)) return relate(given, expected);
  if (isPartlyUnknown(given) && !isInstanceOf(given.name, expected.name)) return 'yes';
  const givenFacts = hierarchy().findClass(given.name);
  if (facts.classKind === 'trait' || (facts.name === 'Stringable' && givenFacts?.hasMethod('__toString'))) return 'yes';
  if (!isInstanceOf(given.name, expected.name)) return relate(given, expected);
  const isLateEnough =
    expected.late === null ||
    (given.kind === 'object' && given.late !== null) ||
    givenFacts?.isFinal ||
    givenFacts?.classKind === 'enum';
  const args = expected.args.length > 0 ? ancestorArguments(given, expected.name) : undefined;
  const isRaw = given.kind !== 'object' || given.args.length === 0;
  const answers = expected.args.map((wanted, index) => {
    const arg = args?.[index];
    return arg === undefined || (isRaw && arg.isOpen)
      ? 'yes'
      : acceptsArgument(wanted, arg, facts.templates[index]?.variance ?? 'covariant');
  });
  return worst([isLateEnough ? 'yes' : 'maybe', ...answers]);
}

function acceptsShape(expected: ObjectShapeType, given: Type): Answer {
  if (isPartlyUnknown(given)) return 'yes';
  if (given.kind !== 'objectShape' && !isNamed(given)) return relate(given, expected);
  const isDynamic = given === OBJECT || (isNamed(given) && given.name === 'stdClass');
  return worst(
    expected.properties.map((wanted) => {
      const property = propertyOf(given, wanted.name);
      if (property === undefined) return wanted.optional ? 'yes' : isDynamic ? 'maybe' : 'no';
      return worst([accepts(wanted.type, property.type), property.optional && !wanted.optional ? 'maybe' : 'yes']);
    }),
  );
}

function acceptsSignature(expected: CallableSignature, generic: CallableSignature): Answer {
  const given = instantiate(generic, (index) => parameterAt(expected, index)?.type);
  const answers = given.parameters.map((taken, index): Answer => {
    const passed = parameterAt(expected, index);
    if (passed === undefined) return taken.optional || taken.variadic ? 'yes' : 'no';

    return accepts(taken.type, passed.type);
  });
  return worst([...answers, expected.returns === VOID ? 'yes' : accepts(expected.returns, given.returns)]);
}

function acceptsCallable(expected: CallableType, given: Type): Answer {
  if (expected.isClosure && given.kind !== 'callable')
    return isNamed(given) && hierarchy().findClass(given.name) === undefined ? 'yes' : relate(given, expected);
  const signature = signatureOf(given);
  if (signature === undefined && given.kind !== 'callable') {
    if (isPartlyUnknown(given) || (given.kind === 'string' && given.traits & StringTrait.Callable)) return 'yes';
    return relate(given, expected);
  }
  const form = expected.isClosure && given.kind === 'callable' && !given.isClosure ? 'maybe' : 'yes';
  return signature === undefined || expected.signature === null
    ? form
    : worst([form, acceptsSignature(expected.signature, signature)]);
}

function acceptsMember(expected: Type, given: Type): Answer {
  switch (expected.kind) {
    case 'void':
      return given === NULL ? 'yes' : 'no';
    case 'float':
      return given.kind === 'int' ? (expected === FLOAT ? 'yes' : 'maybe') : relate(given, expected);
    case 'string':
      return given.kind === 'string' ? acceptsString(expected, given) : relate(given, expected);
    case 'array':
      return given.kind === 'array' ? acceptsArray(expected, given) : relate(given, expected);
    case 'object':
      return given.kind === 'array' ||
        given.kind === 'null' ||
        given.kind === 'bool' ||
        given.kind === 'int' ||
        given.kind === 'float' ||
        given.kind === 'string'
        ? hierarchy().findClass(expected.name) === undefined
          ? 'yes'
          : 'no'
        : acceptsObject(expected, given);
    case 'enumCase':
      return isPartlyUnknown(given) ? 'yes' : relate(given, expected);
    case 'objectShape':
      return acceptsShape(expected, given);
    case 'callable':
      return acceptsCallable(expected, given);
    case 'resource':
      return given.kind === 'resource' && given.state === null ? 'yes' : relate(given, expected);
    case 'iterable':
      if (
        given.kind !== 'array' &&
        given.kind !== 'iterable' &&
        !(isNamed(given) && isInstanceOf(given.name, 'Traversable'))
      ) {
        return isPartlyUnknown(given) ? 'yes' : relate(given, expected);
      }
      return worst([accepts(expected.key, iterableKey(given)), accepts(expected.value, iterableValue(given))]);
    default:
      return relate(given, expected);
  }
}

/** No constant is a key, or a value, of every array that a template may stand for. */
function isPartOfTemplate(type: Type): boolean {
  if (type.kind !== 'derived' || (type.operation !== 'keyOf' && type.operation !== 'valueOf')) return false;
  const [subject] = type.operands;
  return subject?.kind === 'template' && subject.bound.kind === 'array' && subject.bound.entries.length === 0;
}

function computeAccepts(expected: Type, given: Type): Answer {
  if (isSubtype(given, expected)) return 'yes';
  if (given === VOID) return accepts(expected, NULL);
  if (given.kind === 'union') {
    const ask = (member: Type): Answer => accepts(expected, member);
    return given.lenient ? best(given.members.map(ask)) : unanimous(given.members, ask);
  }
  if (given.kind === 'template' && isSameTemplate(given, expected)) return 'yes';
  if (given.kind === 'derived' || given.kind === 'parameter') return accepts(expected, upperBound(given));
  // Two templates of one declaration are told apart on purpose, even if neither has a bound.
  if (
    given.kind === 'template' &&
    expected.kind === 'template' &&
    given.owner === expected.owner &&
    given.bound === MIXED
  )
    return 'maybe';
  if (given.kind === 'template') {
    const viaBound = accepts(expected, given.bound);
    return expected.kind === 'union'
      ? best([viaBound, ...expected.members.map((member) => accepts(member, given))])
      : viaBound;
  }
  switch (expected.kind) {
    case 'union': {
      const answer = best(expected.members.map((member) => accepts(member, given)));
      if (answer !== 'yes' && given.kind === 'array') {
        // Old docs write `Foo[]|Bar[]` for an array that mixes the two.
        const general = membersOfKind(expected, 'array').filter((array) => !isSealed(array));
        return general.length > 1 ? best([answer, accepts(collapseArrays(general), given)]) : answer;
      }
      if (answer === 'yes' || given.kind !== 'iterable') return answer;
      const parts = [
        arrayOf(intersect(given.key, ARRAY_KEY), given.value),
        objectType('Traversable', [given.key, given.value]),
      ];
      return unanimous(parts, (part) => accepts(expected, part));
    }
    case 'intersection':
      return worst(expected.members.map((side) => accepts(side, given)));
    case 'derived':
    case 'parameter': {
      const answer = accepts(upperBound(expected), given);
      return answer === 'yes' && isPartOfTemplate(expected) && isSingleValue(given) && given !== NULL
        ? 'maybe'
        : answer;
    }
    case 'template':
      return isPartlyUnknown(given) ? 'yes' : worst(['maybe', accepts(expected.bound, given)]);
  }
  if (given.kind === 'intersection') return best(given.members.map((side) => accepts(expected, side)));
  // A name that cannot be found may have been meant as an alias of any type.
  return given.kind === 'object' && hierarchy().findClass(given.name) === undefined
    ? 'yes'
    : acceptsMember(expected, given);
}

const memoisedAccepts = memoisePair(computeAccepts);

/** 'yes' when there is nothing to report, 'maybe' when only some values of `given` fit, 'no' when none does. */
export function accepts(expected: Type, given: Type): Answer {
  if (expected === given || expected === MIXED || expected === UNKNOWN || given === MIXED || given === UNKNOWN)
    return 'yes';
  return memoisedAccepts(expected, given);
}
