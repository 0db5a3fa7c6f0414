import { describe, expect, test } from "vitest";
import { compose, IDENTITY, type Matrix, transformPoint } from "../../src/drawing/matrix.js";
import { ChartType, Presentation } from "../../src/index.js";
import { scaleFor } from "../../src/render/charts/axes/scale.js";
import { chartNodes } from "../../src/render/charts/chart.js";
import { fitOf } from "../../src/render/charts/plots/regression.js";
import { Job } from "../../src/render/job.js";
import { boxAround, transformPath } from "../../src/render/scene/paths.js";
import type { SceneNode } from "../../src/render/scene/scene.js";
import { chartPartWith, classic, data, extended, plot, series, settings } from "./chart-samples.js";

const job = new Job({});

function flatten(nodes: readonly SceneNode[]) {
  const texts: { text: string; x: number; y: number; isTurned: boolean }[] = [];
  const fills: { color: string; x: number; y: number; width: number; height: number }[] = [];
  const strokes: string[][] = [];
  const numbers: number[] = [];
  const walk = (node: SceneNode, matrix: Matrix) => {
    if (node.kind === "group")
      for (const child of node.children) walk(child, compose(matrix, node.transform ?? IDENTITY));
    if (node.kind === "text")
      texts.push({ text: node.text, ...transformPoint(matrix, node), isTurned: matrix[1] !== 0 });
    if (node.kind !== "path") return;
    const points = transformPath(matrix, node.path).filter((command) => command.type !== "close");
    numbers.push(...points.flatMap(({ x, y }) => [x, y]));
    if (node.fill?.kind === "solid") fills.push({ color: node.fill.color.toHex(), ...boxAround(points) });
    else strokes.push(node.path.map(({ type }) => type));
  };
  for (const node of nodes) walk(node, IDENTITY);
  const isFinite = [...numbers, ...texts.flatMap(({ x, y }) => [x, y])].every(Number.isFinite);
  return { texts, words: texts.map(({ text }) => text), fills, strokes, isFinite };
}

async function nodesOf(markup: string) {
  const { slide, part } = chartPartWith(markup);
  return job.layOut(slide.part, (context) => chartNodes(context, part, { x: 0, y: 0, width: 400, height: 300 }));
}

const drawn = async (markup: string) => flatten((await nodesOf(markup))!);
const INNER = `<c:layout><c:manualLayout>${settings({ layoutTarget: "inner", xMode: "edge", yMode: "edge", x: 0.25, y: 0.1, w: 0.5, h: 0.8 })}</c:manualLayout></c:layout>`;
const TO_TEN = `<c:scaling>${settings({ min: 0, max: 10 })}</c:scaling>`;
const boxes = (fills: ReturnType<typeof flatten>["fills"]) =>
  fills.map(({ x, y, width, height }) => [x, y, width, height].map(Math.round));

describe("automatic scales", () => {
  test.each([
    [1.8, 5, 0, 6, 1],
    [2, 4.4, 0, 5, 0.5],
    [12, 32, 0, 35, 5],
    [90, 100, 88, 102, 2],
    [-40, 75, -60, 100, 20],
    [-9, -2, -10, 0, 1],
    [0, 0, 0, 1, 0.1],
    [0.01, 0.03, 0, 0.035, 0.005],
  ])("data from %d to %d runs from %d to %d by %d", (low, high, min, max, major) => {
    expect(scaleFor({ low, high })).toEqual({ min, max, major });
  });

  test("a short axis takes a larger unit, and a logarithmic one whole powers", () => {
    expect(scaleFor({ low: 12, high: 32, capacity: () => 5 })).toEqual({ min: 0, max: 40, major: 10 });
    expect(scaleFor({ low: 0.5, high: 4200, logBase: 10 })).toMatchObject({ min: 0.1, max: 10_000 });
  });
});

test("trend lines fit their data", () => {
  const on = (curve: (x: number) => number) => [1, 2, 3, 4].map((x) => ({ x, y: curve(x) }));
  expect(
    fitOf(
      "linear",
      on((x) => 2 * x - 1),
      2,
      undefined,
    )!.equation,
  ).toBe("y = 2x - 1");
  expect(
    fitOf(
      "poly",
      on((x) => x * x + 3),
      2,
      undefined,
    )!.at(10),
  ).toBeCloseTo(103);
  expect(
    fitOf(
      "exp",
      on((x) => 3 * 2 ** x),
      2,
      undefined,
    )!.at(5),
  ).toBeCloseTo(96);
  expect(
    fitOf(
      "power",
      on((x) => -x),
      2,
      undefined,
    ),
  ).toBeUndefined();
});

