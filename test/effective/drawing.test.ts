import { Color } from "slidewright";
import { describe, expect, it } from "vitest";
import { open, rgb, scheme, shape, STYLE } from "./fixtures.js";

const color = (hex: string) => Color.parse(hex);
const group = (fill: string, members: string) =>
  `<p:grpSp><p:nvGrpSpPr><p:cNvPr id="4" name="G"/><p:cNvGrpSpPr/><p:nvPr/></p:nvGrpSpPr><p:grpSpPr>${fill}</p:grpSpPr>${members}</p:grpSp>`;

describe("effective fills, lines and effects", () => {
  it("take the theme's styles in the colours of their references, and merge a line by property", async () => {
    const { shapes } = await open(shape({ style: STYLE, spPr: '<a:ln w="50800"><a:tailEnd type="arrow"/></a:ln>' }));
    const { fillFormat, lineFormat, effectFormat, threeDFormat } = shapes[0]!;
    expect(fillFormat.getEffective().gradientFormat).toMatchObject({
      linearGradientAngle: 90,
      gradientStops: [
        { position: 0, color: color("000002") },
        { position: 100, color: color("EEEEEE") },
      ],
    });
    expect(lineFormat.getEffective()).toMatchObject({
      width: 4,
      capStyle: "rnd",
      dashStyle: "dash",
      endArrowheadStyle: "arrow",
      beginArrowheadStyle: "none",
    });
    expect(lineFormat.fillFormat.getEffective().solidFillColor).toEqual(color("000001"));
    expect(effectFormat.getEffective().outerShadowEffect).toMatchObject({
      distance: 3,
      scaleVertical: 100,
      shadowColor: color("000003"),
    });
    expect(threeDFormat.getEffective().bevelTop).toEqual({ bevelType: "circle", width: 1, height: 6 });
    effectFormat.isNoEffects = true;
    expect(effectFormat.getEffective()).toMatchObject({ isNoEffects: true, outerShadowEffect: undefined });
  });

  it("keep the style's stops in a gradient that has none", async () => {
    const { shapes } = await open(
      shape({ style: STYLE, spPr: '<a:gradFill><a:path path="circle"><a:fillToRect l="50%"/></a:path></a:gradFill>' }),
    );
    expect(shapes[0]!.fillFormat.getEffective().gradientFormat).toMatchObject({
      gradientShape: "circle",
      focusInsets: [50, 0, 0, 0],
      gradientStops: { length: 2 },
    });
  });

  it("come through placeholders, in the slide's own colour map", async () => {
    const { pres, shapes } = await open(shape({ ph: 'idx="5"' }) + shape({}), {
      layout: shape({ ph: 'type="body" idx="5"', spPr: '<a:ln w="38100"/>' }),
      master: shape({ ph: 'type="body" idx="1"', spPr: `${scheme("tx1")}<a:ln w="12700">${rgb("123456")}</a:ln>` }),
      slide: (text) =>
        text.replace(
          /<\/p:cSld>.*/s,
          '</p:cSld><p:clrMapOvr><a:overrideClrMapping tx1="lt1" bg1="dk1"/></p:clrMapOvr></p:sld>',
        ),
    });
    expect(shapes[0]!.fillFormat.getEffective().solidFillColor).toEqual(color("EEEEEE"));
    expect(shapes[0]!.lineFormat.getEffective()).toMatchObject({
      width: 3,
      fillFormat: { solidFillColor: color("123456") },
    });
    expect(
      [shapes[1]!.fillFormat, shapes[1]!.lineFormat.fillFormat].map((fill) => fill.getEffective().fillType),
    ).toEqual(["noFill", "noFill"]);
    expect(pres.slides.get(0).background.getEffective().fillFormat.solidFillColor).toEqual(color("111111"));
  });

  it("follow groups and the background, also after an edit", async () => {
    const member = shape({ spPr: "<a:grpFill/>" });
    const { pres, shapes } = await open(
      group(rgb("00FF00"), group("<a:grpFill/>", member)) +
        shape({ attributes: 'useBgFill="1"', style: STYLE }) +
        member,
    );
    const colors = () => shapes.map((each) => each.fillFormat.getEffective().solidFillColor?.toHex());
    const { fillFormat } = pres.slides.get(0).background;
    expect(colors()).toEqual(["#00FF00", "#EEEEEE", undefined]);
    expect(fillFormat.getEffective().solidFillColor).toEqual(color("EEEEEE"));
    fillFormat.solidFillColor.color = "#102030";
    expect(colors()[1]).toBe("#102030");
  });

  it("give patterns and pictures their defaults", async () => {
    const { shapes } = await open(
      shape({ spPr: '<a:pattFill prst="cross"><a:fgClr><a:schemeClr val="accent1"/></a:fgClr></a:pattFill>' }) +
        shape({
          spPr: '<a:blipFill><a:blip><a:duotone><a:srgbClr val="000001"/><a:schemeClr val="accent1"/></a:duotone></a:blip><a:srcRect l="10000"/><a:tile sx="50000"/></a:blipFill>',
        }),
    );
    expect(shapes[0]!.fillFormat.getEffective().patternFormat).toEqual({
      patternStyle: "cross",
      foreColor: color("AA0000"),
      backColor: color("white"),
    });
    expect(shapes[1]!.fillFormat.getEffective().pictureFillFormat).toMatchObject({
      pictureFillMode: "tile",
      cropLeft: 10,
      cropTop: 0,
      tileScaleX: 50,
      tileScaleY: 100,
      picture: { duotone: [color("000001"), color("AA0000")] },
    });
  });
});
