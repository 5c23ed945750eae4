import { arrayType } from './arrays.js';
import { BOOL, FLOAT, INT, STRING } from './constants.js';
import { mapMembers } from './members.js';
import { objectType } from './objects.js';
import type { Type } from './type.js';

/** Replaces constants by their base types, in arrays too. Shapes keep their keys; ranges and string traits stay. */
export function generalize(type: Type): Type {
  return mapMembers(type, (member) => {
    switch (member.kind) {
      case 'bool':
        return BOOL;
      case 'int':
        return member.min === member.max ? INT : member;
      case 'float':
        return FLOAT;
      case 'string':
        return member.value === null ? member : STRING;
      case 'enumCase':
        return objectType(member.name);
      case 'array':
        return arrayType({
          ...member,
          entries: member.entries.map((entry) => ({ ...entry, type: generalize(entry.type) })),
          restKey: generalize(member.restKey),
          restValue: generalize(member.restValue),
        });
      default:
        return member;
    }
  });
}
