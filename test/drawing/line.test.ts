import { LineDashStyle } from "slidewright";
import { expect, test } from "vitest";
import { newShape, saved, shapeWith } from "./fill-support.js";

test.each([{ width: 2 }, { dashStyle: LineDashStyle.Dash }, { customDashPattern: [100, 200] }])(
  "%j gives a colour only to a line that would not show",
  async (settings) => {
    expect((await shapeWith("")).shape.lineFormat.set(settings).fillFormat.solidFillColor.schemeColor).toBe("tx1");
    expect(newShape().shape.lineFormat.set(settings).fillFormat.fillType).toBeUndefined();
    const hidden = await shapeWith("<a:ln><a:noFill/></a:ln>");
    expect(hidden.shape.lineFormat.set(settings).fillFormat.fillType).toBe("noFill");
  },
);

test.each([
  [0, "0"],
  [100 / 3, "423333"],
])("a width of %d is stored in whole EMU", async (width, emu) => {
  const { pres, shape } = newShape();
  shape.lineFormat.width = width;
  expect((await saved(pres, "a:ln")).xml).toBe(`<a:ln w="${emu}"/>`);
});

test("children follow the schema's order, and custom dashes replace preset ones", async () => {
  const { pres, shape } = newShape();
  const line = shape.lineFormat.set({
    endArrowheadStyle: "arrow",
    beginArrowheadWidth: "lg",
    joinStyle: "round",
    miterLimit: 800,
    dashStyle: "dot",
    customDashPattern: [0, 150],
    fillFormat: { fillType: "solidFill" },
  });
  expect([line.dashStyle, line.joinStyle]).toEqual(["custom", "miter"]);
  expect((await saved(pres, "a:ln")).childNames).toEqual([
    "a:solidFill",
    "a:custDash",
    "a:miter",
    "a:headEnd",
    "a:tailEnd",
  ]);
  expect((await saved(pres, "a:ds")).attributes).toEqual({ d: "1", sp: "150000" });
});
