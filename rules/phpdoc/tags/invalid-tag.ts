import {
  defineRule,
  describeType,
  type DocReading,
  filterMembers,
  isFunctionLike,
  isMixed,
  NEVER,
  type ReadTag,
  relate,
  type RuleContext,
  someMember,
  type Type,
  upperBound,
} from '../../../src/plugin/index.js';
import { isObject, lacksAncestor } from '../../shared/faulty-part.js';
import { type DocOwner, isPrefixed, onDocs, tagRange } from '../docs.js';

export const phpdocInvalidTag = defineRule({
  id: 'phpdoc.invalidTag',
  level: 'standard',
  severity: 'error',
  summary: 'A tag cannot mean what it says where it stands.',
  explanation:
    'This covers `@param-out` for a parameter passed by value, an assertion that no value of the parameter can pass, `@throws` of what cannot be thrown, a `@mixin` that is no object, `@require-extends` or `@require-implements` of the wrong kind of class, and a second tool-specific tag for the same thing.',
  examples: {
    wrong: '/** @param-out int $count */\nfunction tally(?int $count): void {}',
    right: '/** @param-out int $count */\nfunction tally(?int &$count): void { $count = 1; }',
  },
  visit: onDocs((doc, node, context) => {
    for (const read of doc.tags) {
      const fault = faultOf(read, node, context) ?? repetitionOf(read, doc);
      if (fault)
        context.report(tagRange(doc, read.tag), `@${read.tag.written} ${fault}.`, {
          help: 'correct the tag, or remove it.',
        });
    }
  }),
});

function faultOf({ tag, type }: ReadTag, node: DocOwner, context: RuleContext): string | undefined {
  if (type === null) return undefined;
  switch (tag.kind) {
    case 'param-out': {
      const parameter = isFunctionLike(node)
        ? node.parameters.find(({ name }) => name.name === tag.variable)
        : undefined;
      return parameter?.byRef === false
        ? `is for references, and $${parameter.name.name} is passed by value`
        : undefined;
    }
    case 'assert': {
      const declared = context.scope.signature?.parameters.find(({ name }) => name === tag.variable);
      if (
        !declared ||
        declared.byRef ||
        declared.variadic ||
        tag.negated ||
        tag.path.length > 0 ||
        type.isOpen ||
        type === NEVER
      )
        return undefined;
      return isKnown(type, context) && isKnown(declared.type, context) && relate(type, declared.type) === 'no'
        ? `can never hold: $${declared.name} is ${describeType(declared.type)}, and so not ${describeType(type)}`
        : undefined;
    }
    case 'throws': {
      const wrong = filterMembers(
        type,
        (member) => isPlainClass(member, context) && lacksAncestor(member, 'Throwable', context),
      );
      return wrong === NEVER ? undefined : `names ${describeType(wrong)}, which is not Throwable`;
    }
    case 'mixin':
      return someMember(upperBound(type), (member) => isMixed(member) || isObject(member))
        ? undefined
        : `needs a class, not ${describeType(type)}`;
    case 'require-extends':
    case 'require-implements':
      return node.kind === 'ClassLike'
        ? requirementFault(tag.kind === 'require-extends' ? 'class' : 'interface', type, context)
        : undefined;
    default:
      return undefined;
  }
}

function isKnown(type: Type, { codebase }: RuleContext): boolean {
  return !someMember(
    type,
    (member) => member.kind === 'object' && codebase.findClass(member.name)?.hasUnknownAncestor !== false,
  );
}

/** Exception interfaces often leave `Throwable` unsaid. */
function isPlainClass(type: Type, { codebase }: RuleContext): boolean {
  return type.kind === 'object' && codebase.findClass(type.name)?.classKind === 'class';
}

function requirementFault(
  wanted: 'class' | 'interface',
  type: Type,
  { codebase, scope }: RuleContext,
): string | undefined {
  const own = scope.class?.classKind;
  if (own === 'class' || own === 'enum') return 'belongs on a trait or an interface';
  if (type.kind !== 'object')
    return type.kind === 'union' ? undefined : `needs a named ${wanted}, not ${describeType(type)}`;
  const required = codebase.findClass(type.name);
  if (required && required.classKind !== wanted) return `names ${required.name}, which is no ${wanted}`;
  return required?.isFinal ? `names ${required.name}, which is final` : undefined;
}

function repetitionOf({ tag }: ReadTag, doc: DocReading): string | undefined {
  if (
    tag.kind !== 'template' &&
    !(isPrefixed(tag) && (tag.kind === 'param' || tag.kind === 'return' || tag.kind === 'type'))
  )
    return undefined;
  const subjectOf = (each: ReadTag['tag']): string =>
    'variable' in each ? `$${each.variable ?? ''}` : 'name' in each ? each.name : 'the result';
  const first = doc.tags.find((other) => other.tag.written === tag.written && subjectOf(other.tag) === subjectOf(tag));
  return first?.tag === tag ? undefined : `is given twice for ${subjectOf(tag)}`;
}
