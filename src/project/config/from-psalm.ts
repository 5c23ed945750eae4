import { resolve } from 'node:path';
import { XMLParser, XMLValidator } from 'fast-xml-parser';
import type { Level } from '../../finding.js';
import { isRecord } from '../../is-record.js';
import { formatPhpVersion, parsePhpVersion } from '../../php-version.js';
import { UsageError } from '../../usage-error.js';
import { projectPath } from '../../paths.js';
import type { PeerConfig } from './peer-config.js';
import { readTextFile } from '../../text-file.js';

export const PSALM_FILES = ['psalm.xml', 'psalm.xml.dist', 'psalm.dist.xml'];

const DEFAULT_ERROR_LEVEL = 2;

export function readPsalmConfig(root: string, file: string): PeerConfig {
  const text = readTextFile(resolve(root, file), file);
  const validity = XMLValidator.validate(text);
  if (validity !== true) throw new UsageError(`${file}:${validity.err.line}: ${validity.err.msg}`);
  const psalm = children([new XMLParser({ ignoreAttributes: false, attributeNamePrefix: '@' }).parse(text)], 'psalm');

  const located = (paths: string[]): string[] => paths.map((path) => projectPath(root, path));
  const pathsIn = (lists: unknown[]): string[] =>
    located(attribute([...children(lists, 'directory'), ...children(lists, 'file')], 'name'));
  const projectFiles = children(psalm, 'projectFiles');
  const extensions = attribute(children(children(psalm, 'fileExtensions'), 'extension'), 'name');
  const version = parsePhpVersion(attribute(psalm, 'phpVersion')[0] ?? '');
  const config = {
    paths: pathsIn(projectFiles),
    excludes: pathsIn(children(projectFiles, 'ignoreFiles')),
    scan: pathsIn(children(psalm, 'extraFiles')),
    extensions: extensions.map((extension) => extension.replace(/^\./, '')),
    level: levelOf(Number(attribute(psalm, 'errorLevel')[0] ?? DEFAULT_ERROR_LEVEL)),
    phpVersion: version === undefined ? undefined : formatPhpVersion(version),
    stubs: pathsIn(children(psalm, 'stubs')),
  };
  const notes = children(psalm, 'issueHandlers').some(isRecord)
    ? ['issueHandlers was not taken over: set severities under "rules" and "overrides".']
    : [];
  return { file, config, baselines: located(attribute(psalm, 'errorBaseline')), notes };
}

/** Psalm reports `mixed` at level 1 only, and what is merely possibly wrong up to level 3. */
function levelOf(errorLevel: number): Level {
  return errorLevel === 1 ? 'strict' : errorLevel >= 4 ? 'basic' : 'standard';
}

function children(elements: readonly unknown[], name: string): unknown[] {
  return elements.filter(isRecord).flatMap((element) => element[name] ?? []);
}

function attribute(elements: readonly unknown[], name: string): string[] {
  return children(elements, `@${name}`).filter((value) => typeof value === 'string');
}
