import {
  closestName,
  defineRule,
  describeType,
  type Expression,
  hasOffset,
  intLiteral,
  intValue,
  type Level,
  membersOf,
  NEVER,
  type Range,
  type RuleContext,
  someMember,
  stringValue,
  toArrayKey,
  type Type,
  upperBound,
} from '../../src/plugin/index.js';
import { oncePerBody } from '../shared/once-per-body.js';

const isFirstReport = oncePerBody();

export const offsetNotFound = defineRule({
  id: 'offset.notFound',
  level: 'basic',
  severity: 'error',
  summary: 'A key is read that the array does not have or, from `standard`, that its shape marks as optional.',
  explanation: 'PHP warns and gives null. Keys of a general `array<K, V>` are not known, so they are never reported.',
  examples: {
    wrong: "$server = ['host' => 'localhost'];\necho $server['hots'];",
    right: "$server = ['host' => 'localhost'];\necho $server['host'];",
  },
  visit: {
    OffsetAccess(node, context): void {
      const presence = context.presenceOf(node);
      if (node.offset === null || (presence !== 'absent' && presence !== 'maybe')) return;
      const access = context.accessOf(node);
      if (access === 'read' || access === 'update')
        check(node.offset, context.typeOf(node.base), context.typeOf(node.offset), context);
    },
    ListPattern(node, context): void {
      const source = context.writtenType(node);
      const parent = context.parentOf(node);
      if (source === undefined || (parent?.kind === 'Assign' && isSilenced(parent, context))) return;
      node.items.forEach((item, position) => {
        if (item && !item.byRef)
          check(item.key ?? item, source, item.key ? context.typeOf(item.key) : intLiteral(position), context);
      });
    },
  },
});

function isSilenced(node: Expression, context: RuleContext): boolean {
  return context.parentOf(node)?.kind === 'Silence';
}

function check(range: Range, container: Type, offset: Type, context: RuleContext): void {
  const key = toArrayKey(offset);
  const level = levelOfFault(upperBound(container), key);
  if (level === undefined || !isFirstReport(`${container.hash} ${key.hash}`, context)) return;
  const name = stringValue(key);
  const keys = membersOf(container).flatMap((member) =>
    member.kind === 'array' ? member.entries.map((entry) => String(entry.key)) : [],
  );
  const closest = name === undefined || keys.includes(name) ? undefined : closestName(name, keys);
  context.report(
    range,
    `Key ${describeType(key)} ${level === 'basic' ? 'does not' : 'may not'} exist in ${describeType(container)}.`,
    {
      level,
      help: closest === undefined ? 'check it with isset(), or give a default with ??.' : `did you mean '${closest}'?`,
    },
  );
}

function levelOfFault(container: Type, key: Type): Level | undefined {
  const constant = intValue(key) ?? stringValue(key);
  const answers = membersOf(container).flatMap((member) => {
    if (member.kind === 'string')
      return typeof constant === 'string' ||
        (member.value !== null && constant !== undefined && member.value.at(Number(constant)) === undefined)
        ? 'no'
        : member.value !== null && constant !== undefined
          ? 'yes'
          : 'unknown';
    if (member.kind !== 'array') return [];
    const answer = hasOffset(member, key);
    // An entry that only a check has added to a general array is not a declared optional key.
    return answer === 'maybe' && (constant === undefined || member.restValue !== NEVER) ? 'unknown' : answer;
  });
  if (answers.length === 0 || key === NEVER || someMember(container, (member) => member.kind === 'object'))
    return undefined;
  if (answers.every((answer) => answer === 'no')) return 'basic';
  if (constant === undefined || answers.includes('unknown') || (container.kind === 'union' && container.lenient))
    return undefined;
  return answers.some((answer) => answer !== 'yes') ? 'standard' : undefined;
}
