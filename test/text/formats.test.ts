import * as api from "slidewright";
import { describe, expect, it } from "vitest";
import { tokensOf } from "../../src/schema/attribute-model.js";
import { failsWith } from "../support/decks.js";
import { changedParts, expectSound, slideXml } from "../support/index.js";
import { frameOf, savedAll } from "./support.js";

describe("text formats", () => {
  it.each([
    ["a:ST_TextAlignType", api.TextAlignment],
    ["a:ST_TextFontAlignType", api.FontAlignment],
    ["a:ST_TextTabAlignType", api.TabAlignment],
    ["a:ST_TextAnchoringType", api.TextAnchorType],
    ["a:ST_TextVerticalType", api.TextVerticalType],
    ["a:ST_TextCapsType", api.TextCapType],
    ["a:ST_TextStrikeType", api.TextStrikethroughType],
    ["a:ST_TextUnderlineType", api.TextUnderlineType],
    ["a:ST_TextAutonumberScheme", api.NumberedBulletStyle],
    ["a:ST_TextShapeType", api.TextShapeType],
  ])("have a member for each token of %s", (type, enumeration) => {
    const values = Object.values(enumeration).filter((value) => value && value !== "custom");
    expect(values.sort()).toEqual([...tokensOf(type)!].sort());
  });

  it("are stored in the schema's units and order", async () => {
    const { pres, frame } = await frameOf("<a:p><a:r><a:t>a</a:t></a:r></a:p>");
    const paragraph = frame.paragraphs.get(0);
    frame.textFrameFormat.set({
      keepTextFlat: true,
      autofitType: "shape",
      transform: "textWave1",
      wrapText: false,
      marginTop: 2,
      rotationAngle: 90,
    });
    paragraph.paragraphFormat.set({
      defaultPortionFormat: { fontHeight: 9 },
      tabs: [
        { position: 20, alignment: "r" },
        { position: 10, alignment: "l" },
      ],
      bullet: { numberedBulletStartWith: 3, font: "Arial", height: 80, color: { color: "red" } },
      spaceAfter: { points: 6 },
      spaceWithin: { percent: 150 },
    });
    paragraph.endParagraphPortionFormat.fontItalic = true;
    paragraph.portions.get(0).portionFormat.set({
      latinFont: 'R&D <"x">',
      underlineFillFormat: { solidFillColor: { color: "red" } },
      underlineLineFormat: { width: 2 },
      highlightColor: { color: "yellow" },
      lineFormat: { width: 1 },
      escapement: -25,
      spacing: 1.5,
    });
    const saved = slideXml(await expectSound(pres));
    expect(saved.get("a:bodyPr").attributes).toEqual({ wrap: "none", tIns: "25400", rot: "5400000" });
    expect(saved.get("a:bodyPr").childNames).toEqual(["a:prstTxWarp", "a:spAutoFit", "a:flatTx"]);
    expect(saved.get("a:lnSpc/a:spcPct").attributes.val).toBe("150000");
    expect(saved.get("a:spcAft/a:spcPts").attributes.val).toBe("600");
    expect(saved.get("a:buAutoNum").attributes).toEqual({ type: "arabicPeriod", startAt: "3" });
    expect(saved.findAll("a:tab").map((tab) => tab.attributes.pos)).toEqual(["127000", "254000"]);
    expect(saved.get("a:rPr").attributes).toEqual({ baseline: "-25000", spc: "150" });
    expect(saved.get("a:rPr").childNames).toEqual(["a:ln", "a:highlight", "a:uLn", "a:uFill", "a:latin"]);
    expect(saved.get("a:latin").attributes.typeface).toBe('R&D <"x">');
  });

  it("read both spellings of a percentage, and refuse bad values without a trace", async () => {
    const { pres, frame, bytes } = await frameOf(
      '<a:p><a:pPr><a:lnSpc><a:spcPct val="90%"/></a:lnSpc><a:spcBef><a:spcPct val="90000"/></a:spcBef></a:pPr></a:p>',
    );
    const format = frame.paragraphs.get(0).paragraphFormat;
    expect([format.spaceWithin, format.spaceBefore]).toEqual([{ percent: 90 }, { percent: 90 }]);
    for (const settings of [
      { spaceAfter: 5 },
      { spaceAfter: { points: 1, percent: 1 } },
      { spaceAfter: { points: -1 } },
      { tabs: [null] },
      { bullet: { char: "" } },
      { bullet: { type: "symbol", height: 10 } },
    ]) {
      expect(() => format.set(settings as never)).toThrow(failsWith("INVALID_ARGUMENT"));
    }
    expect(changedParts(bytes, await pres.toBytes())).toEqual([]);
  });

  it("put a cell's margins and anchor where they take effect", async () => {
    const pres = new api.Presentation();
    const cell = pres.slides.get(0).shapes.addTable(0, 0, [50], [20]).cell(0, 0);
    cell.textFrame.textFrameFormat.set({ marginLeft: 1, anchoringType: "b" });
    expect(slideXml(await pres.toBytes()).get("a:tcPr").attributes).toEqual({ marL: "12700", anchor: "b" });
  });
});

describe("bullets", () => {
  it("hang in a plain shape, follow the level and leave nothing behind", async () => {
    const { pres, frame } = await frameOf("<a:p/>");
    const format = frame.paragraphs.get(0).paragraphFormat;
    format.bullet.type = api.BulletType.Symbol;
    expect(await savedAll(pres, "a:pPr")).toEqual([
      '<a:pPr marL="285750" indent="-285750"><a:buChar char="•"/></a:pPr>',
    ]);
    format.depth = 1;
    expect([format.marginLeft, format.indent]).toEqual([58.5, -22.5]);
    format.bullet.type = api.BulletType.None;
    expect(await savedAll(pres, "a:pPr")).toEqual(['<a:pPr lvl="1"><a:buNone/></a:pPr>']);
    format.set({ marginLeft: 5, bullet: { char: "-" } });
    expect([format.marginLeft, format.indent]).toEqual([5, undefined]);
  });

  it("keep an inherited indent, but not a pictorial font", async () => {
    const { pres, frame } = await frameOf(
      '<a:lstStyle><a:lvl1pPr marL="9" indent="-9"><a:buFont typeface="Wingdings"/></a:lvl1pPr></a:lstStyle><a:p/>',
    );
    frame.paragraphs.get(0).paragraphFormat.bullet.numberedBulletStyle = "romanUcPeriod";
    expect(await savedAll(pres, "a:pPr")).toEqual([
      '<a:pPr><a:buFont typeface="+mj-lt"/><a:buAutoNum type="romanUcPeriod"/></a:pPr>',
    ]);
  });

  it("can be pictures", async () => {
    const { pres, frame } = await frameOf("<a:p/>");
    const { bullet } = frame.paragraphs.get(0).paragraphFormat;
    const gif = Buffer.from("R0lGODlhAQABAIAAAAAAAP///ywAAAAAAQABAAACAUQAOw==", "base64");
    bullet.picture.image = pres.images.addImage(gif);
    expect(bullet.type).toBe(api.BulletType.Picture);
    expect(slideXml(await expectSound(pres)).get("a:buBlip/a:blip").attributes["r:embed"]).toMatch(/^rId/);
  });
});
