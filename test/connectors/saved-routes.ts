// Works out from saved XML, without the library, where connectors run and where the sites of rectangles are.
import { expect } from "vitest";
import type { XmlNode } from "../support/index.js";

type Pair = [number, number];

function pair(transform: XmlNode, name: string): Pair {
  const { x, y, cx, cy } = transform.child(name)!.attributes;
  return [Number(x ?? cx) / 12700, Number(y ?? cy) / 12700];
}

/** A point given in shares of a shape's box, on the slide. */
export function onSlide(shape: XmlNode, [u, v]: Pair): Pair {
  const transform = shape.get("a:xfrm");
  const [[left, top], [width, height]] = [pair(transform, "a:off"), pair(transform, "a:ext")];
  const { rot = "0", flipH, flipV } = transform.attributes;
  const [dx, dy] = [(u - 0.5) * width * (flipH ? -1 : 1), (v - 0.5) * height * (flipV ? -1 : 1)];
  const turn = (Number(rot) / 10_800_000) * Math.PI;
  const x = left + width / 2 + dx * Math.cos(turn) - dy * Math.sin(turn);
  const y = top + height / 2 + dx * Math.sin(turn) + dy * Math.cos(turn);
  if (shape.parent!.name !== "p:grpSp") return [x, y];
  const [offset, extent] = ["a:chOff", "a:chExt"].map((name) => pair(shape.parent!.get("a:xfrm"), name)) as [
    Pair,
    Pair,
  ];
  return onSlide(shape.parent!, [(x - offset[0]) / extent[0], (y - offset[1]) / extent[1]]);
}

export function cornersOf(connector: XmlNode): Pair[] {
  const [a = 0.5, b = 0.5, c = 0.5] = connector
    .findAll("a:gd")
    .map((guide) => Number(guide.attributes.fmla!.slice(4)) / 1e5);
  // prettier-ignore
  const inner: Pair[][] = [[], [[1, 0]], [[a, 0], [a, 1]], [[a, 0], [a, b], [1, b]], [[a, 0], [a, b], [c, b], [c, 1]]];
  const legs = Number(connector.get("a:prstGeom").attributes.prst!.at(-1));
  return [[0, 0] as Pair, ...inner[legs - 1]!, [1, 1] as Pair].map((point) => onSlide(connector, point));
}

// prettier-ignore
const SITES: Pair[] = [[0.5, 0], [0, 0.5], [0.5, 1], [1, 0.5]];
const from = (a: Pair, b: Pair): Pair => [b[0] - a[0], b[1] - a[1]];

/** Checks that every glued end is on its site and leaves along it, and that no leg cuts an upright glued shape. */
export function expectRouted(slide: XmlNode, gluedEnds: number): void {
  const shapes = new Map(slide.findAll("p:sp").map((shape) => [shape.get("p:cNvPr").attributes.id, shape]));
  const ends = [...slide.findAll("a:stCxn"), ...slide.findAll("a:endCxn")];
  expect(ends).toHaveLength(gluedEnds);
  for (const end of ends) {
    const connector = end.parent!.parent!.parent!;
    const corners = end.name === "a:stCxn" ? cornersOf(connector) : cornersOf(connector).reverse();
    const shape = shapes.get(end.attributes.id)!;
    const site = onSlide(shape, SITES[Number(end.attributes.idx)]!);
    expect(Math.hypot(...from(site, corners[0]!)), connector.xml).toBeLessThan(0.08);
    if (corners.length === 2) continue;
    const [out, leg] = [from(onSlide(shape, [0.5, 0.5]), site), from(corners[0]!, corners[1]!)];
    const cosine = (out[0] * leg[0] + out[1] * leg[1]) / Math.hypot(...out) / Math.hypot(...leg);
    expect(cosine, connector.xml).toBeGreaterThan(0.7);
    if (cosine < 0.9999) continue;
    const [p, q] = [onSlide(shape, [0.02, 0.02]), onSlide(shape, [0.98, 0.98])];
    const cuts = (a: Pair, b: Pair) =>
      ([0, 1] as const).every(
        (n) => Math.max(a[n], b[n]) > Math.min(p[n], q[n]) && Math.min(a[n], b[n]) < Math.max(p[n], q[n]),
      );
    expect(
      corners.slice(1).some((corner, index) => cuts(corners[index]!, corner)),
      connector.xml,
    ).toBe(false);
  }
}
