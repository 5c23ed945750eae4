import { dirname } from 'node:path';
import { NEWEST_PHP } from '../../src/php-version.js';
import { decodeForDisplay } from '../../src/source-text.js';
import {
  type ArrayLiteral,
  type Assign,
  type Expression,
  type FunctionCall,
  parse,
  type Range,
} from '../../src/syntax/index.js';
import { readTextFile } from '../../src/text-file.js';
import { UsageError } from '../../src/usage-error.js';

/** Works out what a PHP file of plain data returns, without running it. Lists become arrays, and maps objects. */
class DataFile {
  private readonly source: string;
  private readonly variables = new Map<string, unknown>();

  constructor(private readonly path: string) {
    this.source = Buffer.from(readTextFile(path)).toString('latin1');
  }

  returnValue(): unknown {
    const { file, error } = parse(this.source, { phpVersion: NEWEST_PHP });
    if (!file) return this.fail(error, error.message);
    for (const statement of file.body) {
      if (statement.kind === 'Return') return statement.value && this.evaluate(statement.value);
      if (statement.kind === 'ExpressionStatement' && statement.expression.kind === 'Assign')
        this.assign(statement.expression);
      else if (statement.kind !== 'Declare' && statement.kind !== 'Nop') this.fail(statement);
    }
    throw new UsageError(`${this.path} is not a PHPStan baseline: it returns nothing.`);
  }

  private fail({ start }: Range, problem = 'this is not plain data, and phpcheck never runs PHP.'): never {
    throw new UsageError(`${this.path}:${this.source.slice(0, start).split('\n').length}: ${problem}`);
  }

  private assign({ target, value }: Assign): void {
    if (target.kind === 'Variable') {
      this.variables.set(target.name, this.evaluate(value));
      return;
    }
    const list = target.kind === 'OffsetAccess' && target.offset === null ? this.evaluate(target.base) : undefined;
    if (!Array.isArray(list)) this.fail(target);
    list.push(this.evaluate(value));
  }

  private evaluate(node: Expression): unknown {
    switch (node.kind) {
      case 'StringLiteral':
        return decodeForDisplay(node.value);
      case 'IntLiteral':
        return Number(node.value);
      case 'BoolLiteral':
        return node.value;
      case 'NullLiteral':
        return null;
      case 'Concat':
        return node.parts.map((part) => this.text(part)).join('');
      case 'MagicConstant':
        return node.name === '__DIR__' ? dirname(this.path) : this.fail(node);
      case 'Variable':
        return this.variables.has(node.name) ? this.variables.get(node.name) : this.fail(node);
      case 'ArrayLiteral':
        return this.array(node);
      case 'FunctionCall':
        return this.parentFolder(node);
      default:
        return this.fail(node);
    }
  }

  private text(node: Expression): string {
    const value = this.evaluate(node);
    return typeof value === 'string' || typeof value === 'number' ? String(value) : this.fail(node);
  }

  private array({ items }: ArrayLiteral): unknown {
    const values = items.map((item) => (item.spread ? this.fail(item) : this.evaluate(item.value)));
    if (items.every(({ key }) => key === null)) return values;
    return Object.fromEntries(items.map(({ key }, index) => [key ? this.text(key) : index, values[index]]));
  }

  private parentFolder(call: FunctionCall): string {
    const {
      callee,
      args: [path, levels],
    } = call;
    if (callee.kind !== 'Name' || callee.name.toLowerCase() !== 'dirname' || !path) return this.fail(call);
    let folder = this.text(path.value);
    for (let left = levels ? Number(this.text(levels.value)) : 1; left > 0 && dirname(folder) !== folder; left--) {
      folder = dirname(folder);
    }
    return folder;
  }
}

export function readPhpData(path: string): unknown {
  return new DataFile(path).returnValue();
}
