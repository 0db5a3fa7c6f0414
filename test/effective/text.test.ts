import { type AutoShape, Color, Presentation } from "slidewright";
import { describe, expect, it } from "vitest";
import { shapeFill } from "../../src/effective/shape.js";
import { Surface } from "../../src/effective/surface.js";
import { chartText, shapeText } from "../../src/effective/text-sources.js";
import { xml } from "../../src/opc/markup.js";
import { deckWithShapes, failsWith } from "../support/decks.js";
import { open, rgb, run, shape, STYLE } from "./fixtures.js";

const level = (number: number, attributes: string, characters: string, children = "") =>
  `<a:lvl${number}pPr ${attributes}>${children}<a:defRPr ${characters}/></a:lvl${number}pPr>`;
const portions = (owner: AutoShape) =>
  [...owner.textFrame.paragraphs.get(0).portions].map((each) => each.portionFormat.getEffective());

describe("effective text", () => {
  it("indents each level by half an inch in a deck without default text styles", async () => {
    const text = ['lvl="0"', 'lvl="2"', 'lvl="2" marL="12700"']
      .map((own) => `<a:p><a:pPr ${own}/>${run()}</a:p>`)
      .join("");
    const bytes = await deckWithShapes(shape({ text }), {
      "ppt/presentation.xml": (markup) => markup.replace(/<p:defaultTextStyle>.*<\/p:defaultTextStyle>/s, ""),
    });
    const owner = (await Presentation.open(bytes)).slides.get(0).shapes.toArray().at(-1) as AutoShape;
    const margins = [...owner.textFrame.paragraphs].map((each) => each.paragraphFormat.getEffective().marginLeft);
    expect(margins).toEqual([0, 72, 1]);
  });

  it("takes each property from the nearest link that has it, by level", async () => {
    const text = `<a:p><a:pPr lvl="1" indent="12700"><a:defRPr sz="9900"/></a:pPr>${run('<a:rPr b="0"/>')}</a:p>`;
    const { shapes } = await open(shape({ ph: 'idx="5"', list: level(2, "", 'b="1" i="1"'), text }) + shape({ text }), {
      layout: shape({
        ph: 'type="body" idx="5"',
        bodyPr: '<a:bodyPr lIns="0"/>',
        list: level(2, 'algn="r"', 'i="0" sz="2100"', "<a:buFontTx/>"),
      }),
      master: shape({
        ph: 'type="body"',
        bodyPr: '<a:bodyPr lIns="12700" anchor="b"><a:normAutofit/></a:bodyPr>',
        list: level(2, 'algn="ctr"', 'sz="2200" cap="all"'),
      }),
      styles: `<p:bodyStyle>${level(1, "", 'spc="900"')}${level(2, 'marL="25400"', 'cap="small" spc="100"', '<a:buSzPct val="50000"/><a:buFont typeface="Wingdings"/><a:buChar char="-"/>')}</p:bodyStyle>`,
      defaults: level(2, 'marL="127000"', 'sz="1300" spc="200" kern="1200"'),
    });
    const [placeholder, plain] = shapes as [AutoShape, AutoShape];
    expect(portions(placeholder)[0]).toMatchObject({
      fontBold: false,
      fontItalic: true,
      fontHeight: 21,
      textCapType: "all",
      spacing: 1,
      kerningMinimalSize: 12,
      latinFont: "Body",
    });
    expect(placeholder.textFrame.paragraphs.get(0).paragraphFormat.getEffective()).toMatchObject({
      depth: 1,
      indent: 1,
      alignment: "r",
      marginLeft: 2,
      spaceWithin: { percent: 100 },
      bullet: { type: "symbol", char: "-", font: "Body", height: 50, fontHeight: 10.5, color: Color.parse("111111") },
    });
    expect(placeholder.textFrame.textFrameFormat.getEffective()).toMatchObject({
      marginLeft: 0,
      marginTop: 3.6,
      anchoringType: "b",
      autofitType: "normal",
    });
    expect(portions(plain)[0]).toMatchObject({ fontHeight: 13, spacing: 2, textCapType: "none" });
  });

  it("uses the style's font, the theme's script fonts and the look of links", async () => {
    const textColored =
      '<a:extLst><a:ext uri="x"><h:hlinkClr xmlns:h="http://schemas.microsoft.com/office/drawing/2018/hyperlinkcolor" val="tx"/></a:ext></a:extLst>';
    const link = (content: string) => `<a:rPr>${rgb("00FF00")}<a:hlinkClick>${content}</a:hlinkClick></a:rPr>`;
    const runs = ['<a:rPr lang="ja-JP" altLang="ar-SA"/>', '<a:rPr lang="x-none"/>', link(""), link(textColored)];
    const { shapes } = await open(
      shape({ style: STYLE, text: `<a:p>${runs.map((each) => run(each)).join("")}</a:p>` }),
    );
    const [mixed, unknown, ...links] = portions(shapes[0]!);
    expect(mixed).toMatchObject({
      latinFont: "Head",
      eastAsianFont: "Head JP",
      complexScriptFont: "Head AR",
      fillFormat: { solidFillColor: Color.parse("000004") },
    });
    expect(unknown!.eastAsianFont).toBe("Head");
    expect(links.map((each) => `${each.fontUnderline} ${each.underlineFillFormat.solidFillColor!.toHex()}`)).toEqual([
      "sng #0000FF",
      "sng #00FF00",
    ]);
  });

  it("answers for text that is not stored yet, and not for a removed shape", () => {
    const { shapes } = new Presentation().slides.get(0);
    const box = shapes.addAutoShape("rect", 0, 0, 9, 9);
    const format = box.textFrame.paragraphs.get(0).endParagraphPortionFormat;
    expect(format.fillFormat.getEffective().solidFillColor?.toHex()).toBe("#FFFFFF");
    shapes.remove(box);
    expect(() => format.getEffective()).toThrow(failsWith("OBJECT_REMOVED"));
  });

  it("serves SmartArt drawings and charts", async () => {
    const surface = new Surface((await open(shape({}))).pres.slides.get(0).slot.part);
    const node =
      xml`<dsp:sp><dsp:spPr/><dsp:style><a:fillRef idx="1001"><a:schemeClr val="accent1"/></a:fillRef><a:fontRef idx="major"/></dsp:style><dsp:txBody><a:bodyPr anchor="ctr"/></dsp:txBody></dsp:sp>`.stamp();
    expect(shapeFill(surface, node).solidFillColor?.toHex()).toBe("#AA0000");
    expect([shapeText(surface, node).portion().latinFont, shapeText(surface, node).frame().anchoringType]).toEqual([
      "Head",
      "ctr",
    ]);
    const label = xml`<c:txPr><a:bodyPr/><a:p><a:pPr><a:defRPr i="1"/></a:pPr></a:p></c:txPr>`.stamp();
    expect(chartText(surface, [undefined, label], { fontBold: true }).portion()).toMatchObject({
      fontBold: true,
      fontItalic: true,
      fontHeight: 10,
    });
  });
});
