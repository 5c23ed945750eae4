// A class's pair of equality and hash methods.
import type { ClassInfo, MethodInfo, Range, ReportOptions, RuleContext, Visitors } from '../../../src/plugin/index.js';
import { equalsMethodOf, hashMethodOf, isDsKey } from '../names.js';
import { type Equality, equalityOf } from './equality.js';
import { perFile } from './per-file.js';
import { computedBy, summarise } from './summary.js';
import { fieldsOf, isApplication, isOwnField, partsOf, type Term, wholeObjectUses } from './term.js';

export interface Hashing {
  readonly owner: ClassInfo;
  readonly method: MethodInfo;
  /** The result, and the values that it memoises. */
  readonly terms: readonly Term[];
  /** The fields that the hash depends on, each with the place where it is first read. */
  readonly state: ReadonlyMap<string, Range>;
  /** Undefined where the equality method cannot be followed. */
  readonly equality: Equality | undefined;
}

const SECRET_OR_FILE_DIGEST = /^(password_hash|crypt|hash_(hmac|pbkdf2)|sodium_\w+|\w+_file|file_get_contents)$/;
const DIGEST = /^(md5|sha1|hash|hash_final)$/;
const DIGEST_FIELD = /hash|digest|checksum/i;
const READS_EVERY_FIELD = /^(serialize|get_object_vars|var_export|\(array\))$/;

/** Undefined for a class that has no hash contract. */
export const hashingOf = perFile((owner: ClassInfo, context): Hashing | undefined => {
  const method = hashMethodOf(owner, context);
  const equals = method && equalsMethodOf(owner, context);
  const summary = method && equals && summarise(method, owner, false, context);
  if (!method || !equals || !summary) return undefined;
  const terms = computedBy(summary);
  const state = new Map<string, Range>();
  for (const field of partsOf(...terms).filter(isOwnField)) if (!state.has(field.name)) state.set(field.name, field.at);
  const whole = wholeObjectUses(...terms).find((use) => isApplication(use, READS_EVERY_FIELD));
  if (whole && !owner.hasMethod('__serialize') && !owner.hasMethod('__sleep') && !owner.isSubclassOf('Serializable')) {
    for (const { name, isStatic, isMagic } of owner.properties()) if (!isStatic && !isMagic) state.set(name, whole.at);
  }
  for (const { field } of summary.writes) state.delete(field);
  const hashing = { owner, method, terms, state, equality: equalityOf(equals, owner, context) };
  return isDsKey(owner) || !isDigest(hashing) ? hashing : undefined;
});

/** A method called `hash` may as well give a password hash, or the checksum of some content. */
function isDigest({ method, terms, state, equality }: Hashing): boolean {
  const parts = partsOf(...terms);
  if (parts.some((part) => isApplication(part, SECRET_OR_FILE_DIGEST))) return true;
  if (method.name.toLowerCase() !== 'hash') return false;
  const compared = equality ? fieldsOf(...computedBy(equality)) : new Set();
  const fields = [...state.keys()];
  if (fields.length === 0 || fields.some((field) => compared.has(field))) return false;
  return parts.some((part) => isApplication(part, DIGEST)) || fields.some((field) => DIGEST_FIELD.test(field));
}

export interface HashFault extends ReportOptions {
  /** The field or function at fault. */
  readonly cause: string;
  readonly at: Range;
  readonly message: string;
}

/** A fault is reported inside the hash method, or else at the name of the first class that has it. */
export function onHashContracts(faultsOf: (hashing: Hashing, context: RuleContext) => HashFault[]): Visitors {
  return {
    ClassLike(node, context): void {
      const owner = context.scope.class;
      const hashing = owner && node.classKind === 'class' ? hashingOf(owner, context) : undefined;
      if (!owner || !hashing) return;
      const faults = faultsOf(hashing, context);
      const isDeclaredHere = hashing.method.owner === owner && hashing.method.trait === null;
      const ofParent =
        faults.length > 0 && !isDeclaredHere && owner.parent ? hashingOf(owner.parent, context) : undefined;
      const inherited = ofParent ? faultsOf(ofParent, context).map(({ cause }) => cause) : [];
      for (const { cause, at, message, ...options } of faults) {
        const place = isDeclaredHere ? at : (node.name ?? node.parent ?? node.interfaces[0]);
        if (place && !inherited.includes(cause)) context.report(place, message, options);
      }
    },
  };
}
