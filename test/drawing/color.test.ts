import { Color, PresetColor } from "slidewright";
import { expect, test } from "vitest";
import { failsWith } from "../support/decks.js";
import { newShape, saved, shapeWith } from "./fill-support.js";

test.each([
  ["#abc", "#AABBCC"],
  ["1e78c8", "#1E78C8"],
  ["#11223380", "#11223380"],
  [" Teal ", "#008080"],
  ["transparent", "#00000000"],
])("parses %s", (text, hex) => {
  expect(Color.parse(text).toHex()).toBe(hex);
});

test.each(["", "#12345", "constructor", "rgb(1,2,3)"])("refuses %j", (text) => {
  expect(() => Color.parse(text)).toThrow(failsWith("INVALID_ARGUMENT"));
});

const blue = (transforms: string) => `<a:srgbClr val="4472C4">${transforms}</a:srgbClr>`;

// The first four are colours that Office shows for the accent 4472C4.
test.each([
  [blue('<a:shade val="50000"/>'), "#2F528F"],
  [blue('<a:lumMod val="75000"/>'), "#2F5597"],
  [blue('<a:lumMod val="20000"/><a:lumOff val="80000"/>'), "#DAE3F3"],
  [blue('<a:lumMod val="60%"/><a:lumOff val="40%"/>'), "#8FAADC"],
  [blue('<a:tint val="0"/>'), "#FFFFFF"],
  [blue('<a:alpha val="50000"/><a:alphaMod val="50000"/>'), "#4472C440"],
  ['<a:prstClr val="red"><a:comp/></a:prstClr>', "#00FFFF"],
  ['<a:prstClr val="dkBlue"/>', "#00008B"],
  ['<a:hslClr hue="7200000" sat="100000" lum="50000"/>', "#00FF00"],
  ['<a:scrgbClr r="50000" g="0" b="100000"/>', "#BC00FF"],
  ['<a:sysClr val="window" lastClr="FEFEFE"/>', "#FEFEFE"],
  ['<a:schemeClr val="bg1"/>', "#FFFFFF"],
])("resolves %s", async (markup, hex) => {
  const { shape } = await shapeWith(`<a:solidFill>${markup}</a:solidFill>`);
  expect(shape.fillFormat.solidFillColor.color?.toHex()).toBe(hex);
});

test("every preset colour but black resolves to another colour", () => {
  const format = newShape().shape.fillFormat.solidFillColor;
  const black = Object.values(PresetColor).filter(
    (presetColor) => format.set({ presetColor }).color?.toHex() === "#000000",
  );
  expect(black).toEqual(["black"]);
});

test("a theme colour keeps the transforms, and a fixed colour drops them", async () => {
  const { pres, shape } = newShape();
  const format = shape.fillFormat.solidFillColor.set({ color: "#FF000033", schemeColor: "accent2" });
  expect((await saved(pres, "p:spPr/a:solidFill/a:schemeClr")).xml).toBe(
    '<a:schemeClr val="accent2"><a:alpha val="20000"/></a:schemeClr>',
  );
  expect(format.set({ color: "red" }).transforms).toEqual([]);
  format.color = undefined;
  expect(shape.fillFormat.fillType).toBeUndefined();
});
