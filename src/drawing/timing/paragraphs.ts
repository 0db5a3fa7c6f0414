// Effects name paragraphs by their index, so they must follow when paragraphs come, go or move.
import { livePartOf } from "../../opc/part.js";
import type { XmlElement } from "../../xml/element.js";
import { atomically } from "../../xml/transaction.js";
import { nodeAround, removeTimeNodes } from "./removal.js";
import { shapeNamedBy, timingsOf } from "./targets.js";

let tracked: XmlElement | undefined;

/**
 * Runs an edit of a text body, and keeps effects with their paragraphs or, `byIndex`, with their places. Those that
 * are left with no paragraph are removed.
 */
export function trackParagraphs<T>(body: XmlElement | undefined, edit: () => T, byIndex = false): T {
  const part = body?.name === "p:txBody" && body !== tracked ? livePartOf(body) : undefined;
  const timings = part ? timingsOf(part) : [];
  if (!part || !body || timings.length === 0) return edit();
  const rangesIn = (timing: XmlElement): XmlElement[] =>
    timing.descendants("p:pRg").filter((range) => shapeNamedBy(range.closest("p:spTgt")) === body.parent);
  if (timings.every((timing) => rangesIn(timing).length === 0)) return edit();
  const before = body.childrenNamed("a:p");
  tracked = body;
  try {
    return atomically(() => {
      const result = edit();
      const after = body.childrenNamed("a:p");
      const places = new Map(after.map((paragraph, index) => [byIndex ? before[index] : paragraph, index]));
      const follow = (range: XmlElement): boolean => {
        const covered = before.slice(Number(range.attr("st")), Number(range.attr("end")) + 1);
        const indexes = covered.flatMap((paragraph) => places.get(paragraph) ?? []);
        if (indexes.length > 0) range.setAttr("st", Math.min(...indexes)).setAttr("end", Math.max(...indexes));
        return indexes.length > 0;
      };
      removeTimeNodes(part, (timing) =>
        rangesIn(timing)
          .filter((range) => !follow(range))
          .map(nodeAround),
      );
      return result;
    });
  } finally {
    tracked = undefined;
  }
}
