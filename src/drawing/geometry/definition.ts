// An outline before it has a size. Every value is a token: a number, or the name of a guide.
import type { XmlElement } from "../../xml/element.js";

export type Tokens = readonly string[];

export interface PathDefinition {
  /** The path's own space, which is stretched over the shape. Zero means that it is the shape's. */
  readonly width: number;
  readonly height: number;
  readonly fill: string;
  readonly stroke: boolean;
  /** Each is a letter of `STEP_LETTERS` and its values. */
  readonly steps: readonly Tokens[];
}

export interface GeometryDefinition {
  /** Each is a name, an operator and its operands. */
  readonly adjustments: readonly Tokens[];
  /** Each is a name, an operator and its operands. */
  readonly guides: readonly Tokens[];
  /** Each is an angle, x and y. */
  readonly sites: readonly Tokens[];
  /** Left, top, right and bottom. */
  readonly textRectangle: Tokens;
  readonly paths: readonly PathDefinition[];
}

const STEP_LETTERS: Readonly<Record<string, string>> = {
  "a:moveTo": "M",
  "a:lnTo": "L",
  "a:quadBezTo": "Q",
  "a:cubicBezTo": "C",
  "a:arcTo": "A",
  "a:close": "Z",
};

/** Reads `a:custGeom`, or anything with the same children. */
export function readDefinition(geometry: XmlElement): GeometryDefinition {
  const rectangle = geometry.child("a:rect");
  const sites = geometry.child("a:cxnLst")?.childrenNamed("a:cxn") ?? [];
  return {
    adjustments: readGuides(geometry.child("a:avLst")),
    guides: readGuides(geometry.child("a:gdLst")),
    sites: sites.map((site) => [...valuesOf(site, "ang"), ...valuesOf(site.child("a:pos"), "x", "y")]),
    textRectangle: ["l", "t", "r", "b"].map((side) => rectangle?.attr(side) ?? side),
    paths: geometry.child("a:pathLst")?.childrenNamed("a:path").map(readPath) ?? [],
  };
}

export function readGuides(list: XmlElement | undefined): Tokens[] {
  const guides = list?.childrenNamed("a:gd") ?? [];
  return guides.map((guide) => [guide.attr("name") ?? "", ...(guide.attr("fmla") ?? "").trim().split(/\s+/)]);
}

function readPath(path: XmlElement): PathDefinition {
  return {
    width: Number(path.attr("w")) || 0,
    height: Number(path.attr("h")) || 0,
    fill: path.attr("fill") ?? "norm",
    stroke: !["0", "false"].includes(path.attr("stroke") ?? ""),
    steps: path.children.filter((step) => Object.hasOwn(STEP_LETTERS, step.name)).map(readStep),
  };
}

function readStep(step: XmlElement): Tokens {
  const letter = STEP_LETTERS[step.name]!;
  if (letter === "A") return [letter, ...valuesOf(step, "wR", "hR", "stAng", "swAng")];
  return [letter, ...step.children.flatMap((point) => valuesOf(point, "x", "y"))];
}

function valuesOf(element: XmlElement | undefined, ...names: readonly string[]): string[] {
  return names.map((name) => element?.attr(name) ?? "0");
}
