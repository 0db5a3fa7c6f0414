import { describe, expect, it } from "vitest";
import { Presentation, NumberedBulletStyle, BulletType } from "../../src/index.js";
import { fitText, measureText } from "../../src/render/index.js";
import { Job } from "../../src/render/job.js";
import { Numbering, numberLabel } from "../../src/render/text/numbering.js";
import { xml } from "../../src/opc/markup.js";
import { textBox } from "./text-support.js";

const fixed = { systemFonts: false };
const linesOf = async (text: string) => (await measureText(textBox(text).shape, fixed)).lines;

describe("lines", () => {
  it("break after spaces and hyphens, and inside words that are too long", async () => {
    expect(await linesOf("aaaaaaaa bbbbbbb     ccccccccc-dddddddd")).toEqual([
      "aaaaaaaa bbbbbbb",
      "ccccccccc-",
      "dddddddd",
    ]);
    expect(await linesOf("a".repeat(20))).toEqual(["a".repeat(16), "aaaa"]);
    expect(await linesOf("a\v\vb\n\nc")).toEqual(["a", "", "b", "", "c"]);
  });

  it("do not start with East Asian closing punctuation", async () => {
    expect(await linesOf("あ".repeat(10) + "」い")).toEqual(["あ".repeat(9), "あ」い"]);
  });

  it("are 1.2 times the size apart, with no space before the first", async () => {
    const { paragraphs, placed } = textBox("a\nb\nc");
    for (const { paragraphFormat } of paragraphs) paragraphFormat.spaceBefore = { points: 10 };
    paragraphs[2]!.paragraphFormat.spaceWithin = { points: 40 };
    expect((await placed()).map(([, , y]) => y)).toEqual([18, 52, 98]);
  });

  it("align without their trailing spaces, and anchor", async () => {
    const { paragraphs, format, placed } = textBox("ab  \nab");
    paragraphs[0]!.paragraphFormat.alignment = "ctr";
    paragraphs[1]!.paragraphFormat.alignment = "r";
    format.anchoringType = "b";
    expect(await placed()).toEqual([
      ["ab", 88, 70],
      ["ab", 176, 94],
    ]);
  });

  it("are justified, but for the last", async () => {
    const { paragraphs, draw } = textBox("aaaa bbbb cccccccc d");
    paragraphs[0]!.paragraphFormat.alignment = "just";
    expect((await draw()).texts.map(({ width }) => Math.round(width))).toEqual([200, 120]);
  });

  it("follow tab stops", async () => {
    const { paragraphs, draw } = textBox("a\tbb\tc");
    paragraphs[0]!.paragraphFormat.tabs = [{ position: 100, alignment: "r" }];
    const glyphs = (await draw()).texts[0]!.glyphs.filter(({ text }) => text !== " ");
    expect(glyphs.map(({ x }) => Math.round(x))).toEqual([0, 76, 88, 144]);
  });

  it("fill columns in turn", async () => {
    const { format, placed } = textBox("a\nb\nc\nd\ne");
    Object.assign(format, { columnCount: 2, columnSpacing: 20 });
    expect((await placed()).at(-1)).toEqual(["e", 110, 18]);
  });

  it("run from right to left", async () => {
    const { paragraphs, draw } = textBox("אב cd", "Arial");
    Object.assign(paragraphs[0]!.paragraphFormat, { rightToLeft: true, alignment: "r" });
    const { texts } = await draw();
    expect(texts.flatMap(({ glyphs }) => glyphs.map(({ text }) => text)).join("")).toBe("cd בא");
    expect(texts.at(-1)!.x + texts.at(-1)!.width).toBeCloseTo(200);
  });

  it("wrap at the height when vertical", async () => {
    const { shape, format } = textBox("aaaaaa bbbbbb");
    format.textVerticalType = "vert";
    expect(await measureText(shape, fixed)).toMatchObject({ width: expect.closeTo(48), lines: ["aaaaaa", "bbbbbb"] });
  });
});

describe("bullets", () => {
  it("count on past deeper and empty paragraphs, and hang", async () => {
    const { paragraphs, placed } = textBox("a\nb\n\nc");
    for (const { paragraphFormat } of paragraphs) {
      paragraphFormat.bullet.type = BulletType.Numbered;
      Object.assign(paragraphFormat, { marginLeft: 40, indent: -40 });
    }
    paragraphs[1]!.paragraphFormat.depth = 1;
    expect((await placed()).map(([text, x]) => `${text}@${x}`).join(" ")).toBe("1.@0 a@40 1.@0 b@40 2.@0 c@40");
  });

  it("show only the first of several characters", () => {
    const { paragraphs } = textBox("a");
    const format = paragraphs[0]!.paragraphFormat.getEffective();
    const bullet = { ...format.bullet, type: BulletType.Symbol, char: "••" };
    expect(new Numbering().next({ ...format, bullet })).toBe("•");
  });

  it("have a numeral for every scheme", () => {
    expect(numberLabel("romanUcParenBoth", 1994)).toBe("(MCMXCIV)");
    expect(numberLabel("alphaLcParenR", 28)).toBe("bb)");
    expect(numberLabel("ea1ChsPeriod", 21)).toBe("二十一.");
    const schemes = Object.values(NumberedBulletStyle).filter((scheme) => scheme !== undefined);
    const western = schemes.filter((scheme) => numberLabel(scheme, 3).includes("3"));
    expect(western.sort()).toEqual(["arabicParenBoth", "arabicParenR", "arabicPeriod", "arabicPlain"]);
  });
});

