/** Hashes keep to 30 bits, which V8 stores without boxing. */
export function mix(hash: number, value: number): number {
  const product = Math.imul(hash ^ (value + 0x3c6ef372), 0x85ebca6b);
  return (product ^ (product >>> 15)) & 0x3fffffff;
}

/** Long texts are sampled. */
export function mixText(hash: number, text: string): number {
  let result = text.length;
  const step = 1 + (text.length >> 6);
  for (let index = 0; index < text.length; index += step)
    result = Math.imul(result ^ text.charCodeAt(index), 0x01000193);
  return mix(hash, result);
}

const floatView = new Float64Array(1);
const floatWords = new Int32Array(floatView.buffer);

export function mixNumber(hash: number, value: number | bigint | null): number {
  if (value === null) return mix(hash, 1);
  if (Number.isNaN(value)) return mix(hash, 2);
  floatView[0] = Number(value);
  return mix(mix(hash, floatWords[0] ?? 0), floatWords[1] ?? 0);
}

export function mixAll(hash: number, items: readonly { readonly hash: number }[]): number {
  let result = hash;
  for (const item of items) result = mix(result, item.hash);
  return result;
}
