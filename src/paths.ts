import { relative, resolve, sep } from 'node:path';

/** The form that every file's name takes inside phpcheck: relative to the root, with forward slashes. */
export function projectPath(root: string, ...segments: string[]): string {
  return relative(root, resolve(root, ...segments)).replaceAll(sep, '/') || '.';
}

export function childPath(folder: string, name: string): string {
  return folder === '.' ? name : `${folder}/${name}`;
}

export function isWithin(path: string, folder: string): boolean {
  if (folder === '.') return !path.startsWith('../');
  return path.startsWith(folder) && (path.length === folder.length || path[folder.length] === '/');
}
