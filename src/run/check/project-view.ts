import { builtinSource } from '../../codebase/builtins/index.js';
import { createCodebase } from '../../codebase/index.js';
import type { TrackedCodebase } from '../../codebase/options.js';
import { DeclarationIndex, type DeclarationSource, type SymbolKind } from '../../codebase/source.js';
import { evaluateConstant } from '../../infer/index.js';
import type { PhpVersion } from '../../php-version.js';
import type { Plugin } from '../../plugin/plugin.js';
import { messageOf, UsageError } from '../../usage-error.js';
import type { FileLoader } from './file-loader.js';
import type { CheckJob } from './job.js';
import { parseSource, summarise } from './parsed-file.js';
import { AutoloadSource, ListedSource } from './sources.js';

/** The project as one thread's checkers see it. */
export interface ProjectView {
  readonly codebase: TrackedCodebase;
  /** Those that apply to this project. */
  readonly plugins: readonly Plugin[];
  /** The look-ups that decided which plugins apply. Every file's findings depend on them. */
  readonly commonKeys: readonly string[];
  readonly located: ReadonlyMap<string, string | null>;
  /** Whether a name that cannot be found is excused by a cause that is reported elsewhere. */
  readonly mayExist: (of: SymbolKind, name: string) => boolean;
}

export function viewProject(job: CheckJob, loader: FileLoader, allPlugins: readonly Plugin[]): ProjectView {
  const { phpVersion, packageNames, ownPrefixes, pluginSettings } = job.settings;
  const autoloaded = new AutoloadSource(loader, job);
  // Analysed and scanned files rank alike, so that a run on one folder sees the same declarations as a run on all.
  const listed = [new ListedSource(loader, job, ['own', 'scanned']), new ListedSource(loader, job, ['dependency'])];
  const fileSources = [...listed, autoloaded];
  const userStubs = new ListedSource(loader, job, ['stub']);
  const sources = [builtinSource(phpVersion), ...fileSources];
  const codebaseWith = (stubs: readonly DeclarationSource[]): TrackedCodebase =>
    createCodebase({ phpVersion, sources, stubs, evaluateConstant, readSyntax: (path) => loader.treeOf(path) });

  const bare = codebaseWith([userStubs]);
  bare.beginFile('');
  const project = {
    hasPackage: (name: string): boolean => packageNames.includes(name.toLowerCase()),
    codebase: bare,
    settings: pluginSettings,
  };
  const plugins = allPlugins.filter((plugin) => {
    try {
      return plugin.isEnabled?.(project) ?? true;
    } catch (error) {
      throw new UsageError(`The plugin ${plugin.name} failed: ${messageOf(error)}`);
    }
  });
  const commonKeys = bare.endFile();

  return {
    codebase: codebaseWith([
      userStubs,
      ...plugins
        .filter(({ stubs }) => stubs?.length)
        .reverse()
        .map((plugin) => stubsOf(plugin, phpVersion)),
    ]),
    plugins,
    commonKeys,
    located: autoloaded.located,
    mayExist: (of, name) =>
      (ownPrefixes !== null && !ownPrefixes.some((prefix) => name.toLowerCase().startsWith(prefix))) ||
      fileSources.some((source) => source.isInBrokenFile(of, name)),
  };
}

function stubsOf(plugin: Plugin, phpVersion: PhpVersion): DeclarationSource {
  const index = new DeclarationIndex();
  for (const { name, source } of plugin.stubs ?? []) {
    const path = `${plugin.name}:${name}`;
    const { declarations, problem } = summarise(
      parseSource(Buffer.from(source).toString('latin1'), { phpVersion }),
      path,
    );
    if (problem !== null) throw new UsageError(`The stub ${name} of the plugin ${plugin.name} is broken: ${problem}`);
    index.add(declarations, { file: path, package: null, extension: null });
  }
  return index;
}
