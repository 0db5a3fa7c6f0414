import { describe, expect, it } from "vitest";
import { PatternStyle } from "../../src/drawing/fill/enums.js";
import { compose, IDENTITY, transformPoint } from "../../src/drawing/matrix.js";
import { Color, Presentation, ShapeType } from "../../src/index.js";
import { Job } from "../../src/render/job.js";
import { pathExtent } from "../../src/render/paint/extent.js";
import { patternPaint } from "../../src/render/paint/pattern.js";
import { transformPath } from "../../src/render/scene/paths.js";
import { deckWithShapes } from "../support/decks.js";
import { png } from "../support/images.js";

const PT = 12700;
const RED = `<a:solidFill><a:srgbClr val="FF0000"/></a:solidFill>`;
const frame = (x, y, width, height, attributes = "", rest = "") =>
  `<a:xfrm ${attributes}><a:off x="${x * PT}" y="${y * PT}"/><a:ext cx="${width * PT}" cy="${height * PT}"/>${rest}</a:xfrm>`;
const BOX = frame(100, 100, 200, 100);
const preset = (name) => `<a:prstGeom prst="${name}"><a:avLst/></a:prstGeom>`;
const shape = (properties, { identity = "", placeholder = "", text = "" } = {}) =>
  `<p:sp><p:nvSpPr><p:cNvPr id="9" name="Box" ${identity}/><p:cNvSpPr/><p:nvPr>${placeholder}</p:nvPr></p:nvSpPr>` +
  `<p:spPr>${properties}</p:spPr>${text && `<p:txBody><a:bodyPr/><a:p><a:r><a:t>${text}</a:t></a:r></a:p></p:txBody>`}</p:sp>`;
const group = (properties, members) =>
  `<p:grpSp><p:nvGrpSpPr><p:cNvPr id="8" name=""/><p:cNvGrpSpPr/><p:nvPr/></p:nvGrpSpPr><p:grpSpPr>${properties}</p:grpSpPr>${members}</p:grpSp>`;
const gradient = (geometry, end = 100000) =>
  `<a:gradFill><a:gsLst><a:gs pos="0"><a:srgbClr val="000000"/></a:gs><a:gs pos="${end}"><a:srgbClr val="FFFFFF"/></a:gs></a:gsLst>${geometry}</a:gradFill>`;
const line = (width, rest = "", attributes = "") => `<a:ln w="${width * PT}" ${attributes}>${RED}${rest}</a:ln>`;
const shadow = (attributes) =>
  `<a:effectLst><a:outerShdw dist="${10 * PT}" ${attributes}><a:srgbClr val="000000"/></a:outerShdw></a:effectLst>`;
const UNKNOWN_FRAME =
  `<p:graphicFrame><p:nvGraphicFramePr><p:cNvPr id="7" name="Model"/><p:cNvGraphicFramePr/><p:nvPr/></p:nvGraphicFramePr>` +
  `${BOX.replaceAll("a:xfrm", "p:xfrm")}<a:graphic><a:graphicData uri="urn:other"><o xmlns="urn:other"/></a:graphicData></a:graphic></p:graphicFrame>`;

const leavesOf = (nodes, matrix = IDENTITY, filter = undefined) =>
  nodes.flatMap((node) =>
    node.kind === "group"
      ? leavesOf(node.children, compose(matrix, node.transform ?? IDENTITY), node.filter ?? filter)
      : [{ ...node, matrix, filter }],
  );
const boxOf = ({ matrix, path }) =>
  Object.values(pathExtent(transformPath(matrix, path))).map((value) => Math.round(value * 100) / 100);

/** What is drawn over the background. */
async function draw(markup, patches = {}) {
  const deck = await Presentation.open(await deckWithShapes(markup, patches));
  const warnings = [];
  const scene = await new Job({ onWarning: (warning) => warnings.push(warning) }).sceneOf(deck.slides.get(0));
  const nodes = scene.nodes.slice(1);
  return { nodes, leaves: leavesOf(nodes), warnings };
}

