import {
  accepts,
  classNames,
  defineRule,
  describeType,
  filterMembers,
  isInstanceOf,
  membersOf,
  NEVER,
  relate,
  type RuleContext,
  someMember,
  type Type,
  upperBound,
  VOID,
} from '../../../src/plugin/index.js';
import { onDocumentedTypes } from './declared-places.js';

export const phpdocNativeMismatch = defineRule({
  id: 'phpdoc.nativeMismatch',
  level: 'standard',
  severity: 'error',
  summary: 'A PHPDoc type allows a value that the native type rules out.',
  explanation:
    'PHP enforces the native type, so the comment misleads its readers. It is an error where the two have nothing in common, and a warning where only a part of the PHPDoc type is impossible.',
  examples: {
    wrong: '/** @return string */\nfunction total(): int { return 1; }',
    right: '/** @return positive-int */\nfunction total(): int { return 1; }',
  },
  visit: onDocumentedTypes(({ nativeType, docType }, locate, context) => {
    if (nativeType === null || docType === null || docType === nativeType || nativeType === NEVER) return;
    const whole = upperBound(docType);
    const excluded = filterMembers(whole, (member) => isRuledOut(member, nativeType, context));
    const place = excluded === NEVER ? undefined : locate();
    if (place === undefined) return;
    // The null of a default is not the comment's.
    const isWhole = membersOf(whole).every((member) => member.kind === 'null' || membersOf(excluded).includes(member));
    const claim = excluded === whole ? `is ${describeType(docType)}` : `may be ${describeType(excluded)}`;
    context.report(
      place.range,
      `PHPDoc says that ${place.subject} ${claim}, but its native type is ${describeType(nativeType)}.`,
      {
        severity: isWhole && (excluded === whole || excluded.kind !== 'null') ? 'error' : 'warning',
        help: 'correct whichever of the two is out of date.',
      },
    );
  }),
});

function isRuledOut(member: Type, native: Type, { codebase }: RuleContext): boolean {
  if (member.kind === 'void' || member.kind === 'null')
    return (
      native !== VOID &&
      accepts(native, member) === 'no' &&
      !(member === VOID && someMember(native, (part) => part.kind === 'null' || part.kind === 'mixed'))
    );
  if (member.kind === 'mixed' || member.kind === 'unknown' || member.kind === 'derived') return false;
  if (native !== VOID && (relate(member, native) !== 'no' || accepts(native, member) !== 'no')) return false;
  // `Foo[]` is the old way to give the elements of a collection.
  if (
    member.kind === 'array' &&
    classNames(native).some((name) => isInstanceOf(name, 'Traversable') || isInstanceOf(name, 'ArrayAccess'))
  )
    return false;
  return [...classNames(member), ...classNames(native)].every((name) => {
    const info = codebase.findClass(name);
    return info !== undefined && !info.hasUnknownAncestor && info.classKind !== 'trait';
  });
}
