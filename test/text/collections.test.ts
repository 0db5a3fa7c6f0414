import { FieldType, Presentation, ShapeType, type Table, type TextFrame } from "slidewright";
import { describe, expect, it, vi } from "vitest";
import { failsWith } from "../support/decks.js";
import { changedParts, expectSound, patchDeck, slideXml } from "../support/index.js";
import { frameOf, savedAll } from "./support.js";

describe("paragraphs", () => {
  it("can be cleared and refilled, while the file always holds one", async () => {
    const pres = new Presentation();
    const frame = pres.slides.get(0).shapes.addAutoShape(ShapeType.Rectangle, 0, 0, 9, 9).addTextFrame("a\nb");
    const old = frame.paragraphs.get(0);
    frame.paragraphs.clear();
    expect([frame.paragraphs.length, frame.text]).toEqual([0, ""]);
    expect(() => old.text).toThrow(/removed/);
    expect(await savedAll(pres, "a:p")).toEqual(['<a:p><a:pPr algn="ctr"/></a:p>']);
    frame.paragraphs.add("x");
    expect(await savedAll(pres, "a:p")).toEqual(['<a:p><a:pPr algn="ctr"/><a:r><a:t>x</a:t></a:r></a:p>']);
    frame.paragraphs.removeAt(0);
    frame.text = "y";
    frame.paragraphs.insert(0, "w");
    frame.paragraphs.reorder(1, frame.paragraphs.add("z"));
    expect(frame.paragraphs.map((paragraph) => paragraph.text)).toEqual(["w", "z", "y"]);
    expect(() => frame.paragraphs.insert(4)).toThrow(failsWith("INDEX_OUT_OF_RANGE"));
  });

  it("continue the look of the last one, without its link", async () => {
    const { pres, frame } = await frameOf(
      '<a:p><a:pPr lvl="1"/><a:r><a:rPr sz="900" b="1"><a:hlinkClick r:id="" action="ppaction://noaction"/></a:rPr><a:t>a</a:t></a:r></a:p>',
    );
    frame.paragraphs.add("b").portions.add("c");
    expect((await savedAll(pres, "a:p"))[1]).toContain(
      '<a:pPr lvl="1"/><a:r><a:rPr sz="900" b="1"/><a:t>b</a:t></a:r><a:r><a:rPr sz="900"/><a:t>c</a:t></a:r>',
    );
  });

  it.each<[string, (frame: TextFrame) => unknown]>([
    ["text", (frame) => (frame.text = "x")],
    ["add", (frame) => frame.paragraphs.add("x")],
    ["a paragraph", (frame) => (frame.paragraphs.get(0).text = "x")],
    ["a portion", (frame) => frame.paragraphs.get(0).portions.add("x")],
  ])("of a shape without a text body are edited through %s", async (_, edit) => {
    const { pres, frame, bytes } = await frameOf(undefined);
    const paragraph = frame.paragraphs.get(0);
    expect([paragraph.portions.length, paragraph.paragraphFormat.bullet.type]).toEqual([0, undefined]);
    expect(() => paragraph.set({ text: "y", paragraphFormat: { depth: 9 } })).toThrow(failsWith("INVALID_ARGUMENT"));
    expect(changedParts(bytes, await pres.toBytes())).toEqual([]);
    edit(frame);
    expect(await savedAll(pres, "a:p")).toEqual(["<a:p><a:r><a:t>x</a:t></a:r></a:p>"]);
    frame.paragraphs.insert(0, "w");
    expect(frame.paragraphs.get(1)).toBe(paragraph);
    expect(paragraph.text).toBe("x");
  });

  it("of a cell without a text body are listed and edited", async () => {
    const built = new Presentation();
    built.slides.get(0).shapes.addTable(0, 0, [50], [20]);
    const bare = patchDeck(await built.toBytes(), {
      "ppt/slides/slide1.xml": (text) => text.replace(/<a:txBody>.*<\/a:txBody>/, ""),
    });
    expect(slideXml(bare).find("a:txBody")).toBeUndefined();
    const pres = await Presentation.open(bare);
    (pres.slides.get(0).shapes.get(0) as Table).cell(0, 0).textFrame.paragraphs.get(0).portions.add("x");
    expect(slideXml(await expectSound(pres)).get("a:tc/a:txBody").text).toBe("x");
  });

  it("of a shape without a text body can be removed", async () => {
    const { frame } = await frameOf(undefined);
    frame.paragraphs.removeAt(0);
    expect(frame.paragraphs.length).toBe(0);
  });
});

describe("portions", () => {
  it("hold breaks, fields and awkward characters", async () => {
    const { pres, frame } = await frameOf("<a:p/>");
    const { portions } = frame.paragraphs.get(0);
    portions.add('  R&D <"x">\0\uFFFE\uD800😀');
    const lineBreak = portions.add("\v");
    lineBreak.portionFormat.fontBold = true;
    lineBreak.text = "run";
    expect(portions.get(1)).toBe(lineBreak);
    expect(lineBreak.portionFormat.fontBold).toBe(true);
    portions.add("\v");
    const field = portions.addField(FieldType.SlideNumber);
    expect([field.text, field.field?.type, lineBreak.field]).toEqual(["1", "slidenum", undefined]);
    field.text = "2\vafter";
    const saved = slideXml(await expectSound(pres)).get("a:p");
    expect(saved.childNames).toEqual(["a:r", "a:r", "a:br", "a:fld", "a:br", "a:r"]);
    expect(saved.get("a:t").text).toBe('  R&D <"x">😀');
  });

  it("give date fields the present time", async () => {
    const { portions } = (await frameOf("<a:p/>")).frame.paragraphs.get(0);
    vi.setSystemTime("2026-03-09T16:05:30Z");
    const types = [FieldType.DateTime2, FieldType.DateTime5, FieldType.DateTime9, FieldType.DateTime10];
    const texts = types.map((type) => portions.addField(type).text);
    vi.useRealTimers();
    expect(texts).toEqual(["Monday, March 9, 2026", "9-Mar-26", "3/9/2026 4:05:30 PM", "16:05"]);
  });
});
