import {
  type Break,
  type Continue,
  defineRule,
  type Goto,
  type Label,
  type Node,
  type RuleContext,
} from '../../../src/plugin/index.js';
import { onFunctions } from '../../shared/functions.js';
import { type Fault, fault, repeats, reportFault } from '../fault.js';
import { enclosuresOf, isBreakable } from './enclosures.js';

/** The labels and gotos of each body, which can be matched only once all of it has been seen. */
const jumpsByBody = new WeakMap<Node, (Goto | Label)[]>();

export const invalidJump = defineRule({
  id: 'jump.invalid',
  level: 'basic',
  severity: 'error',
  summary: 'A `break`, `continue` or `goto` has nowhere to go, or may not go there.',
  explanation:
    '`break` and `continue` need as many loops or switches around them as they leave. `goto` needs one label of that name in the same function, and cannot enter a loop or switch. No jump enters or leaves a `finally` block. PHP refuses to compile the file.',
  examples: {
    wrong: 'function greet(string $name): void { if ($name === "") { break; } echo $name; }',
    right: 'function greet(string $name): void { if ($name === "") { return; } echo $name; }',
  },
  visit: {
    Break: checkDepth,
    Continue: checkDepth,
    Goto: note,
    Label: note,
    SourceFile: checkGotos,
    ...onFunctions(checkGotos),
  },
});

function checkDepth(node: Break | Continue, context: RuleContext): void {
  let levels = 0;
  let leavesFinally = false;
  for (const enclosure of enclosuresOf(node, context)) {
    if (!isBreakable(enclosure)) leavesFinally = true;
    else if (++levels === node.depth) break;
  }
  if (levels === node.depth && !leavesFinally) return;
  const word = node.kind.toLowerCase();
  if (levels === 0)
    context.report(node, `\`${word}\` is not inside a loop or switch.`, {
      help: 'use `return` to leave a function or file.',
    });
  else if (levels < node.depth)
    context.report(node, `\`${word} ${node.depth}\` leaves more loops and switches than the ${levels} around it.`, {
      help: 'lower the number.',
    });
  else context.report(node, `\`${word}\` cannot leave a finally block.`);
}

function note(node: Goto | Label, { scope, file }: RuleContext): void {
  const body = scope.function ?? file;
  const jumps = jumpsByBody.get(body);
  if (jumps) jumps.push(node);
  else jumpsByBody.set(body, [node]);
}

function checkGotos(body: Node, context: RuleContext): void {
  const jumps = jumpsByBody.get(body);
  if (!jumps) return;
  jumpsByBody.delete(body);
  const labels = jumps.filter((jump) => jump.kind === 'Label');
  for (const { name } of repeats(labels, (label) => label.name.name))
    context.report(name, `The label ${name.name} is declared twice.`, { help: 'rename one.' });
  for (const jump of jumps)
    if (jump.kind === 'Goto') reportFault(jump.label, gotoFault(jump, labels, context), context);
}

function gotoFault(jump: Goto, labels: readonly Label[], context: RuleContext): Fault | undefined {
  const label = labels.find(({ name }) => name.name === jump.label.name);
  if (!label) return fault(`There is no label ${jump.label.name} in the same function or file.`);
  const [from, to] = [enclosuresOf(jump, context), enclosuresOf(label, context)];
  const entered = to.find((enclosure) => !from.includes(enclosure));
  if (entered) return fault(`\`goto\` cannot enter a ${isBreakable(entered) ? 'loop or switch' : 'finally block'}.`);
  return from.some((enclosure) => !isBreakable(enclosure) && !to.includes(enclosure))
    ? fault('`goto` cannot leave a finally block.')
    : undefined;
}
