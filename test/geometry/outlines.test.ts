import { AutoShape, PathFillMode, Presentation, ShapeType } from "slidewright";
import { describe, expect, it } from "vitest";
import { Guides } from "../../src/drawing/geometry/formulas.js";
import { Outline } from "../../src/drawing/geometry/outline.js";
import { presetDefinition } from "../../src/drawing/geometry/preset-geometry.js";
import { deckWithShapes, failsWith, rawShape } from "../support/decks.js";
import { changedParts, expectSound, slideXml } from "../support/index.js";

const TYPES = [...new Set(Object.values(ShapeType))].filter((type) => type !== undefined && type !== "custom");
const near = (value: number) => expect.closeTo(value, 3) as number;
const numbersIn = (value: unknown): number[] =>
  typeof value === "object" ? Object.values(value!).flatMap(numbersIn) : typeof value === "number" ? [value] : [];
const everything = (outline: Outline) => numbersIn([outline.paths(), outline.sites(), outline.textRectangle()]);

function newShape(type: ShapeType) {
  const pres = new Presentation();
  return { pres, shape: pres.slides.get(0).shapes.addAutoShape(type, 10, 10, 200, 100) };
}

describe("formulas", () => {
  it.each([
    ["*/ 6 4 3", 8],
    ["+- 6 4 3", 7],
    ["+/ 6 4 5", 2],
    ["?: 0 4 3", 3],
    ["abs -6", 6],
    ["at2 0 5", 5_400_000],
    ["cat2 10 3 4", 6],
    ["sat2 10 3 4", 8],
    ["cos 10 cd2", -10],
    ["sin 10 3cd4", -10],
    ["tan 10 cd8", 10],
    ["max wd2 hd4", 100],
    ["min ls ssd2", 50],
    ["mod 2 3 6", 7],
    ["pin 1 9 5", 5],
    ["sqrt 49", 7],
    ["sqrt -1", 0],
    ["*/ 1 1 0", 0],
    ["val constructor", 0],
    ["toString 1", 0],
  ])("%s is %d", (formula, value) => {
    expect(new Guides(200, 100).define([["g", ...formula.split(" ")]]).get("g")).toBeCloseTo(value);
  });
});

describe("presets", () => {
  it("all have paths, and finite values at any size", () => {
    expect(TYPES).toHaveLength(187);
    for (const type of TYPES) {
      const outlines = [200, 0].flatMap((w) => [100, 0].map((h) => new Outline(presetDefinition(type), w, h)));
      expect(outlines[0]!.paths()[0]!.commands.length, type).toBeGreaterThan(1);
      expect(outlines.flatMap(everything).every(Number.isFinite), type).toBe(true);
    }
  });

  it("mirrors the down arrow into the up arrow", () => {
    const outline = new Outline(presetDefinition("upArrow"), 100, 200);
    expect(numbersIn(outline.sites())).toEqual([50, 0, 270, 0, 50, 180, 50, 200, 90, 100, 50, 0]);
    expect(outline.textRectangle()).toEqual({ x: 25, y: 25, width: 50, height: 175 });
    expect(outline.paths()[0]!.commands.at(-2)).toEqual({ type: "lineTo", x: near(50), y: 0 });
  });

  it("ends an elliptical arc at the angle seen from the centre", () => {
    const { shape } = newShape("pie");
    shape.adjustments.get(1).rawValue = 45 * 60_000;
    const reach = (100 * 50) / Math.hypot(100, 50);
    expect(shape.geometryPaths[0]!.commands[1]).toMatchObject({ x: near(100 + reach), y: near(50 + reach) });
  });

  it("lists default adjustments without writing, and stores all once one is set", async () => {
    const { pres, shape } = newShape("rightArrow");
    const before = await pres.toBytes();
    expect(shape.adjustments.map(({ name, rawValue }) => `${name} ${rawValue}`)).toEqual(["adj1 50000", "adj2 50000"]);
    expect(() => (shape.adjustments.get(0).rawValue = 0.5)).toThrow(failsWith("INVALID_ARGUMENT"));
    expect(() => (shape.shapeType = ShapeType.Custom)).toThrow(failsWith("INVALID_ARGUMENT"));
    expect(changedParts(before, await pres.toBytes())).toEqual([]);
    const second = shape.adjustments.get(1).set({ rawValue: 7 });
    const stored = async () =>
      slideXml(await pres.toBytes())
        .findAll("a:gd")
        .map((guide) => guide.attributes.fmla);
    expect(await stored()).toEqual(["val 50000", "val 7"]);
    shape.shapeType = "ellipse";
    expect(await stored()).toEqual([]);
    expect(() => second.rawValue).toThrow(failsWith("OBJECT_REMOVED"));
  });
});

