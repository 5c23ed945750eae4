import { NEWEST_PHP } from '../../src/php-version.js';
import { forEachChild, type Node, parse, type ParseError, type SourceFile } from '../../src/syntax/index.js';

export function parseFile(source: string, phpVersion = NEWEST_PHP, skipBodies = false): SourceFile {
  const { file, error } = parse(source, { phpVersion, skipBodies });
  if (error) throw new Error(`${error.message} At: ${source.slice(error.start, error.start + 40)}`);
  return file;
}

export function errorOf(source: string, phpVersion = NEWEST_PHP): ParseError {
  const { error } = parse(source, { phpVersion });
  if (!error) throw new Error('The source was accepted.');
  return error;
}

export function childrenOf(node: Node): Node[] {
  const children: Node[] = [];
  forEachChild(node, (child) => children.push(child));
  return children;
}

export function descendants(node: Node): Node[] {
  return [node, ...childrenOf(node).flatMap(descendants)];
}

export function findAll<Kind extends Node['kind']>(root: Node, kind: Kind): Extract<Node, { kind: Kind }>[] {
  return descendants(root).filter((node): node is Extract<Node, { kind: Kind }> => node.kind === kind);
}

/** A tree on one line, as in `(+ $a (FunctionCall f 1))`. */
export function outline(node: Node): string {
  if (node.kind === 'Variable') return `$${node.name}`;
  if (node.kind === 'Name' || node.kind === 'Identifier') return node.name;
  if (node.kind === 'KeywordHint') return node.keyword;
  if (node.kind === 'StringLiteral') return `'${node.value}'`;
  if (node.kind === 'IntLiteral' || node.kind === 'BoolLiteral') return String(node.value);
  const children = childrenOf(node).map(outline);
  if (['ExpressionStatement', 'ConstantAccess', 'Argument', 'ArrayItem', 'SourceFile'].includes(node.kind))
    return children.join(' ');
  return `(${['operator' in node ? node.operator : node.kind, ...children].join(' ')})`;
}