describe("classic charts", () => {
  test("bars follow the gap width, and pile up when stacked", async () => {
    const two = series(0, [5]) + series(1, [2.5]);
    const clustered = await drawn(classic(INNER + plot("bar", two + settings({ gapWidth: 200 }), { value: TO_TEN })));
    expect(boxes(clustered.fills)).toEqual([
      [150, 150, 50, 120],
      [200, 210, 50, 60],
    ]);
    const stacked = await drawn(
      classic(
        INNER +
          plot("bar", two + settings({ grouping: "stacked", barDir: "bar", gapWidth: 100, overlap: 100 }), {
            value: TO_TEN,
          }),
      ),
    );
    expect(boxes(stacked.fills)).toEqual([
      [100, 90, 100, 120],
      [200, 90, 50, 120],
    ]);
  });

  test("a secondary axis has its own scale, format and side", async () => {
    const second = plot("line", series(1, [0.5]), {
      id: 3,
      base: settings({ delete: 1 }),
      value: `<c:numFmt formatCode="0%"/>${settings({ crosses: "max" })}`,
    });
    const { texts } = await drawn(classic(INNER + plot("bar", series(0, [500])) + second));
    expect(texts.find(({ text }) => text === "600")!.x).toBeLessThan(100);
    expect(texts.find(({ text }) => text === "60%")!.x).toBeGreaterThan(300);
  });

  test("a date axis has a place for the months without data", async () => {
    const dates = data("cat", [45_292, 45_323, 45_383], "mmm");
    const { words } = await drawn(classic(plot("line", series(0, [1, 2, 3], dates), { baseKind: "dateAx" })));
    expect(words.slice(-4)).toEqual(["Jan", "Feb", "Mar", "Apr"]);
  });

  test("crowded categories are turned and then thinned out", async () => {
    const names = Array.from({ length: 100 }, (_, index) => `Category${index}`);
    const { texts } = await drawn(classic(plot("bar", series(0, [1], data("cat", names)))));
    const labels = texts.filter(({ text }) => text.startsWith("Category"));
    expect(labels.length).toBeGreaterThan(20);
    expect(labels.length).toBeLessThan(40);
    expect(labels.every(({ isTurned }) => isTurned)).toBe(true);
  });

  test("a blank breaks a line unless it is spanned", async () => {
    const hidden = settings({ delete: 1 });
    const area = plot("line", series(0, [1, 2, null, 3, 4], `<c:marker>${settings({ symbol: "none" })}</c:marker>`), {
      base: hidden,
      value: hidden,
    });
    expect((await drawn(classic(area))).strokes).toHaveLength(2);
    expect((await drawn(classic(area, { chart: settings({ dispBlanksAs: "span" }) }))).strokes).toEqual([
      ["moveTo", "lineTo", "lineTo", "lineTo"],
    ]);
  });

  test("a pie lists its categories and labels its shares", async () => {
    const content = series(
      0,
      [3, 1],
      `<c:dLbls>${settings({ showPercent: 1 })}</c:dLbls>${data("cat", ["Tea", "Milk"])}`,
    );
    const { words, fills } = await drawn(classic(`<c:pieChart>${content}</c:pieChart>`, { chart: "<c:legend/>" }));
    expect(words).toEqual(["75%", "25%", "Tea", "Milk"]);
    expect(new Set(fills.map(({ color }) => color)).size).toBe(2);
  });

  test("colours do not repeat from the seventh series", async () => {
    const all = Array.from({ length: 8 }, (_, index) => series(index, [1])).join("");
    const { fills } = await drawn(classic(plot("bar", all)));
    expect(new Set(fills.map(({ color }) => color)).size).toBe(8);
  });

  test.each([[[]], [[null, null]], [[0, 0]], [[1e308, -1e308]], [[1e-320]]])(
    "the values %j give finite places",
    async (values) => {
      for (const kind of ["bar", "line", "scatter", "bubble", "pie", "ofPie", "radar", "bar3D", "area3D", "surface3D"])
        expect((await drawn(classic(plot(kind, series(0, values) + series(1, values))))).isFinite, kind).toBe(true);
    },
  );

  test("every type that can be created is drawn, and the deck is only read", async () => {
    const deck = new Presentation();
    const all = Object.values(ChartType);
    for (const type of all.slice(0, all.indexOf(ChartType.SeriesOfMixedTypes))) {
      const count = type.includes("Close")
        ? type.match(/Volume|Open|High|Low|Close/g)!.length
        : type.includes("Pie")
          ? 1
          : 2;
      const hasX = /Scatter|Bubble/.test(type);
      const own = {
        values: [3, 1, 2],
        ...(hasX && { xValues: [1, 2, 3] }),
        ...(type.includes("Bubble") && { sizes: [1, 2, 3] }),
      };
      const slide = deck.slides.addEmptySlide(deck.layoutSlides.getByType("blank")!);
      slide.shapes.addChart(type, 0, 0, 400, 300, {
        ...(!hasX && { categories: ["a", "b", "c"] }),
        series: Array.from({ length: count }, (_, index) => ({ name: `s${index}`, ...own })),
      });
      const { root } = slide.part.rels.all().find(({ type }) => type.endsWith("/chart"))!.part!;
      const before = root.toString();
      const { fills, strokes, isFinite } = flatten((await job.sceneOf(slide)).nodes);
      expect(fills.length + strokes.length, type).toBeGreaterThan(3);
      expect(isFinite, type).toBe(true);
      expect(root.toString(), type).toBe(before);
    }
  });
});

describe("chartEx", () => {
  test("a waterfall floats between its totals", async () => {
    const { fills } = await drawn(
      extended("waterfall", [10, -4, 6], { options: `<cx:subtotals><cx:idx val="2"/></cx:subtotals>` }),
    );
    const [rise, fall, total] = fills;
    expect(fall!.y).toBeCloseTo(rise!.y);
    expect(fall!.height).toBeCloseTo(rise!.height * 0.4);
    expect(total!.y).toBeCloseTo(fall!.y + fall!.height);
  });

  test("a histogram counts into its bins", async () => {
    const { words } = await drawn(
      extended("clusteredColumn", [0, 1, 5, 6, 10], {
        options: `<cx:binning intervalClosed="r"><cx:binSize val="5"/></cx:binning>`,
      }),
    );
    expect(words).toEqual(["[0, 5]", "(5, 10]", "3", "2"]);
  });

  test("a treemap's areas are in proportion", async () => {
    const areas = (await drawn(extended("treemap", [1, 6, 3], { levels: [["a", "b", "c"]] }))).fills.map(
      ({ width, height }) => width * height,
    );
    expect(areas.map((area) => Math.round(area / areas[2]!))).toEqual([6, 3, 1]);
  });

  test("a map is left to its stored picture", async () => {
    expect(await nodesOf(extended("regionMap", [1]))).toBeUndefined();
  });
});
