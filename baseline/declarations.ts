import { NEWEST_PHP, PHP_7_2 } from '../src/php-version.js';
import { decodeForDisplay } from '../src/source-text.js';
import { forEachChild, type Node, parse } from '../src/syntax/index.js';
import { splitMember, withoutNamespace } from './symbol-name.js';
import type { Workspace } from './workspace.js';

function collect(node: Node, names: string[]): void {
  if (node.kind === 'FunctionDeclaration') names.push(`${node.name.name}()`);
  else if (node.kind === 'ConstantDeclaration') names.push(node.name.name);
  else if (node.kind === 'ClassLike') {
    const owner = withoutNamespace(node.fullName);
    names.push(owner);
    for (const member of node.members) {
      if (member.kind === 'TraitUse') continue;
      const { kind, name } = member;
      names.push(`${owner}::${kind === 'Property' ? '$' : ''}${name.name}${kind === 'Method' ? '()' : ''}`);
      for (const parameter of member.kind === 'Method' ? member.parameters : []) {
        if (parameter.promotion) names.push(`${owner}::$${parameter.name.name}`);
      }
    }
  }
  forEachChild(node, (child) => collect(child, names));
}

/** Which symbols each file declares now. It loads the parser, so import it only when it is needed. */
export class Declarations {
  private readonly byFile = new Map<string, ReadonlySet<string>>();

  constructor(private readonly workspace: Workspace) {}

  /** Namespaces are not compared, since a file that moved may have a new one. */
  has(file: string, symbol: string): boolean {
    const [owner, member] = splitMember(withoutNamespace(symbol));
    return this.namesIn(file).has(member ? `${owner}::${member}` : owner);
  }

  private namesIn(file: string): ReadonlySet<string> {
    let declared = this.byFile.get(file);
    if (!declared) {
      const source = this.workspace.read(file)?.toString('latin1') ?? '';
      const tree = parse(source, { phpVersion: NEWEST_PHP }).file ?? parse(source, { phpVersion: PHP_7_2 }).file;
      const names: string[] = [];
      if (tree) collect(tree, names);
      declared = new Set(names.map(decodeForDisplay));
      this.byFile.set(file, declared);
    }
    return declared;
  }
}
