// The types that go with a model: its builder and its collection.
import { type Codebase, INT, objectType, type Type, typeArgument, UNKNOWN, upperBound } from '../../plugin/index.js';
import { soleClass } from '../framework.js';

export const ELOQUENT = 'Illuminate\\Database\\Eloquent';
export const MODEL = `${ELOQUENT}\\Model`;
export const BUILDER = `${ELOQUENT}\\Builder`;
export const RELATION = `${ELOQUENT}\\Relations\\Relation`;
const COLLECTION = `${ELOQUENT}\\Collection`;

/** The model that a model, builder or relation queries. Plain `Model` stands for one that the code knows and we do not. */
export function modelOf(codebase: Codebase, source: Type | undefined): Type {
  if (source === undefined) return UNKNOWN;
  const model = soleClass(codebase, source)?.isSubclassOf(MODEL)
    ? source
    : (typeArgument(source, BUILDER, 0) ?? typeArgument(source, RELATION, 0) ?? UNKNOWN);
  if (model.kind !== 'object') return model.kind === 'mixed' ? UNKNOWN : model;
  if (model.late === 'this') return objectType(model.name, model.args, 'static');
  return model.name === MODEL && model.late === null ? UNKNOWN : model;
}

/** The subclass of `base` that the model's own factory method declares, or else `base`. */
function companion(codebase: Codebase, model: Type, factory: string, base: string, args: readonly Type[]): Type {
  const declared = soleClass(codebase, soleClass(codebase, upperBound(model))?.findMethod(factory)?.returns.type);
  const info = declared?.isSubclassOf(base) ? declared : codebase.findClass(base);
  return objectType(info?.name ?? base, info?.templates.length === args.length ? args : []);
}

export function builderOf(codebase: Codebase, model: Type): Type {
  return companion(codebase, model, 'newEloquentBuilder', BUILDER, [model]);
}

export function collectionOf(codebase: Codebase, model: Type): Type {
  return companion(codebase, model, 'newCollection', COLLECTION, [INT, model]);
}
