import { FillType, GradientDirection, GradientShape, type GradientStopCollection } from "slidewright";
import { expect, test } from "vitest";
import { FillFormat } from "../../src/drawing/fill/fill-format.js";
import { failsWith } from "../support/decks.js";
import { expectSound } from "../support/index.js";
import { newShape, saved, shapeWith } from "./fill-support.js";

const savedStops = async (pres: Parameters<typeof saved>[0]) =>
  (await saved(pres, "a:gsLst")).children.map((stop) => `${stop.attributes.pos} ${stop.children[0]!.attributes.val}`);

test.each<[string, (fill: FillFormat) => unknown]>([
  ["no fill", () => undefined],
  ["a new gradient", (fill) => fill.set({ fillType: FillType.Gradient, gradientFormat: { linearGradientAngle: 10 } })],
  [
    "a cleared gradient",
    (fill) => {
      fill.gradientFormat.gradientStops.add(30, "green");
      fill.gradientFormat.gradientStops.clear();
    },
  ],
])("stops added to %s are exactly the caller's, in order", async (_, prepare) => {
  const { pres, shape } = newShape();
  prepare(shape.fillFormat);
  const stops = shape.fillFormat.gradientFormat.gradientStops;
  stops.add(100, "red");
  stops.add(0, "accent2");
  expect(stops.map(({ position }) => position)).toEqual([0, 100]);
  expect(await savedStops(pres)).toEqual(["0 accent2", "100000 FF0000"]);
});

test("default stops that were edited stay", async () => {
  const { pres, shape } = newShape();
  const stops = shape.fillFormat.set({ fillType: FillType.Gradient }).gradientFormat.gradientStops;
  stops.get(0).color.color = "red";
  stops.add(50, "blue");
  expect(await savedStops(pres)).toEqual(["0 FF0000", "50000 0000FF", "100000 accent1"]);
});

test("the file holds two stops when the collection has one or none", async () => {
  const { pres, shape } = newShape();
  const stops = shape.fillFormat.gradientFormat.gradientStops;
  const stop = stops.add(20, "red").set({ position: 40, color: { color: "blue" } });
  expect(stops.length).toBe(1);
  expect(await savedStops(pres)).toEqual(["40000 0000FF", "40000 0000FF"]);
  stops.remove(stop);
  expect(stops.length).toBe(0);
  expect(() => stop.position).toThrow(failsWith("OBJECT_REMOVED"));
  await expectSound(pres);
});

test("a moved stop keeps its identity, and a bad one changes nothing", async () => {
  const { pres, shape } = newShape();
  const stops: GradientStopCollection = shape.fillFormat.gradientFormat.gradientStops;
  expect(() => stops.add(101, "red")).toThrow(failsWith("INVALID_ARGUMENT"));
  expect(() => stops.add(0, "reddish")).toThrow(failsWith("INVALID_ARGUMENT"));
  expect(shape.fillFormat.fillType).toBeUndefined();
  const first = stops.add(0, "red");
  stops.add(50, "blue");
  first.position = 80;
  expect(stops.get(1)).toBe(first);
  expect(await savedStops(pres)).toEqual(["50000 0000FF", "80000 FF0000"]);
});

test("shape and direction give the same gradient in either order", async () => {
  const settings = { gradientShape: GradientShape.Radial, gradientDirection: GradientDirection.FromCorner2 };
  for (const entries of [Object.entries(settings), Object.entries(settings).reverse()]) {
    const { pres, shape } = newShape();
    const gradient = shape.fillFormat.gradientFormat.set(Object.fromEntries(entries));
    expect((await saved(pres, "a:path")).xml).toBe(
      '<a:path path="circle"><a:fillToRect l="100000" b="100000"/></a:path>',
    );
    expect((await saved(pres, "a:tileRect")).attributes).toEqual({ t: "-100000", r: "-100000" });
    gradient.linearGradientAngle = -90;
    expect((await saved(pres, "a:gradFill")).childNames).toEqual(["a:gsLst", "a:lin"]);
    expect(gradient.linearGradientAngle).toBe(270);
  }
});

test("a gradient that came without stops takes them", async () => {
  const { pres, shape } = await shapeWith('<a:gradFill><a:lin ang="0"/></a:gradFill>');
  shape.fillFormat.gradientFormat.gradientStops.add(0, "red");
  expect((await saved(pres, "a:gradFill")).childNames).toEqual(["a:gsLst", "a:lin"]);
});

test("what a container cannot hold is refused", async () => {
  const { pres, shape } = newShape();
  const overlay = shape.effectFormat.enableFillOverlayEffect().fillFormat;
  const before = await pres.toBytes();
  const { fillFormat } = shape.lineFormat;
  expect(() => (fillFormat.fillType = FillType.Group)).toThrow(/a line takes/);
  expect(() => (fillFormat.pictureFillFormat.cropLeft = 5)).toThrow(/a line takes/);
  expect(() => (overlay.fillType = undefined)).toThrow(/must have a fill/);
  expect(() => (overlay.solidFillColor.color = undefined)).toThrow(/must have a fill/);
  expect(() => (overlay.rotateWithShape = true)).toThrow(/gradient or picture/);
  expect(await pres.toBytes()).toEqual(before);
});

test("colours and stops reach a twin that held something else", () => {
  const { shapes, shape } = newShape();
  const other = shapes.addAutoShape("rect", 0, 0, 10, 10).fillFormat;
  const fill = new FillFormat(shape.fillFormat.slot.withTwins([other.slot]));
  fill.solidFillColor.set({ color: "red", transforms: [{ type: "shade", value: 0 }] });
  expect(other.solidFillColor.transforms).toEqual([{ type: "shade", value: 0 }]);
  const stop = fill.gradientFormat.gradientStops.add(10, "red");
  fill.gradientFormat.gradientStops.add(20, "blue");
  stop.set({ position: 30, color: { color: "lime" } });
  const stops = other.gradientFormat.gradientStops.map(({ position, color }) => `${position} ${color.color?.toHex()}`);
  expect(stops).toEqual(["20 #0000FF", "30 #00FF00"]);
});
