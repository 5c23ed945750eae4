import { defineRule } from '../../../src/plugin/index.js';
import { fieldPairOf } from '../contract/equality.js';
import { type HashFault, onHashContracts } from '../contract/hashing.js';
import type { Write } from '../contract/path.js';
import { fieldsOf, isApplication, isOwnField, partsOf, type Term } from '../contract/term.js';
import { writesAround } from '../contract/writers.js';

/** The differences that an equality method may overlook, and the operations that erase each. */
const LENIENCIES = [
  {
    ignores: 'the case of',
    by: /^((mb_)?strto(lower|upper)|mb_convert_case|str(nat)?casecmp)$/,
    cure: 'in lower case',
  },
  { ignores: 'the padding of', by: /^(mb_)?[lr]?trim$/, cure: 'trimmed' },
  {
    ignores: 'small differences in',
    by: /^(tolerance|round|floor|ceil)$/,
    cure: 'rounded as it is compared, or not at all',
  },
  { ignores: 'the sign of', by: /^abs$/, cure: 'without its sign' },
  { ignores: 'the order of', by: /^[ak]?r?sort$/, cure: 'sorted' },
];

/** Operations whose result nearly always changes with their input. */
const KEEPS_DIFFERENCES =
  /^(\.|\[\]=?|\(string\)|crc32|md5|sha1|hash|serialize|json_encode|implode|join|strval|[+*^])$/;

export const hashStricterThanEquals = defineRule({
  id: 'hash.stricterThanEquals',
  level: 'standard',
  severity: 'error',
  summary: 'A hash keeps a difference that the equality method overlooks.',
  explanation:
    'If equality ignores case, padding, sign, order or small differences, the hash must ignore them too. Otherwise equal objects get different hashes.',
  examples: {
    wrong:
      'final class Host { public function __construct(public readonly string $name) {} public function equals(self $other): bool { return strtolower($this->name) === strtolower($other->name); } public function hash(): string { return $this->name; } }',
    right:
      'final class Host { public function __construct(public readonly string $name) {} public function equals(self $other): bool { return strtolower($this->name) === strtolower($other->name); } public function hash(): string { return strtolower($this->name); } }',
  },
  visit: onHashContracts(({ owner, method, terms, equality }, context) => {
    if (!equality) return [];
    const equals = `${equality.method.name}()`;
    const pairs = equality.peerRoutes
      .flat()
      .flatMap(({ match, holds }) => (holds && match && fieldPairOf(match)) || []);
    const faults: HashFault[] = [];
    for (const { ignores, by, cure } of LENIENCIES) {
      const keeps = (name: string): boolean =>
        KEEPS_DIFFERENCES.test(name) || LENIENCIES.slice(0, 2).some((other) => other.by !== by && other.by.test(name));
      for (const { name, at } of terms.flatMap((term) => fieldsReached(term, keeps))) {
        const ofField = pairs.filter(({ mine, theirs }) => mine === name && theirs === name);
        if (!ofField.every(({ through }) => through.some((step) => by.test(step)))) continue;
        const writes = writesAround(name, owner, context).flatMap((each) => each ?? []);
        const stored = writes.filter(({ field }) => field === name).map(({ value }) => value);
        if (partsOf(...stored).some((part) => isApplication(part, by))) continue;
        // Equality may read a normalised copy that is kept in another field.
        const isCopy = ({ field, value }: Write): boolean =>
          pairs.some(({ mine }) => mine === field) &&
          isApplication(value, by) &&
          value.operands.some(
            (source) => (isOwnField(source) && source.name === name) || stored.some(({ key }) => key === source.key),
          );
        if (ofField.length === 0 && (fieldsOf(equality.result).has(name) || !writes.some(isCopy))) continue;
        faults.push({
          cause: name,
          at,
          message: `${equals} ignores ${ignores} $${name}, but ${method.name}() does not: equal objects get different hashes.`,
          help: `hash $${name} ${cure}.`,
        });
      }
    }
    const inOrder = terms.flatMap((term) =>
      fieldsReached(term, (name) => KEEPS_DIFFERENCES.test(name) && !/^[+*^]$/.test(name)),
    );
    const swapped = pairs.find(
      ({ mine, theirs }) =>
        mine !== theirs &&
        pairs.some((pair) => pair.mine === theirs && pair.theirs === mine) &&
        inOrder.some(({ name }) => name === mine),
    );
    const read = inOrder.find(({ name }) => name === swapped?.mine);
    if (swapped && read) {
      faults.push({
        cause: swapped.mine,
        at: read.at,
        message: `${equals} accepts $${swapped.mine} and $${swapped.theirs} in either order, but ${method.name}() depends on their order.`,
        help: 'sort the two before you hash them.',
      });
    }
    return faults;
  }),
});

/** The fields that flow into the term through the given operations alone. */
function fieldsReached(term: Term, passes: (operation: string) => boolean): Term[] {
  if (isOwnField(term)) return [term];
  const isNullTest = term.kind === 'choice' && isApplication(term.operands[0] ?? term, 'isset');
  const operands = isNullTest
    ? term.operands.slice(1)
    : term.kind === 'apply' && passes(term.name)
      ? term.operands
      : [];
  return operands.flatMap((operand) => fieldsReached(operand, passes));
}
