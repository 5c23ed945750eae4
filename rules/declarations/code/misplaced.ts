import {
  type Declare,
  defineRule,
  type Directive,
  type RuleContext,
  type SourceFile,
  type Statement,
} from '../../../src/plugin/index.js';
import { headOf } from '../../shared/ranges.js';
import { keywordRange } from '../fault.js';

const DIRECTIVES = new Set(['strict_types', 'ticks', 'encoding']);
const STRAY_OUTPUT_HELP =
  'move it up, and remove anything in front of <?php, such as a blank line or a byte order mark.';

export const misplaced = defineRule({
  id: 'declaration.misplaced',
  level: 'basic',
  severity: 'error',
  summary: 'A `declare`, `namespace` or class stands where PHP does not allow it, or a `declare` is malformed.',
  explanation:
    '`declare(strict_types=1)` comes first in a file and the namespace next, with no output in front. With braced namespaces, all code is inside them. A named class cannot be declared inside a method.',
  examples: {
    wrong: "echo 'start';\ndeclare(strict_types=1);",
    right: "declare(strict_types=1);\necho 'start';",
  },
  visit: {
    SourceFile: checkNamespaces,
    Declare(node, context): void {
      for (const directive of node.directives) checkDirective(directive, node, context);
    },
    ClassLike(node, context): void {
      if (node.name === null) return;
      let outer = context.parentOf(node);
      while (outer && outer.kind !== 'ClassLike' && outer.kind !== 'FunctionDeclaration')
        outer = context.parentOf(outer);
      if (outer?.kind === 'ClassLike')
        context.report(node.name, `${node.fullName} is declared inside another class.`, {
          help: 'move it out, or use an anonymous class.',
        });
    },
  },
});

function isPreamble({ kind }: Statement): boolean {
  return kind === 'Declare' || kind === 'Nop';
}

function checkNamespaces({ body }: SourceFile, context: RuleContext): void {
  const first = body.findIndex(({ kind }) => kind === 'Namespace');
  const namespace = body[first];
  if (!namespace) return;
  if (!body.slice(0, first).every(isPreamble))
    context.report(keywordRange(namespace, 'namespace'), 'Only `declare` may come before the first namespace.', {
      help: STRAY_OUTPUT_HELP,
    });
  const stray = body.slice(first).find(({ kind }) => kind !== 'Namespace' && kind !== 'Nop' && kind !== 'HaltCompiler');
  if (stray)
    context.report(headOf(stray), 'In a file with braced namespaces, all code must be inside them.', {
      help: 'put it in `namespace { }`.',
    });
}

function checkDirective(directive: Directive, statement: Declare, context: RuleContext): void {
  const { value } = directive;
  const name = directive.name.name.toLowerCase();
  if (!DIRECTIVES.has(name)) {
    context.report(directive.name, `PHP has no directive ${directive.name.name}, and ignores it with a warning.`, {
      severity: 'warning',
      help: 'it knows strict_types, ticks and encoding.',
    });
  } else if (
    name !== 'ticks' &&
    context.file.body.find((each) => each === statement || !isPreamble(each)) !== statement
  ) {
    context.report(directive, `The ${name} declaration must be the first statement of the file.`, {
      help: STRAY_OUTPUT_HELP,
    });
  } else if (name === 'strict_types') {
    if (statement.body)
      context.report(directive, 'strict_types applies to a whole file, and takes no block.', {
        help: 'end it with a semicolon.',
      });
    else if (value.kind !== 'IntLiteral' || value.value > 1n) context.report(directive, 'strict_types must be 0 or 1.');
  } else if (value.kind !== 'IntLiteral' && value.kind !== 'StringLiteral' && value.kind !== 'FloatLiteral') {
    context.report(directive, `The value of ${name} must be a literal.`);
  }
}
