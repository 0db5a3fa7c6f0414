import { xml } from "../../opc/markup.js";
import { ensureChild } from "../../schema/children.js";
import { bodyText, paragraphText, writeBodyText, writeParagraphText } from "../../text/plain-text.js";
import type { Passage } from "../../text/search/search.js";
import { unlessDamaged } from "../../opc/damage.js";
import type { Part } from "../../opc/part.js";
import type { XmlElement } from "../../xml/element.js";
import { connectionsOf, dataPartOf, drawnShapesOf, pointsOf, relIdsOf } from "./diagram.js";

const EMPTY_TEXT = xml`<dgm:t><a:bodyPr/><a:lstStyle/><a:p/></dgm:t>`;

/** Sets a point's text in the data model and wherever the stored drawing shows it. Call it inside `atomically`. */
export function writeNodeText(frame: XmlElement, point: XmlElement, text: string): void {
  const model = dataPartOf(frame).root;
  const points = new Map(pointsOf(model).map((each) => [each.attr("modelId"), each]));
  const showings = connectionsOf(model, "presOf", "destOrd");
  const shapeIds = showings
    .filter((each) => each.attr("srcId") === point.attr("modelId"))
    .map((each) => each.attr("destId"));
  for (const shape of drawnShapesOf(frame)) {
    const [id, body] = [shape.attr("modelId"), shape.child("dsp:txBody")];
    if (!body || !shapeIds.includes(id)) continue;
    const shown = showings
      .filter((each) => each.attr("destId") === id)
      .flatMap((each) => points.get(each.attr("srcId")) ?? []);
    if (shown.length === 1) writeBodyText(body, text);
    else writeAmong(body, shown, point, text);
  }
  writeBodyText(ensureChild(point, "dgm:t", EMPTY_TEXT), text);
  // While this is set, PowerPoint shows its prompt in place of the text.
  if (text !== "") point.child("dgm:prSet")?.setAttr("phldr", undefined);
}

/** One shape may show several points as its paragraphs, in order. It may leave out the empty ones. */
function writeAmong(body: XmlElement, shown: readonly XmlElement[], point: XmlElement, text: string): void {
  const paragraphs = body.childrenNamed("a:p");
  let start = 0;
  for (const each of shown) {
    const lines = bodyText(each.child("dgm:t")).split("\n");
    const isLeftOut = lines.join("") === "" && (!paragraphs[start] || paragraphText(paragraphs[start]) !== "");
    const own = isLeftOut ? [] : paragraphs.slice(start, start + lines.length);
    if (each === point) {
      const neighbour = paragraphs[start] ?? paragraphs.at(-1);
      const first =
        own[0] ?? (neighbour && body.insertAt(neighbour.position + (paragraphs[start] ? 0 : 1), neighbour.clone()));
      for (const other of own.slice(1)) other.remove();
      writeParagraphText(first ?? ensureChild(body, "a:p"), text);
      return;
    }
    start += own.length;
  }
}

/** The text of the diagram in a frame. A damaged part has none, and nor has one in `seen`, which another frame shares. */
export function diagramPassages(frame: XmlElement, seen: Set<Part>): Passage[] {
  if (!relIdsOf(frame)) return [];
  const read = (): Passage[] => {
    const data = dataPartOf(frame);
    if (seen.has(data)) return [];
    seen.add(data);
    const bodies = pointsOf(data.root).flatMap((point) => point.childrenNamed("dgm:t"));
    const copies =
      unlessDamaged(() => drawnShapesOf(frame))?.flatMap((shape) => shape.childrenNamed("dsp:txBody")) ?? [];
    return [{ shown: bodies.map((body) => ({ shape: frame, body })), copies }];
  };
  return unlessDamaged(read) ?? [];
}
