import type { ClassDeclaration, Declaration, RoutineDeclaration } from './declarations.js';

/** The real declaration, with the stub's PHPDoc if it has one, and the attributes of both. */
export function overlayDoc<T extends Declaration>(real: T, stub: Declaration): T {
  return { ...real, doc: stub.doc ?? real.doc, attributes: [...real.attributes, ...stub.attributes] };
}

/** The stub may name the parameters differently. */
export function overlayRoutine(real: RoutineDeclaration, stub: RoutineDeclaration): RoutineDeclaration {
  const realNames = real.parameters.map(({ name }) => name);
  const stubNames = stub.doc?.parameterNames ?? stub.parameters.map(({ name }) => name);
  const parameterNames = realNames.map((name, index) => {
    const written = stubNames[index];
    return written === undefined || stubNames.includes(name) || realNames.includes(written) ? name : written;
  });
  return overlayDoc(real, { ...stub, doc: stub.doc && { ...stub.doc, parameterNames } });
}

function overlayMembers<T extends Declaration>(
  real: readonly T[],
  stubs: readonly T[],
  overlay: (real: T, stub: T) => T,
  fold: (name: string) => string = (name): string => name,
): readonly T[] {
  if (stubs.length === 0) return real;
  const members = new Map(real.map((member) => [fold(member.name), member]));
  for (const stub of stubs) {
    const member = members.get(fold(stub.name));
    members.set(fold(stub.name), member ? overlay(member, stub) : stub);
  }
  return [...members.values()];
}

/** Members that only the stub has are added. */
export function overlayClass(real: ClassDeclaration, stub: ClassDeclaration): ClassDeclaration {
  return {
    ...overlayDoc(real, stub),
    methods: overlayMembers(real.methods, stub.methods, overlayRoutine, (name) => name.toLowerCase()),
    properties: overlayMembers(real.properties, stub.properties, overlayDoc),
    constants: overlayMembers(real.constants, stub.constants, overlayDoc),
  };
}
