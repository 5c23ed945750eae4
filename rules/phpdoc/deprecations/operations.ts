import {
  type BoundArgument,
  type CallSite,
  defineRule,
  FALSE,
  filterMembers,
  intValue,
  isLenient,
  PHP_7_3,
  PHP_8_0,
  PHP_8_1,
  PHP_8_3,
  PHP_8_4,
  type PhpVersion,
  type RuleContext,
  type StaticCall,
  type StaticPropertyAccess,
  TRUE,
} from '../../../src/plugin/index.js';
import { briefRange } from '../../shared/brief-range.js';
import { oncePerBody } from '../../shared/once-per-body.js';
import { isRelativeName } from '../../symbols/class-names.js';
import { reportSince } from './since.js';

const isFirst = oncePerBody();

export const deprecatedFalseToArray = defineRule({
  id: 'deprecated.falseToArray',
  level: 'basic',
  severity: 'warning',
  summary: 'An element is written to a value that is, or may be, false.',
  explanation:
    'PHP replaces the false with an array, which is deprecated from 8.1. It also hides the failure that the false stood for.',
  examples: {
    wrong: 'function names(): array { $names = false; $names[] = "Tom"; return $names; }',
    right: 'function names(): array { $names = []; $names[] = "Tom"; return $names; }',
  },
  visit: {
    OffsetAccess(node, context): void {
      const access = context.accessOf(node);
      if (context.phpVersion < PHP_8_1 || (access !== 'write' && access !== 'container')) return;
      const container = context.typeOf(node.base);
      // With true among the alternatives, the write is reported as an error.
      if (isLenient(container) || filterMembers(container, (member) => member === FALSE || member === TRUE) !== FALSE)
        return;
      if (!isFirst(context.codeOf(node.base), context)) return;
      const isCertain = container === FALSE;
      context.report(
        briefRange(node.base),
        `This ${isCertain ? 'is' : 'may be'} false, and turning false into an array is deprecated since PHP 8.1.`,
        {
          level: isCertain ? 'basic' : 'standard',
          help: 'start from an empty array.',
        },
      );
    },
  },
});

export const deprecatedTraitAccess = defineRule({
  id: 'deprecated.traitAccess',
  level: 'basic',
  severity: 'warning',
  summary: 'A static method or property is used on a trait itself.',
  explanation: 'From 8.1, PHP wants it used through a class that has the trait.',
  examples: {
    wrong: 'trait Greets { public static function hello(): void {} }\nGreets::hello();',
    right: 'trait Greets { public static function hello(): void {} }\nfinal class Host { use Greets; }\nHost::hello();',
  },
  visit: { StaticCall: checkTraitAccess, StaticPropertyAccess: checkTraitAccess },
});

function checkTraitAccess({ class: name }: StaticCall | StaticPropertyAccess, context: RuleContext): void {
  if (name.kind === 'Name' && !isRelativeName(name) && context.codebase.findClass(name.name)?.classKind === 'trait')
    reportSince(
      PHP_8_1,
      name,
      `Using a static member on the trait ${name.name} itself`,
      'name a class that uses the trait.',
      context,
    );
}

interface DeprecatedUsage {
  readonly since: PhpVersion;
  /** Completes "Calling f() ...". */
  readonly manner: string;
  readonly help: string;
  applies(site: CallSite, context: RuleContext): boolean;
}

const E_USER_ERROR = 256n;

function argumentFor({ targets }: CallSite, name: string): BoundArgument | undefined {
  return targets[0]?.arguments.find(({ parameter }) => parameter?.name === name);
}

function withoutArgument(since: PhpVersion, name: string, help: string): DeprecatedUsage {
  return { since, manner: `without $${name}`, help, applies: (site) => argumentFor(site, name) === undefined };
}

const WITHOUT_ESCAPE = withoutArgument(
  PHP_8_4,
  'escape',
  "pass escape: '' for standard CSV, or a backslash to keep today's behaviour.",
);

const USAGES: ReadonlyMap<string, DeprecatedUsage> = new Map([
  ['get_class()', withoutArgument(PHP_8_3, 'object', 'write self::class.')],
  ['get_parent_class()', withoutArgument(PHP_8_3, 'object_or_class', 'pass self::class.')],
  [
    'ReflectionProperty::setValue()',
    withoutArgument(PHP_8_3, 'value', 'pass null for the object of a static property.'),
  ],
  [
    'ReflectionMethod::__construct()',
    withoutArgument(PHP_8_4, 'method', 'call ReflectionMethod::createFromMethodName().'),
  ],
  ['fgetcsv()', WITHOUT_ESCAPE],
  ['fputcsv()', WITHOUT_ESCAPE],
  ['str_getcsv()', WITHOUT_ESCAPE],
  [
    'trigger_error()',
    {
      since: PHP_8_4,
      manner: 'with E_USER_ERROR',
      help: 'throw an exception, or exit.',
      applies: (site): boolean => {
        const level = argumentFor(site, 'error_level');
        return level !== undefined && intValue(level.type) === E_USER_ERROR;
      },
    },
  ],
  [
    'define()',
    {
      since: PHP_7_3,
      manner: 'for a case-insensitive constant',
      help: 'drop the third argument.',
      applies: (site, { phpVersion }): boolean => phpVersion < PHP_8_0 && site.targets[0]?.arguments[2]?.type === TRUE,
    },
  ],
]);

export const deprecatedUsage = defineRule({
  id: 'deprecated.usage',
  level: 'basic',
  severity: 'warning',
  summary: 'A built-in is called in a way that the target version of PHP deprecates.',
  explanation:
    'This covers `get_class()` without an argument (8.3), the CSV functions without `$escape` and `trigger_error` with `E_USER_ERROR` (8.4), and the like.',
  examples: {
    wrong: 'function cells(string $line): array { return str_getcsv($line); }',
    right: "function cells(string $line): array { return str_getcsv($line, escape: ''); }",
  },
  visit: {
    call(site, context): void {
      const [target] = site.targets;
      const symbol = target?.symbol;
      const usage = symbol?.origin.file === null ? USAGES.get(symbol.fullName) : undefined;
      const { node } = site;
      if (
        !symbol ||
        !usage ||
        target.hasOpenSpread ||
        node.firstClass ||
        !usage.applies(site, context) ||
        context.isOptional(node)
      )
        return;
      reportSince(usage.since, briefRange(node), `Calling ${symbol.fullName} ${usage.manner}`, usage.help, context);
    },
  },
});
