import type { LineBreaker } from "linebreak";
import { EAST_ASIAN } from "../fonts/fallbacks.js";
import { loadOptional } from "../host/optional.js";
import type { LayoutContext } from "../scene/context.js";
import type { Cluster } from "./clusters.js";

const BREAKS_AFTER = /^[ \t\-\u2010\u2013\u2014\u200b\u3000]/;
const WITHOUT_SPACES = /[\u0e00-\u0eff\u1000-\u109f\u1780-\u17ff]/;
let loadedBreaker: typeof LineBreaker | undefined;

/**
 * Whether a line may start at each cluster. PowerPoint breaks Western text only after spaces and dashes, so the
 * Unicode rules are for East Asian text alone.
 */
export function breaksOf(context: LayoutContext, clusters: readonly Cluster[]): boolean[] {
  const whole = clusters.map(({ text }) => text).join("");
  const asian = new Set<number>();
  const Breaker = EAST_ASIAN.test(whole) ? context.resources.get(loadBreaker, loadBreaker) : undefined;
  const breaker = Breaker && new Breaker(whole);
  for (let next = breaker?.nextBreak(); next; next = breaker?.nextBreak()) asian.add(next.position);
  const words = new Set<number>();
  if (WITHOUT_SPACES.test(whole) && "Segmenter" in Intl)
    for (const { index } of new Intl.Segmenter("th", { granularity: "word" }).segment(whole)) words.add(index);

  let end = 0;
  return clusters.map(({ text }, index) => {
    const start = end;
    end += text.length;
    const before = clusters[index - 1]?.text ?? "";
    if (BREAKS_AFTER.test(before)) return true;
    return (asian.has(start) && EAST_ASIAN.test(before + text)) || (words.has(start) && WITHOUT_SPACES.test(text));
  });
}

function loadBreaker(): typeof LineBreaker | Promise<typeof LineBreaker> {
  return (
    loadedBreaker ?? loadOptional("linebreak", async () => (loadedBreaker = (await import("linebreak")).LineBreaker))
  );
}
