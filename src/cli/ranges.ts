import { usageError } from "./failure.js";
import { counted } from "./safe-text.js";

const RANGE = /^(\d+|last|end)?(?:(-|–|\.\.)(\d+|last|end)?)?$/i;

/** The indexes, from 0 and in the order given, of slides written as `1,3-5`, `7-`, `-2`, `5-3` or `last`. */
export function slideIndexes(ranges: string, count: number): number[] {
  const pieces = ranges
    .replace(/\s*(-|–|\.\.)\s*/g, "$1")
    .split(/[\s,;]+/)
    .filter(Boolean);
  if (pieces.length === 0) throw usageError("Say which slides, such as 1,3-5.");
  const position = (word: string): number => {
    const number = /^\d/.test(word) ? Number(word) : count;
    if (number >= 1 && number <= count) return number;
    throw usageError(`There is no slide ${word}: the deck has ${counted(count, "slide")}, counted from 1.`);
  };
  return pieces.flatMap((piece) => {
    const [, from, dash, to] = RANGE.exec(piece) ?? [];
    if (!from && !to) throw usageError(`"${piece}" is not a slide or a range. Write them as 1,3-5.`);
    const first = position(from ?? "1");
    const last = dash ? position(to ?? "last") : first;
    const step = last < first ? -1 : 1;
    return Array.from({ length: Math.abs(last - first) + 1 }, (_, offset) => first - 1 + offset * step);
  });
}
