import { formatPhpVersion, type PhpVersion, type Range, type RuleContext } from '../../../src/plugin/index.js';

/** Reports a feature of the language if the target version deprecates it. `feature` starts the sentence. */
export function reportSince(
  version: PhpVersion,
  range: Range,
  feature: string,
  help: string,
  context: RuleContext,
): void {
  if (context.phpVersion >= version)
    context.report(range, `${feature} is deprecated since PHP ${formatPhpVersion(version)}.`, { help });
}
