import type { Finding } from '../finding.js';
import type { Project } from '../project/project.js';

const MAX_NAMED_PACKAGES = 3;

export function notesOn({ vendor, finder, unreadable }: Project, findings: readonly Finding[]): string[] {
  const notes: string[] = [];
  if (vendor.isMissing) {
    notes.push(
      `The packages in composer.json are not installed in ${vendor.folder}/, so code that uses them was not checked. Run "composer install".`,
    );
  } else if (vendor.missingPackages.length > 0 && findings.some(({ rule }) => rule === 'class.notFound')) {
    const others = vendor.missingPackages.length - MAX_NAMED_PACKAGES;
    const names =
      vendor.missingPackages.slice(0, MAX_NAMED_PACKAGES).join(', ') + (others > 0 ? ` and ${others} more` : '');
    notes.push(
      `Some required packages are not installed (${names}). Run "composer install" if their classes are not found.`,
    );
  }
  for (const [folder, code] of finder.unreadable) {
    if (!unreadable.has(folder)) notes.push(`Cannot read ${folder} (${code}), so what it declares is unknown.`);
  }
  return notes;
}
