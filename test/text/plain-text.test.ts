import { describe, expect, it } from "vitest";
import { expectSound, slideXml } from "../support/index.js";
import { frameOf } from "./support.js";

describe("assigning text", () => {
  it("keeps the first paragraph's and portion's formatting on every line", async () => {
    const { pres, frame } = await frameOf(
      '<a:p><a:pPr algn="r"/><a:r><a:rPr b="1"/><a:t>a</a:t></a:r><a:r><a:rPr i="1"/><a:t>b</a:t></a:r></a:p><a:p/>',
    );
    frame.text = "one\vtwo\n\nthree";
    const bold = '<a:rPr b="1"/>';
    expect(
      slideXml(await expectSound(pres))
        .findAll("a:p")
        .map((paragraph) => paragraph.xml),
    ).toEqual([
      `<a:p><a:pPr algn="r"/><a:r>${bold}<a:t>one</a:t></a:r><a:br>${bold}</a:br><a:r>${bold}<a:t>two</a:t></a:r></a:p>`,
      '<a:p><a:pPr algn="r"/><a:endParaRPr b="1"/></a:p>',
      `<a:p><a:pPr algn="r"/><a:r>${bold}<a:t>three</a:t></a:r></a:p>`,
    ]);
  });

  it("keeps the formatting through being emptied", async () => {
    const { frame } = await frameOf('<a:p><a:r><a:rPr sz="4000"/><a:t>a</a:t></a:r></a:p>');
    frame.text = "";
    frame.text = "again";
    expect(frame.paragraphs.get(0).portions.get(0).portionFormat.fontHeight).toBe(40);
  });

  it("drops what XML forbids and keeps the rest, on a shape that had no text body", async () => {
    const { pres, frame } = await frameOf(undefined);
    expect(frame.text).toBe("");
    frame.text = '  R&D <"x">\0\uFFFE\uD800 😀\r\nnext\v\ttab';
    expect(frame.text).toBe('  R&D <"x"> 😀\nnext\v\ttab');
    expect(
      slideXml(await expectSound(pres))
        .findAll("a:t")
        .map(({ text }) => text),
    ).toEqual(['  R&D <"x"> 😀', "next", "\ttab"]);
  });

  it("stores bold that is switched off, and clears it with undefined", async () => {
    const { pres, frame } = await frameOf("<a:p><a:r><a:t>a</a:t></a:r></a:p>");
    const format = frame.paragraphs.get(0).portions.get(0).portionFormat.set({ fontBold: false, fontHeight: 10.5 });
    expect(slideXml(await pres.toBytes()).get("a:rPr").attributes).toEqual({ b: "0", sz: "1050" });
    format.fontBold = undefined;
    expect(slideXml(await expectSound(pres)).get("a:rPr").attributes).toEqual({ sz: "1050" });
  });
});

it.each([
  [
    "<a:p/><a:p><a:pPr/><a:r><a:t/>\n</a:r><a:br><a:rPr/></a:br><a:fld><a:t>1 &amp;&#x41;</a:t></a:fld></a:p >",
    "\n\v1 &A",
  ],
  [
    '<a:p><a:r><a:t xml:space="preserve"> a</a:t></a:r><!-- <a:br/> --><a:r><a:t><![CDATA[<b>]]></a:t></a:r></a:p>',
    " a<b>",
  ],
])("reads the same text from %j before and after it has nodes", async (markup, text) => {
  const { frame } = await frameOf(markup);
  expect([frame.text, frame.paragraphs.map((paragraph) => paragraph.text).join("\n"), frame.text]).toEqual([
    text,
    text,
    text,
  ]);
});
