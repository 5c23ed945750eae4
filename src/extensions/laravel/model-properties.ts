// A model's accessors and relations. Its columns are in the database, so any other property stays open.
import {
  type ClassInfo,
  type Codebase,
  lenient,
  magicProperty,
  type MemberExtension,
  type MethodInfo,
  MIXED,
  NULL,
  type Type,
  typeArgument,
  union,
  UNKNOWN,
} from '../../plugin/index.js';
import { chainOf, instanceOf, returnedExpression, soleClass, writtenClassName } from '../framework.js';
import { collectionOf, ELOQUENT, MODEL, modelOf, RELATION } from './eloquent-types.js';

const ATTRIBUTE = `${ELOQUENT}\\Casts\\Attribute`;
/** These match a relation's class and the method that makes it alike. */
const TO_MANY = /(?:^|\\)(hasMany(Through)?|belongsToMany|morph(To|edBy)?Many)$/i;
const TO_ONE = /(?:^|\\)(hasOne(Through)?|belongsTo|morphOne)$/i;

function accessorType(model: ClassInfo, name: string): Type | undefined {
  const joined = name.replaceAll('_', '');
  const getter = model.findMethod(`get${joined}Attribute`);
  if (getter) return getter.returns.type;
  const declared = model.findMethod(joined)?.returns.type;
  return declared && typeArgument(declared, ATTRIBUTE, 0);
}

/** Whether a row must have its related row is in the schema, so null is possible and not insisted on. */
function related(codebase: Codebase, kind: string, model: Type): Type | undefined {
  if (TO_MANY.test(kind)) return collectionOf(codebase, model);
  return TO_ONE.test(kind) ? lenient(union(model, NULL)) : undefined;
}

/** From the declared `HasMany<Post>`, or else from `return $this->hasMany(Post::class)`. */
function relationType(codebase: Codebase, method: MethodInfo): Type | undefined {
  const declared = soleClass(codebase, method.returns.type);
  const declaredModel = declared?.isSubclassOf(RELATION) ? modelOf(codebase, method.returns.type) : UNKNOWN;
  if (declared && declaredModel !== UNKNOWN) return related(codebase, declared.name, declaredModel);
  const chain = [...chainOf(returnedExpression(codebase, method))];
  const first = chain.at(-1);
  if (first?.node.object.kind !== 'Variable' || first.node.object.name !== 'this') return undefined;
  const model = instanceOf(codebase, writtenClassName(first.node.args[0]?.value, method.owner)) ?? UNKNOWN;
  return related(codebase, chain.some(({ name }) => name === 'one') ? 'hasOne' : first.name, model);
}

export const modelProperties: MemberExtension = {
  property({ class: model, codebase, name }) {
    if (!model.isSubclassOf(MODEL)) return undefined;
    const method = model.findMethod(name);
    const type =
      accessorType(model, name) ?? (method && method.owner.name !== MODEL ? relationType(codebase, method) : undefined);
    return type && magicProperty(model, name, type, MIXED);
  },
};
