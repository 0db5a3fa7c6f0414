import { describe, expect, test } from "vitest";
import { defaultDeckParts } from "../../src/presentation/default-deck/index.js";
import { themeXml } from "../../src/presentation/default-deck/theme.js";

const captures = (xml: string, pattern: RegExp) => [...xml.matchAll(pattern)].map((match) => match.slice(1));

function contrastWithWhite(rgb: string) {
  const [r, g, b] = [0, 2, 4]
    .map((at) => parseInt(rgb.slice(at, at + 2), 16) / 255)
    .map((channel) => (channel <= 0.04045 ? channel / 12.92 : ((channel + 0.055) / 1.055) ** 2.4));
  return 1.05 / (0.2126 * r! + 0.7152 * g! + 0.0722 * b! + 0.05);
}

describe("the default deck", () => {
  test("has the eleven usual layouts, Blank first", () => {
    const parts = defaultDeckParts({ width: 12192000, height: 6858000 });
    const targets = captures(parts.get("ppt/slideMasters/_rels/slideMaster1.xml.rels")!, /"\.\.\/(slideLayouts.*?)"/g);
    const layouts = targets.flatMap(([name]) =>
      captures(parts.get(`ppt/${name}`)!, /type="(\w+)".*?name="(.*?)"/g)[0]!.join(": "),
    );
    expect(layouts).toEqual([
      "blank: Blank",
      "title: Title Slide",
      "obj: Title and Content",
      "secHead: Section Header",
      "twoObj: Two Content",
      "twoTxTwoObj: Comparison",
      "titleOnly: Title Only",
      "objTx: Content with Caption",
      "picTx: Picture with Caption",
      "vertTx: Title and Vertical Text",
      "vertTitleAndTx: Vertical Title and Text",
    ]);
  });

  test.each([
    [12192000, 6858000],
    [9144000, 6858000],
    [6858000, 12192000],
    [914400, 914400],
    [51206400, 914400],
    [914400, 51206400],
    [51206400, 51206400],
  ])("keeps shapes on a slide of %i x %i EMU and font sizes in range", (width, height) => {
    const xml = [...defaultDeckParts({ width, height }).values()].join("");
    const boxes = captures(xml, /<a:off x="(\d+)" y="(\d+)"\/><a:ext cx="(\d+)" cy="(\d+)"/g).map((box) =>
      box.map(Number),
    );
    expect(boxes).toHaveLength(xml.split("<a:xfrm>").length - 1);
    expect(Math.max(...boxes.map(([x, , cx]) => x! + cx!))).toBe(Math.round(width * 0.94));
    expect(Math.max(...boxes.map(([, y, , cy]) => y! + cy!))).toBe(height);

    const sizes = captures(xml, /<a:defRPr sz="(.*?)"/g).map(Number);
    expect(sizes.every(Number.isInteger)).toBe(true);
    expect(Math.min(...sizes)).toBeGreaterThanOrEqual(100);
    expect(Math.max(...sizes)).toBeLessThanOrEqual(400000);
  });

  test.each(["accent1", "accent2", "accent3", "accent5", "accent6", "hlink"])(
    "keeps %s readable against white",
    (slot) => {
      const [rgb] = captures(themeXml(), new RegExp(`<a:${slot}><a:srgbClr val="(\\w+)"`, "g"))[0]!;
      expect(contrastWithWhite(rgb!)).toBeGreaterThanOrEqual(4.5);
    },
  );
});
