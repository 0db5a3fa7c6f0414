import { AutoShape, Color, GroupShape, Presentation, ShapeType, SlideLayoutType } from "slidewright";
import { describe, expect, it } from "vitest";
import { deckWithShapes, failsWith, rawShape } from "../support/decks.js";
import { expectSound, slideXml } from "../support/index.js";

const GROUP = `<p:grpSp><p:nvGrpSpPr><p:cNvPr id="4" name="Group"/><p:cNvGrpSpPr/><p:nvPr/></p:nvGrpSpPr><p:grpSpPr/>${rawShape(9, "Member")}</p:grpSp>`;
const ALTERNATE =
  '<mc:AlternateContent xmlns:mc="http://schemas.openxmlformats.org/markup-compatibility/2006">' +
  `<mc:Choice xmlns:a14="http://schemas.microsoft.com/office/drawing/2010/main" Requires="a14">${rawShape(5, "Equation")}</mc:Choice>` +
  `<mc:Fallback>${rawShape(5, "Equation")}</mc:Fallback></mc:AlternateContent>`;

describe("the shape tree", () => {
  it("lists groups and alternate content once, edits both branches and keeps ids apart", async () => {
    const pres = await Presentation.open(await deckWithShapes(GROUP + ALTERNATE));
    const { shapes } = pres.slides.get(0);
    expect(shapes.descendants().map((shape) => `${shape.kind} ${shape.name}`)).toEqual([
      "group Group",
      "autoShape Member",
      "autoShape Equation",
    ]);
    expect(shapes[0]).toBeInstanceOf(GroupShape);
    expect(shapes.findByName("Member")?.parentGroup).toBe(shapes.get(0));
    shapes.get(1).set({ name: "Both", x: 5 });
    expect([shapes.addTextBox(0, 0, 1, 1).id, shapes.addTable(0, 0, [10], [10]).id]).toEqual([10, 11]);
    const alternate = slideXml(await expectSound(pres)).get("mc:AlternateContent");
    expect(alternate.findAll("p:cNvPr").map((each) => each.attributes.name)).toEqual(["Both", "Both"]);
    expect(alternate.findAll("a:off").map((each) => each.attributes.x)).toEqual(["63500", "63500"]);
  });

  it("writes whole EMU, theme references and escaped names", async () => {
    const pres = new Presentation();
    const shape = pres.slides.get(0).shapes.addAutoShape(ShapeType.Rectangle, 100 / 3, 0, 100 / 3, 1);
    shape.name = 'R&D <"x">';
    shape.fillFormat.solidFillColor.color = Color.fromArgb(128, 30, 120, 200);
    const saved = slideXml(await expectSound(pres)).get("p:sp");
    expect(saved.get("a:off").attributes).toEqual({ x: "423333", y: "0" });
    expect(saved.get("p:cNvPr").attributes.name).toBe('R&D <"x">');
    expect(saved.get("p:style/a:fillRef").attributes.idx).toBe("1");
    expect(saved.get("p:spPr/a:solidFill").xml).toContain('<a:srgbClr val="1E78C8"><a:alpha val="50196"/>');
    expect(shape.fillFormat.solidFillColor.color?.toHex()).toBe("#1E78C880");
  });

  it("inherits a placeholder's box, and keeps the rest of it when one side is set", async () => {
    const pres = new Presentation();
    const title = pres.slides.addEmptySlide(pres.layoutSlides.getByType(SlideLayoutType.TitleOnly)).shapes.get(0);
    const inherited = pres.masters.get(0).shapes.get(0).frame;
    expect(inherited.width).toBeGreaterThan(500);
    expect(title.frame).toEqual(inherited);
    title.x = 1;
    expect(title.frame).toEqual({ ...inherited, x: 1 });
    expect(slideXml(await expectSound(pres), 1).get("p:sp/p:spPr/a:xfrm").childNames).toEqual(["a:off", "a:ext"]);
  });

  it("refuses bad arguments and changes nothing", async () => {
    const pres = new Presentation();
    const { shapes } = pres.slides.get(0);
    const shape = shapes.addAutoShape(ShapeType.Rectangle, 0, 0, 10, 10);
    const before = await pres.toBytes();
    expect(() => (shape.width = -1)).toThrow(/width must be a number from 0 to .* points, but got -1/);
    expect(() => shapes.addAutoShape("blob" as never, 0, 0, 1, 1)).toThrow(failsWith("INVALID_ARGUMENT"));
    expect(() => shapes.addTextBox(NaN, 0, 1, 1)).toThrow(failsWith("INVALID_ARGUMENT"));
    expect(() => shapes.insertTextBox(5, 0, 0, 1, 1)).toThrow(failsWith("INDEX_OUT_OF_RANGE"));
    expect(() => shape.set({ x: 5, fillFormat: { solidFillColor: { color: "red" } }, colour: 1 } as never)).toThrow(
      "colour",
    );
    expect(await pres.toBytes()).toEqual(before);
    expect(shapes.addTextBox(0, 0, 1, 1).id).toBe(3);
  });

  it("is a live collection", () => {
    const { shapes } = new Presentation().slides.get(0);
    const last = shapes.addTextBox(0, 0, 1, 1);
    const first = shapes.insertAutoShape(0, ShapeType.Ellipse, 0, 0, 1, 1);
    expect([shapes[0], shapes.at(-1), shapes[2], shapes.at(2)]).toEqual([first, last, undefined, undefined]);
    expect([shapes.indexOf(first), shapes.indexOf(last), shapes.length]).toEqual([0, 1, 2]);
    expect(shapes.filter((shape) => shape instanceof AutoShape && shape.isTextBox)[0]).toBe(last);
    expect(() => shapes.get(2)).toThrow(failsWith("INDEX_OUT_OF_RANGE"));
  });
});
