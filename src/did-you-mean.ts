/** Beyond this many edits, a suggestion is more often another name than the one that was meant. */
const MAX_EDITS = 3;
/** A name may be wrong in one place for each this many characters. */
const CHARACTERS_PER_EDIT = 4;

/**
 * The candidate that `name` most likely misspells, if any is close. Case is ignored, and swapping two neighbours is one
 * edit. Ties go to the first in code unit order, so the order of the candidates does not matter.
 */
export function closestName(name: string, candidates: Iterable<string>): string | undefined {
  const wanted = name.toLowerCase();
  // The shared namespace of two long names must not make their short names look alike.
  const ownLength = wanted.length - wanted.lastIndexOf('\\') - 1;
  let limit = ownLength < 3 ? 0 : Math.min(MAX_EDITS, Math.max(1, Math.floor(ownLength / CHARACTERS_PER_EDIT)));
  const distanceTo = distanceFrom(wanted);
  let best: string | undefined;
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - wanted.length) > limit || candidate === name) continue;
    const distance = distanceTo(candidate.toLowerCase(), limit);
    if (distance > limit) continue;
    if (best === undefined || distance < limit || candidate < best) best = candidate;
    limit = distance;
  }
  return best;
}

/** ` Did you mean "x"?` to end a message with, or nothing. */
export function didYouMean(name: string, candidates: Iterable<string>): string {
  const closest = closestName(name, candidates);
  return closest === undefined ? '' : ` Did you mean "${closest}"?`;
}

/** Optimal string alignment distance. It gives up, with `limit + 1`, once a whole row is over the limit. */
function distanceFrom(wanted: string): (other: string, limit: number) => number {
  const newRow = (): Uint32Array => new Uint32Array(wanted.length + 1);
  let [older, previous, current] = [newRow(), newRow(), newRow()];
  return (other, limit) => {
    for (let column = 0; column <= wanted.length; column++) previous[column] = column;
    for (let row = 1; row <= other.length; row++) {
      const code = other.charCodeAt(row - 1);
      let lowest = (current[0] = row);
      for (let column = 1; column <= wanted.length; column++) {
        const wantedCode = wanted.charCodeAt(column - 1);
        let cost = Math.min(
          (previous[column] ?? 0) + 1,
          (current[column - 1] ?? 0) + 1,
          (previous[column - 1] ?? 0) + (wantedCode === code ? 0 : 1),
        );
        if (
          row > 1 &&
          column > 1 &&
          code === wanted.charCodeAt(column - 2) &&
          wantedCode === other.charCodeAt(row - 2)
        ) {
          cost = Math.min(cost, (older[column - 2] ?? 0) + 1);
        }
        current[column] = cost;
        if (cost < lowest) lowest = cost;
      }
      if (lowest > limit) return limit + 1;
      const spare = older;
      older = previous;
      previous = current;
      current = spare;
    }
    return previous[wanted.length] ?? 0;
  };
}
