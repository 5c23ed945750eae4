import { accepts } from './accepts.js';
import { MIXED, NEVER, UNKNOWN } from './constants.js';
import { intersect } from './intersect.js';
import { mapType } from './map-type.js';
import { isLenient, mapMembers } from './members.js';
import { objectType } from './objects.js';
import { isMixed } from './query.js';
import type { ObjectType, TemplateType, Type } from './type.js';
import { lenient } from './union.js';

/** Keyed by templateKey, or by `$name` for a parameter reference. */
export type Bindings = ReadonlyMap<string, Type>;

const keys = new Map<TemplateType, string>();

export function templateKey(template: TemplateType): string {
  let key = keys.get(template);
  if (key === undefined) keys.set(template, (key = `${template.owner} ${template.name}`));
  return key;
}

/** A binding that breaks the bound gives way to it, so that the argument is reported against the bound. */
function withinBound(binding: Type, bound: Type): Type {
  if (bound === MIXED || binding === UNKNOWN) return binding;
  if (binding === MIXED) return bound;
  if (!isMixed(binding) && accepts(bound, binding) === 'yes') return binding;
  const meet = intersect(binding, bound);
  return meet === NEVER ? bound : meet;
}

function lateBound(type: ObjectType, staticType: Type, args: readonly Type[]): Type {
  return mapMembers(staticType, (member) => {
    if (member.kind !== 'object') return member;
    // `static` is another instance of the same class, and `static<U>` one with other arguments.
    const late = member.late === 'this' ? type.late : member.late;
    const ownArgs =
      args.length > 0 && type.late === 'static' && (member.name === type.name || member.args.length === args.length)
        ? args
        : member.args;
    return objectType(member.name, ownArgs, late);
  });
}

/** Unbound templates stay. `static` and `$this` become `staticType`, if it is given. */
export function substitute(type: Type, bindings: Bindings, staticType?: Type): Type {
  if (!type.isOpen || (bindings.size === 0 && staticType === undefined)) return type;
  const visit = (part: Type): Type => {
    if (!part.isOpen) return part;
    switch (part.kind) {
      case 'template': {
        const binding = bindings.get(templateKey(part));
        return binding === undefined ? mapType(part, visit) : withinBound(binding, visit(part.bound));
      }
      case 'parameter':
        return bindings.get(`$${part.name}`) ?? part;
      case 'object':
        return part.late !== null && staticType !== undefined
          ? lateBound(part, staticType, part.args.map(visit))
          : mapType(part, visit);
      case 'union': {
        // `TKey|null` must not turn a lenient key into a strict one.
        let hasLenientMember = false;
        const result = mapMembers(part, (member) => {
          const bound = visit(member);
          hasLenientMember ||= isLenient(bound);
          return bound;
        });
        return hasLenientMember ? lenient(result) : result;
      }
      default:
        return mapType(part, visit);
    }
  };
  return visit(type);
}
