import type { Instruction } from '../cfg/index.js';
import { NEVER } from '../types/index.js';
import { assignTo, storeCondition, unset } from './expressions/assignments.js';
import { evaluate, mayThrow, transfersControl } from './expressions/evaluate.js';
import { endChain } from './expressions/nullsafe.js';
import { isReachable } from './facts.js';
import type { Solver } from './flow/solver.js';
import type { Frame } from './frame.js';
import { beginCases, recordUnmatched } from './narrowing/cases.js';
import { applyInlineVars } from './statements/inline-var.js';
import { bindCatch, bindShared } from './statements/bindings.js';
import { bindElement, writeBack } from './statements/foreach.js';

/** Applies one instruction to the frame's state. Gives false if control cannot go on. */
export function execute(frame: Frame, solver: Solver, instruction: Instruction): boolean {
  const { facts } = frame;
  switch (instruction.op) {
    case 'evaluate': {
      const { node, access } = instruction;
      const known = facts.edit(node);
      known.reach = frame.state.reach;
      known.access = access;
      const type = evaluate(frame, node, access);
      known.type = frame.annotatedType(node) ?? type;
      if (mayThrow(node)) solver.mayThrow();
      return type !== NEVER || !transfersControl(frame, node);
    }
    case 'statement':
      facts.edit(instruction.node).reach = frame.state.reach;
      applyInlineVars(frame, instruction.node);
      break;
    case 'endChain':
      endChain(frame, instruction.node);
      break;
    case 'storeTrue':
    case 'storeFalse':
      storeCondition(frame, instruction.node, instruction.op === 'storeTrue');
      break;
    case 'stored':
      facts.edit(instruction.node).reach = frame.state.reach;
      facts.edit(instruction.node).type = frame.typeOf(instruction.node.value);
      facts.edit(instruction.node.target).written = frame.typeOf(instruction.node.value);
      break;
    case 'compared': {
      const known = facts.edit(instruction.node);
      known.type = evaluate(frame, instruction.node, 'read');
      if (!isReachable(known.reach)) known.reach = frame.state.reach;
      break;
    }
    case 'coalesceStore':
      assignTo(frame, instruction.node.target, frame.typeOf(instruction.node.value));
      break;
    case 'subject':
      beginCases(frame, instruction.node);
      break;
    case 'unmatched':
      recordUnmatched(frame, instruction.node);
      break;
    case 'bindElement':
      bindElement(frame, instruction.node);
      break;
    case 'writeBack':
      writeBack(frame, instruction.node);
      break;
    case 'enterTry':
      solver.enterTry();
      break;
    case 'bindCatch':
      bindCatch(frame, instruction.node);
      break;
    case 'bindGlobal':
    case 'bindStatic':
      bindShared(frame, instruction.node, instruction.op === 'bindGlobal');
      break;
    case 'unset':
      unset(frame, instruction.node);
      break;
  }
  return true;
}
