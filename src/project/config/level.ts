import { type Level, LEVELS } from '../../finding.js';

export interface LevelChoice {
  readonly level: Level;
  readonly missingTypes?: boolean;
}

/** Reads one of our levels or one of PHPStan's, which starts to ask for missing types at 6. */
export function parseLevel(value: string | number): LevelChoice | undefined {
  const text = String(value);
  if (/^[0-5]$/.test(text)) return { level: 'basic' };
  if (/^[6-8]$/.test(text)) return { level: 'standard', missingTypes: true };
  if (/^(9|10|max)$/.test(text)) return { level: 'strict' };
  const level = LEVELS.find((name) => name === text);
  return level && { level };
}
