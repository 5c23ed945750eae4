import type { Access } from '../cfg/index.js';
import type { ClassConstantInfo, PropertyInfo } from '../codebase/symbols.js';
import { recordedType } from '../infer/expressions/logic.js';
import type { BodyFacts, CallSite, Facts, MemberLookup, Presence, Reach } from '../infer/facts.js';
import type * as Ast from '../syntax/ast/index.js';
import { NEVER, type Type } from '../types/index.js';
import type { Inferred } from './context.js';

/** The read-only face of the facts. `factsAt` lets them be worked out on demand. */
export class InferredView implements Inferred {
  constructor(private readonly factsAt: (node: Ast.Node) => Facts) {}

  typeOf(node: Ast.Expression): Type {
    return recordedType(this.factsAt(node), node);
  }

  presenceOf(node: Ast.Expression): Presence {
    return this.factsAt(node).at(node).presence;
  }

  reachOf(node: Ast.Node): Reach {
    let first = node;
    while (first.kind === 'Not' || first.kind === 'Logical') first = first.kind === 'Not' ? first.operand : first.left;
    return this.factsAt(node).at(first).reach;
  }

  accessOf(node: Ast.Expression): Access {
    return this.factsAt(node).at(node).access;
  }

  writtenType(place: Ast.Expression): Type | undefined {
    return this.factsAt(place).at(place).written;
  }

  callSite(node: Ast.Call): CallSite | undefined {
    return this.factsAt(node).at(node).call;
  }

  propertyLookup(node: Ast.PropertyAccess | Ast.StaticPropertyAccess): MemberLookup<PropertyInfo> | undefined {
    return this.factsAt(node).at(node).property;
  }

  constantLookup(node: Ast.ClassConstantAccess): MemberLookup<ClassConstantInfo> | undefined {
    return this.factsAt(node).constants.get(node.id);
  }

  unmatchedType(node: Ast.Match | Ast.Switch): Type {
    return this.factsAt(node).unmatched.get(node.id) ?? NEVER;
  }

  caseSubject(test: Ast.Expression): Type | undefined {
    return this.factsAt(test).caseSubjects.get(test.id);
  }

  isOverloaded(node: Ast.Expression): boolean {
    return this.factsAt(node).overloaded.has(node.id);
  }

  bodyOf(node: Ast.FunctionLike | Ast.SourceFile): BodyFacts | undefined {
    return this.factsAt(node).bodies.get(node.id);
  }
}