describe("custom outlines", () => {
  it("copies every preset's paths into a sound deck", async () => {
    const { pres } = newShape("rect");
    for (const type of TYPES) {
      const shape = pres.slides.get(0).shapes.addAutoShape(type, 0, 0, 120, 90);
      const paths = shape.geometryPaths;
      shape.geometryPaths = paths;
      expect(shape.shapeType).toBe(ShapeType.Custom);
      expect(numbersIn(shape.geometryPaths), type).toEqual(numbersIn(paths).map(near));
    }
    await expectSound(pres);
  });

  it("stores arcs and quadratic curves, and stretches with the shape", async () => {
    const { pres, shape } = newShape("rect");
    const commands = [
      { type: "moveTo", x: 0, y: 50 },
      { type: "arcTo", radiusX: 100, radiusY: 50, startAngle: 180, sweepAngle: 90 },
      { type: "quadraticTo", x1: 190, y1: 0, x: 190, y: 90 },
    ] as const;
    shape.geometryPaths = [{ commands, fillMode: PathFillMode.None, stroke: false }];
    shape.width = 400;
    const path = slideXml(await pres.toBytes()).get("a:path");
    expect(path.attributes).toEqual({ w: "2540000", h: "1270000", fill: "none", stroke: "0" });
    expect(path.get("a:arcTo").attributes).toEqual({
      wR: "1270000",
      hR: "635000",
      stAng: "10800000",
      swAng: "5400000",
    });
    expect(numbersIn(shape.geometryPaths[0]!.commands[2])).toEqual([320, 0, 380, 30, 380, 90].map(near));
    expect(Object.isFrozen(shape.geometryPaths[0]!.commands[0])).toBe(true);
  });

  it.each([
    [null],
    [[{}]],
    [[{ commands: [{ type: "close" }] }]],
    [[{ commands: [{ type: "moveTo", x: NaN, y: 0 }] }]],
  ])("refuses %j", (paths) => {
    const { shape } = newShape("rect");
    expect(() => (shape.geometryPaths = paths as never)).toThrow(failsWith("INVALID_ARGUMENT"));
    expect(shape.shapeType).toBe("rect");
  });

  it("reads a damaged outline as finite values", async () => {
    const geometry = `<a:custGeom><a:gdLst><a:gd name="a" fmla="*/ w a 0"/><a:gd name="b"/></a:gdLst><a:pathLst>
      <a:path w="0" h="x"><a:lnTo><a:pt x="a" y="nope"/></a:lnTo><a:cubicBezTo/>
      <a:arcTo wR="0" hR="1e999" stAng="a" swAng="9999999999999"/></a:path></a:pathLst></a:custGeom>`;
    const pres = await Presentation.open(
      await deckWithShapes(rawShape(9, "Odd").replace(/<a:prstGeom.*Geom>/, geometry)),
    );
    const values = numbersIn(pres.slides.get(0).shapes.find((shape) => shape instanceof AutoShape)!.geometryPaths);
    expect(values).toHaveLength(32);
    expect(values.every(Number.isFinite)).toBe(true);
  });
});
