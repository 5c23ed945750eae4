import { setFlagsFromString } from 'node:v8';
import type { Progress } from '../run/index.js';

/**
 * V8's defaults suit a server that runs a little code for a long time. An analysis runs a lot of code for seconds on
 * every core, so the optimiser and the collector compete with it, and their costlier steps never pay for themselves.
 */
const FLAGS = [
  '--interrupt-budget=200000',
  '--max-inlined-bytecode-size=0',
  '--max-inlined-bytecode-size-cumulative=0',
  '--max-inlined-bytecode-size-small=40',
  '--no-turbo-escape',
  '--no-turbo-loop-peeling',
  '--no-turbo-splitting',
  '--no-use-osr',
  '--no-flush-bytecode',
  '--semi-space-growth-factor=16',
  '--heap-growing-percent=200',
];

/** The flags belong to these versions. Later ones have a cheaper optimiser, and print an error for a flag they lack. */
const TUNED_V8 = /^11\./;

let isTuned = false;

/**
 * For the command line only: a program that calls `analyse()` keeps its own settings. It waits until there is something
 * to check, because after a change of flags Node compiles its own modules anew, which a warm run would notice.
 */
export function tuneEngineFor({ phase }: Progress): void {
  if (isTuned || phase !== 'checking' || !TUNED_V8.test(process.versions.v8)) return;
  isTuned = true;
  for (const flag of FLAGS) setFlagsFromString(flag);
}
