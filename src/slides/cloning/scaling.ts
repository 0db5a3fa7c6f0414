import type { Point } from "../../drawing/matrix.js";
import type { Part } from "../../opc/part.js";
import { alternativesOf } from "../../schema/alternate-content.js";
import { readEmu } from "../../schema/codecs.js";
import { EMU_PER_POINT } from "../../schema/units.js";
import { transformOf } from "../../shapes/frame.js";
import { isShapeMember } from "../../shapes/shape-elements.js";
import type { XmlElement } from "../../xml/element.js";

/** How content fits a slide of another size: scaled evenly and centred. The offsets are in EMU. */
export interface Fit {
  readonly factor: number;
  readonly dx: number;
  readonly dy: number;
}

const each = (elements: string, attributes: string): [string, string[]][] =>
  elements.split(" ").map((name) => [name, attributes.split(" ")]);

/** The attributes that hold a length or a font size. */
const LENGTHS: ReadonlyMap<string, readonly string[]> = new Map([
  ...each("a:off a:chOff", "x y"),
  ...each("a:ext a:chExt", "cx cy"),
  ...each("a:gridCol a:ln a:lnL a:lnR a:lnT a:lnB a:lnTlToBr a:lnBlToTr", "w"),
  ...each("a:tr", "h"),
  ...each("a:tcPr", "marL marR marT marB"),
  ...each("a:bodyPr", "lIns rIns tIns bIns spcCol"),
  ...each(
    `a:pPr ${Array.from({ length: 9 }, (_, level) => `a:lvl${level + 1}pPr`).join(" ")}`,
    "marL marR indent defTabSz",
  ),
  ...each("a:tab", "pos"),
  ...each("a:rPr a:defRPr a:endParaRPr", "sz spc"),
  ...each("a:spcPts a:buSzPts", "val"),
  ...each("a:outerShdw a:innerShdw a:reflection", "blurRad dist"),
  ...each("a:glow a:softEdge", "rad"),
]);

/** The bounds that the schema sets on a scaled value, by attribute or else by element. */
const BOUNDS: Readonly<Record<string, readonly [number, number]>> = {
  sz: [100, 400_000],
  "a:buSzPts": [100, 400_000],
  "a:spcPts": [0, 158_400],
  spc: [-400_000, 400_000],
  marL: [0, 51_206_400],
  marR: [0, 51_206_400],
  indent: [-51_206_400, 51_206_400],
};

/** How the slides of one deck fit those of another, or `undefined` where they are the same size. */
export function fitBetween(sourceMain: Part, targetMain: Part): Fit | undefined {
  const [[width, height], [newWidth, newHeight]] = [sizeOf(sourceMain), sizeOf(targetMain)];
  if (width === newWidth && height === newHeight) return undefined;
  const factor = Math.min(newWidth / width, newHeight / height);
  return { factor, dx: (newWidth - width * factor) / 2, dy: (newHeight - height * factor) / 2 };
}

/** Where a place on a slide, in points, comes to lie. */
export function fitPoint({ x, y }: Point, fit: Fit | undefined): Point {
  return fit ? { x: x * fit.factor + fit.dx / EMU_PER_POINT, y: y * fit.factor + fit.dy / EMU_PER_POINT } : { x, y };
}

function sizeOf(main: Part): [width: number, height: number] {
  const size = main.root.child("p:sldSz");
  return [readEmu(size?.attr("cx")) || 9_144_000, readEmu(size?.attr("cy")) || 6_858_000];
}

/** Scales the shapes, lines and text of a slide, layout, master, chart or diagram drawing. */
export function scalePart({ root }: Part, { factor, dx, dy }: Fit): void {
  if (factor !== 1) for (const element of root.descendants()) scaleLengths(element, factor);
  for (const shape of root.find("p:cSld", "p:spTree")?.children.filter(isShapeMember).flatMap(alternativesOf) ?? []) {
    const offset = transformOf(shape)?.child("a:off");
    offset?.setAttr("x", Math.round((readEmu(offset.attr("x")) ?? 0) + dx));
    offset?.setAttr("y", Math.round((readEmu(offset.attr("y")) ?? 0) + dy));
  }
}

function scaleLengths(element: XmlElement, factor: number): void {
  for (const attribute of LENGTHS.get(element.name) ?? []) {
    const value = readEmu(element.attr(attribute));
    const [min, max] = BOUNDS[attribute] ?? BOUNDS[element.name] ?? [-(2 ** 31) + 1, 2 ** 31 - 1];
    if (value !== undefined) element.setAttr(attribute, Math.min(max, Math.max(min, Math.round(value * factor))));
  }
}
