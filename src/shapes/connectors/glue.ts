// Keeps connectors on the shapes that they are glued to.
import type { Point } from "../../drawing/matrix.js";
import { type Part, partOf } from "../../opc/part.js";
import { ensureChild } from "../../schema/children.js";
import { EMU_PER_POINT } from "../../schema/units.js";
import type { XmlElement } from "../../xml/element.js";
import { groupOf, identityPath, nextShapeId, shapeIdOf, twinsOf } from "../shape-elements.js";
import { type End, ENDS, glueIndex, glueOf, identityIndex, isChosen, shapeWithId, targetOf } from "./glue-index.js";
import { endPoints, layOut, strayEnds } from "./layout.js";
import { distance, nearestSite, sitesOf } from "./sites.js";
import { likeTwinsOf } from "../twins.js";

/** Takes note of the shapes and connectors in a subtree, once it is inserted and has its final ids. */
export function indexConnectors(root: XmlElement): void {
  glueIndex.add(root);
  identityIndex.add(root);
}

/**
 * Routes again the connectors that are glued to these shapes, and those among them that their group has carried
 * along. One that still touches its sites is left as it is, and one that was itself moved off them comes loose.
 */
export function followShapes(shapes: readonly XmlElement[]): void {
  const moved = new Set<XmlElement | undefined>(shapes);
  const connectors = shapes.filter((shape) => shape.name === "p:cxnSp");
  const carried = connectors.filter((connector) => moved.has(groupOf(connector)));
  for (const connector of connectors) if (!moved.has(groupOf(connector))) freeMovedEnds(connector);
  for (const connector of new Set([...shapes.flatMap(connectorsOn), ...carried])) {
    if (strayEnds(connector).includes(true)) layOut(connector, true);
  }
}

const formerEnds = new WeakMap<XmlElement, readonly Point[]>();

/** Remembers where a connector ends before its frame changes, so that `followShapes` can tell which ends moved. */
export function noteEnds(connector: XmlElement): void {
  formerEnds.set(connector, endPoints(connector));
}

function freeMovedEnds(connector: XmlElement): void {
  const after = endPoints(connector);
  const before = formerEnds.get(connector) ?? after;
  for (const [index, isStray] of strayEnds(connector).entries()) {
    if (isStray && distance(before[index]!, after[index]!) > 1 / EMU_PER_POINT) unglue(connector, ENDS[index]!);
  }
}

/** After a shape has been given another outline, moves each end that is glued to it to the nearest new site. */
export function followOutline(shape: XmlElement): void {
  for (const connector of connectorsOn(shape)) {
    const sites = sitesOf(shape);
    for (const [position, point] of endPoints(connector).entries()) {
      const end = ENDS[position]!;
      if (targetOf(connector, end)?.shape !== shape) continue;
      if (sites.length === 0) unglue(connector, end);
      else glue(connector, end, shape, nearestSite(sites, point).index);
    }
    if (strayEnds(connector).includes(true)) layOut(connector, true);
  }
}

/** Frees the ends that name these shapes. The connectors stay where they are. */
export function unglueFrom(part: Part, ids: ReadonlySet<number>): void {
  for (const id of ids) for (const each of glueIndex.find(part.root, id)) each.remove();
}

/** Stores the glue of one end, and moves nothing. */
export function glue(connector: XmlElement, end: End, shape: XmlElement, site: number): void {
  const id = unambiguousId(shape);
  for (const each of [connector, ...likeTwinsOf(connector)]) {
    const properties = ensureChild(ensureChild(each, "p:nvCxnSpPr"), "p:cNvCxnSpPr");
    ensureChild(properties, end).setAttr("id", id).setAttr("idx", site);
    glueIndex.add(properties);
  }
}

export function unglue(connector: XmlElement, end: End): void {
  for (const each of [connector, ...twinsOf(connector)]) glueOf(each, end)?.remove();
}

/** Glues each glued end to the site that brings the two ends closest. */
export function glueToNearestSites(connector: XmlElement): void {
  const targets = ENDS.map((end) => targetOf(connector, end)?.shape);
  const sites = targets.map((shape) => (shape ? sitesOf(shape) : []));
  const [starts = [], ends = []] = endPoints(connector).map((point, end) =>
    sites[end]!.length > 0 ? sites[end]! : [{ point }],
  );
  let best = { gap: Infinity, indexes: [0, 0] };
  for (const [first, { point }] of starts.entries()) {
    // A loop from a shape to itself needs two different sites.
    const others = targets[0] === targets[1] ? ends.filter((_, index) => index !== first) : ends;
    const { index, gap } = nearestSite(others, point);
    if (gap < best.gap) best = { gap, indexes: [first, ends.indexOf(others[index]!)] };
  }
  for (const [position, end] of ENDS.entries()) {
    if (sites[position]!.length > 0) glue(connector, end, targets[position]!, best.indexes[position]!);
  }
}

function connectorsOn(shape: XmlElement): XmlElement[] {
  const connectors = glueIndex.find(shape, shapeIdOf(shape)).map((each) => each.closest("p:cxnSp"));
  return connectors.filter((connector) => connector !== undefined).filter(isChosen);
}

/** The shape's id, or a new one where another producer has given an earlier shape the same. */
function unambiguousId(shape: XmlElement): number {
  if (shapeWithId(shape, shapeIdOf(shape)) === shape) return shapeIdOf(shape);
  identityIndex.add(shape);
  if (shapeWithId(shape, shapeIdOf(shape)) === shape) return shapeIdOf(shape);
  const id = nextShapeId(partOf(shape));
  for (const each of [shape, ...twinsOf(shape)]) each.find(...identityPath(each))?.setAttr("id", id);
  identityIndex.add(shape);
  return id;
}
