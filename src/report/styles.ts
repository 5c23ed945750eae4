export type Style = (text: string) => string;
export type Styles = Readonly<Record<'error' | 'warning' | 'good' | 'strong' | 'faint' | 'accent', Style>>;

const same: Style = (text) => text;

export async function loadStyles(colour: boolean): Promise<Styles> {
  if (!colour) return { error: same, warning: same, good: same, strong: same, faint: same, accent: same };
  const { Chalk } = await import('chalk');
  const { red, yellow, green, bold, dim, cyan } = new Chalk({ level: 1 });
  return { error: red.bold, warning: yellow.bold, good: green.bold, strong: bold, faint: dim, accent: cyan };
}