describe("shapes", () => {
  it.each([
    ['stroked="t" strokecolor="#903" strokeweight="2pt"', [["#990033", 2]]],
    ['stroked="t"', [["#000000", 0.75]]],
    ['strokecolor="#903"', []],
  ])("draws the line of an older object with %s", async (attributes, expected) => {
    const link = (type, target) =>
      `<Relationship Id="rId99" Type="http://schemas.openxmlformats.org/officeDocument/2006/relationships/${type}" Target="${target}"/></Relationships>`;
    const object = UNKNOWN_FRAME.replace('<o xmlns="urn:other"/>', '<p:oleObj spid="_x0000_s1"/>');
    const { leaves } = await draw(object, {
      "ppt/slides/_rels/slide1.xml.rels": (text) => text.replace("</Relationships>", link("vmlDrawing", "../old.vml")),
      "ppt/old.vml": `<xml xmlns:v="urn:schemas-microsoft-com:vml" xmlns:o="urn:schemas-microsoft-com:office:office"><v:shape id="_x0000_s1" ${attributes}><v:imagedata o:relid="rId99"/></v:shape></xml>`,
      "ppt/_rels/old.vml.rels": `<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">${link("image", "old.png")}`,
      "ppt/old.png": png(),
    });
    expect(leaves[0].kind).toBe("image");
    expect(leaves.slice(1).map(({ stroke }) => [stroke.paint.color.toHex(), stroke.width])).toEqual(expected);
  });

  it("draws every preset with finite coordinates", async () => {
    const types = Object.values(ShapeType).filter((type) => type && type !== ShapeType.Custom);
    const markup = types.map((type) =>
      shape(BOX + preset(type) + RED + line(3, `<a:tailEnd type="arrow"/>`, `cmpd="tri"`), {
        identity: `descr="${type}"`,
      }),
    );
    const { nodes, leaves, warnings } = await draw(markup.join(""));
    expect(nodes.map(({ label }) => label)).toEqual(types);
    expect(leaves.flatMap(boxOf).every(Number.isFinite)).toBe(true);
    expect(warnings).toEqual([]);
  });

  it("stretches a member's frame with its group, but not its line", async () => {
    const space = `<a:chOff x="0" y="0"/><a:chExt cx="${10 * PT}" cy="${10 * PT}"/>`;
    const { leaves } = await draw(group(frame(100, 100, 200, 100, "", space), shape(frame(5, 0, 5, 10) + line(2))));
    expect(boxOf(leaves[0])).toEqual([200, 100, 100, 100]);
    expect([leaves[0].stroke.width, ...leaves[0].matrix.slice(0, 4)]).toEqual([2, 1, 0, 0, 1]);
  });

  it.each([
    ["flipH", 1],
    ["flipV", -1],
  ])("does not mirror text under %s", async (flip, scale) => {
    const { leaves } = await draw(shape(frame(0, 0, 200, 100, `${flip}="1"`), { text: "Hi" }));
    expect([leaves[0].text, leaves[0].matrix[0], leaves[0].matrix[3]]).toEqual(["Hi", scale, scale]);
  });

  it("shows neither hidden shapes nor empty placeholders", async () => {
    const markup = shape(BOX + RED, { identity: `hidden="1"` }) + shape(BOX + RED, { placeholder: `<p:ph idx="5"/>` });
    expect((await draw(markup)).nodes).toEqual([]);
  });

  it("shows the master's shapes unless the slide turns them off", async () => {
    const master = {
      "ppt/slideMasters/slideMaster1.xml": (text) => text.replace("</p:spTree>", `${shape(BOX + RED)}$&`),
    };
    expect((await draw(" ", master)).leaves.map(boxOf)).toEqual([[100, 100, 200, 100]]);
    const off = { "ppt/slides/slide1.xml": (text) => text.replace("<p:sld ", `<p:sld showMasterSp="0" `) };
    expect((await draw(" ", { ...master, ...off })).leaves).toEqual([]);
  });

  it("reports what it cannot draw, and draws the rest", async () => {
    const { leaves, warnings } = await draw(UNKNOWN_FRAME + shape(BOX + RED));
    expect(leaves).toHaveLength(1);
    expect(warnings).toMatchObject([{ code: "NOT_DRAWN", message: expect.stringContaining(`"Model"`) }]);
  });

  it("draws the fallback of content that it cannot draw", async () => {
    const { leaves, warnings } = await draw(
      `<mc:AlternateContent xmlns:mc="http://schemas.openxmlformats.org/markup-compatibility/2006">` +
        `<mc:Choice Requires="a">${UNKNOWN_FRAME}</mc:Choice><mc:Fallback>${shape(BOX + RED)}</mc:Fallback></mc:AlternateContent>`,
    );
    expect([leaves.length, warnings]).toEqual([1, []]);
  });
});

