import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { autoloadPaths, readComposerProject } from '../composer.js';
import { isWithin } from '../../paths.js';
import { type Config, CONFIG_VERSION } from './config.js';
import { PHPSTAN_FILES, readPhpstanConfig } from './from-phpstan.js';
import { PSALM_FILES, readPsalmConfig } from './from-psalm.js';
import type { PeerConfig } from './peer-config.js';

const SCHEMA_PATH = './node_modules/phpcheck/phpcheck.schema.json';

export interface InitialConfig extends Omit<PeerConfig, 'file'> {
  /** The files that it was made from. */
  readonly sources: readonly string[];
}

/** A first phpcheck.json. It leaves the PHP version to composer.json, so that the two cannot drift apart. */
export function initialConfig(root: string): InitialConfig {
  const peer = readPeerConfig(root);
  const composer = readComposerProject(root);
  const notes = [...(peer?.notes ?? [])];
  const existing = (paths: readonly string[] = []): string[] =>
    paths.filter((path) => {
      const exists = existsSync(resolve(root, path));
      if (!exists) notes.push(`Left out ${path}, which is not a file or a folder.`);
      return exists;
    });

  const candidates = [existing(peer?.config.paths), composer ? autoloadPaths(root, composer.autoload) : []];
  const paths = candidates.find((list) => list.length > 0) ?? ['.'];
  const config: Config = {
    $schema: SCHEMA_PATH,
    version: CONFIG_VERSION,
    paths: tidy(paths.filter((path) => !paths.some((other) => other !== path && isWithin(path, other)))),
    excludes: tidy(peer?.config.excludes),
    scan: tidy(existing(peer?.config.scan)),
    extensions: tidy(peer?.config.extensions),
    level: peer?.config.level ?? 'standard',
    phpVersion: peer?.config.phpVersion,
    stubs: tidy(existing(peer?.config.stubs)),
  };
  const sources = [...(composer ? ['composer.json'] : []), ...(peer ? [peer.file] : [])];
  return { config, sources, baselines: peer?.baselines ?? [], notes };
}

function readPeerConfig(root: string): PeerConfig | undefined {
  const file = [...PHPSTAN_FILES, ...PSALM_FILES].find((name) => existsSync(resolve(root, name)));
  if (file === undefined) return undefined;
  return PHPSTAN_FILES.includes(file) ? readPhpstanConfig(root, file) : readPsalmConfig(root, file);
}

function tidy(list: readonly string[] = []): string[] | undefined {
  return list.length > 0 ? [...new Set(list)] : undefined;
}