describe("characters", () => {
  it("take capitals, a raised baseline, spacing and lines", async () => {
    const { portions, draw } = textBox("aB\nc\ndd");
    portions[0]!.portionFormat.textCapType = "small";
    portions[1]!.portionFormat.escapement = 30;
    Object.assign(portions[2]!.portionFormat, { spacing: 3, fontUnderline: "dbl", strikethroughType: "sngStrike" });
    const { texts, nodes } = await draw();
    const sizes = texts.map(({ text, size, y }) => [text, Math.round(size), Math.round(y)]);
    expect(sizes).toEqual([
      ["A", 16, 18],
      ["B", 20, 18],
      ["c", 13, 36],
      ["dd", 20, 66],
    ]);
    expect(texts[3]!.width).toBeCloseTo(30, 1);
    expect(nodes.filter((node) => node.kind === "path" && node.stroke)).toHaveLength(3);
  });

  it("are kerned only from the stated size, and never joined", async () => {
    const { portions, draw } = textBox("AVfti\nAVfti\nAVfti", "Calibri");
    [12, 24, 0].forEach((size, index) => (portions[index]!.portionFormat.kerningMinimalSize = size));
    const [kerned, small, off] = (await draw()).texts;
    expect(kerned!.glyphs).toHaveLength(5);
    expect(kerned!.width).toBeLessThan(small!.width);
    expect(off!.width).toBe(small!.width);
  });

  it("link only to safe addresses and to slides", async () => {
    const { deck, portions, draw } = textBox("a\nb\nc\nd");
    const slide = deck.slides.addClone(deck.slides.get(0));
    const links = ["https://example.com/a", "javascript:alert(1)", "file:///a.txt", { slide }];
    links.forEach((link, index) => (portions[index]!.portionFormat.hyperlinkClick = link));
    const targets = (await draw()).nodes.flatMap((node) => (node.kind === "link" ? [node.target] : []));
    expect(targets).toEqual([{ url: "https://example.com/a" }, { slideIndex: 1 }]);
  });
});

describe("fitText", () => {
  it("shrinks by steps, and grows back", async () => {
    const { shape, format, draw } = textBox("a\nb\nc\nd\ne\nf");
    format.autofitType = "normal";
    expect(await fitText(shape, fixed)).toBe(true);
    expect(shape.element.toString()).toContain('<a:normAutofit fontScale="85000" lnSpcReduction="20000"/>');
    expect((await draw()).texts[0]!.size).toBe(17);
    shape.height = 200;
    await fitText(shape, fixed);
    expect(shape.element.toString()).toContain("<a:normAutofit/>");
  });

  it("resizes the shape about its anchor", async () => {
    const { shape, format } = textBox("a\nb\nc\nd\ne");
    Object.assign(format, { autofitType: "shape", anchoringType: "b" });
    await fitText(shape, fixed);
    expect(shape.frame).toMatchObject({ x: 0, y: -20, width: 200, height: 120 });
    format.wrapText = false;
    await fitText(shape, fixed);
    expect([shape.x, shape.width]).toEqual([expect.closeTo(0), expect.closeTo(12, 1)]);
  });

  it("changes nothing without autofit, and tells of overflow", async () => {
    const { shape } = textBox("a\nb\nc\nd\ne");
    const before = shape.element.toString();
    expect(await fitText(shape, fixed)).toBe(false);
    expect(shape.element.toString()).toBe(before);
  });
});

describe("measureText", () => {
  it("measures a string", async () => {
    const size = await measureText("aaa bb", { font: "Courier New", fontHeight: 10, maxWidth: 30, ...fixed });
    expect(size).toEqual({ width: expect.closeTo(18, 1), height: expect.closeTo(24), lines: ["aaa", "bb"] });
  });

  it("rejects bad input", async () => {
    const invalid = { code: "INVALID_ARGUMENT" };
    await expect(measureText("a", { fontHeight: NaN })).rejects.toMatchObject(invalid);
    await expect(measureText("a", { maxWidth: 0 })).rejects.toMatchObject(invalid);
    await expect(fitText({} as never)).rejects.toMatchObject(invalid);
  });
});

it("gives each slide of one rendering the text of its own master, colour map and layout", async () => {
  const deck = new Presentation();
  const other = new Presentation();
  other.masters.get(0).theme.colorScheme.dark2.color = "#008000";
  const add = (to: Presentation, layout: string) => {
    const slide = to.slides.addEmptySlide(to.layoutSlides.getByName(layout));
    slide.title = layout;
    return slide;
  };
  const slides = [add(deck, "Title Only"), add(deck, "Title Slide"), add(deck, "Title Only"), add(other, "Title Only")];
  const { root } = slides[2]!.part;
  root.child("p:clrMapOvr")?.remove();
  root.append(
    xml`<p:clrMapOvr><a:overrideClrMapping bg1="lt1" tx1="accent2" bg2="lt2" tx2="accent2"/></p:clrMapOvr>`.stamp(),
  );
  const lookOf = async (job: Job, slide) => {
    const { size, fill } = (await job.sceneOf(slide)).nodes.find(({ kind }) => kind === "text") as any;
    return `${size} ${fill.color.toHex()}`;
  };
  const shared = new Job({ systemFonts: false });
  const [together, alone] = [[], []] as string[][];
  for (const slide of [...slides, slides[0]]) {
    together.push(await lookOf(shared, slide));
    alone.push(await lookOf(new Job({ systemFonts: false }), slide));
  }
  expect(together).toEqual(alone);
  expect(new Set(alone).size).toBe(4);
});
