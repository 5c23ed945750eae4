/** In the form of PHP_VERSION_ID without the patch level: 8.2 is 80200. */
export type PhpVersion = number;

export const PHP_7_2 = 70200;
export const PHP_7_3 = 70300;
export const PHP_7_4 = 70400;
export const PHP_8_0 = 80000;
export const PHP_8_1 = 80100;
export const PHP_8_2 = 80200;
export const PHP_8_3 = 80300;
export const PHP_8_4 = 80400;
export const PHP_8_5 = 80500;

export const PHP_VERSIONS: readonly PhpVersion[] = [
  PHP_7_2,
  PHP_7_3,
  PHP_7_4,
  PHP_8_0,
  PHP_8_1,
  PHP_8_2,
  PHP_8_3,
  PHP_8_4,
  PHP_8_5,
];
export const NEWEST_PHP: PhpVersion = PHP_8_5;

/** Reads `8.2` or `8.2.10`. Gives undefined for anything but a supported version. */
export function parsePhpVersion(text: string): PhpVersion | undefined {
  const parts = /^(\d+)\.(\d+)(?:\.\d+)?$/.exec(text);
  const version = parts ? Number(parts[1]) * 10000 + Number(parts[2]) * 100 : undefined;
  return PHP_VERSIONS.find((known) => known === version);
}

export function formatPhpVersion(version: PhpVersion): string {
  return `${Math.floor(version / 10000)}.${Math.floor(version / 100) % 100}`;
}