describe("fills", () => {
  it("stretches a scaled gradient's angle with the shape", async () => {
    const fillOf = async (scaled) =>
      (await draw(shape(BOX + gradient(`<a:lin ang="2700000" scaled="${scaled}"/>`)))).leaves[0].fill;
    const slope = ({ from, to }) => (to.y - from.y) / (to.x - from.x);
    expect(slope(await fillOf(0))).toBeCloseTo(1);
    expect(slope(await fillOf(1))).toBeCloseTo(2);
  });

  it("blends in linear light only where two colours span the whole gradient", async () => {
    const stopsOf = async (end) => (await draw(shape(BOX + gradient("", end)))).leaves[0].fill.stops;
    expect((await stopsOf(100000)).find(({ offset }) => offset === 0.5).color.r).toBe(186);
    expect(await stopsOf(90000)).toHaveLength(2);
  });

  it("shrinks the circle through a shape's corners to a focus off its centre", async () => {
    const focus = `<a:path path="circle"><a:fillToRect l="100000" t="100000" r="100000" b="100000"/></a:path>`;
    const { leaves } = await draw(shape(frame(0, 0, 80, 60) + gradient(focus)));
    const bands = leavesOf(leaves[0].fill.nodes, leaves[0].fill.transform).slice(1).map(boxOf);
    expect(bands[0]).toEqual([-10, -20, 100, 100].map((value) => expect.closeTo(value, 0)));
    expect(bands.at(-2).slice(0, 2)).toEqual([79.3, 59.38]);
  });

  it("lays a group's fill over the group", async () => {
    const { leaves } = await draw(group(BOX + gradient(""), shape(frame(200, 100, 100, 100) + "<a:grpFill/>")));
    const [{ fill, matrix }] = leaves;
    expect([fill.from, fill.to].map((point) => transformPoint(matrix, point).x)).toEqual([100, 300]);
  });

  it("has a tile for every pattern, of which only the two names for a grid share one", () => {
    const styles = Object.values(PatternStyle).filter(Boolean);
    const colors = { foreColor: Color.parse("black"), backColor: Color.parse("white") };
    const tiles = styles.map((patternStyle) => JSON.stringify(patternPaint({ patternStyle, ...colors })));
    expect([styles.length, new Set(tiles).size]).toEqual([54, 53]);
  });
});

describe("lines", () => {
  it("ends a line inside its arrowhead", async () => {
    const { leaves } = await draw(
      shape(frame(0, 50, 100, 0) + preset("line") + line(4, `<a:tailEnd type="triangle" len="lg"/>`)),
    );
    expect(leaves.map(boxOf)).toEqual([
      [0, 50, 81, 0],
      [80, 44, 20, 12],
    ]);
  });

  it("draws the strands of a double line on both sides of the outline", async () => {
    const { leaves } = await draw(shape(BOX + line(6, "", `cmpd="dbl"`)));
    expect(leaves.map(boxOf)).toEqual([
      [98, 98, 204, 104],
      [102, 102, 196, 96],
    ]);
  });

  it("measures dashes in line widths", async () => {
    const { leaves } = await draw(shape(BOX + line(2, `<a:prstDash val="dashDot"/>`)));
    expect(leaves[0].stroke.dashes).toEqual([8, 6, 2, 6]);
  });
});

describe("effects", () => {
  it.each([
    [0, [160, 50, 100, 200]],
    [1, [150, 60, 100, 200]],
  ])("turns a shadow with rotWithShape=%i", async (turns, box) => {
    const { leaves } = await draw(
      shape(frame(100, 100, 200, 100, `rot="5400000"`) + RED + shadow(`rotWithShape="${turns}"`)),
    );
    expect([leaves[0].filter.kind, boxOf(leaves[0])]).toEqual(["silhouette", box]);
  });

  it("lets text cast the shadow only of an unfilled shape", async () => {
    const casters = async (fill) =>
      (await draw(shape(BOX + fill + shadow(""), { text: "Hi" }))).leaves
        .filter(({ filter }) => filter)
        .map(({ kind }) => kind);
    expect([await casters(""), await casters(RED)]).toEqual([["text"], ["path"]]);
  });

  it("finds a shadow in a container of an effect graph", async () => {
    const graph = shadow("").replaceAll("effectLst", "cont");
    const { leaves } = await draw(shape(`${BOX}${RED}<a:effectDag>${graph}</a:effectDag>`));
    expect(leaves.map(boxOf)).toEqual([
      [110, 100, 200, 100],
      [100, 100, 200, 100],
    ]);
  });

  it("mirrors a reflection below the shape", async () => {
    const { leaves } = await draw(
      shape(`${BOX}${RED}<a:effectLst><a:reflection sy="-100000" algn="bl"/></a:effectLst>`),
    );
    expect([leaves[0].filter.kind, boxOf(leaves[0])]).toEqual(["fade", [100, 200, 200, 100]]);
  });

  it("bounds the copies that nested groups with effects make", async () => {
    const markup = Array.from({ length: 30 }).reduce((inner) => group(BOX + shadow(""), inner), shape(BOX + RED));
    expect((await draw(markup)).leaves).toHaveLength(4);
  });
});
