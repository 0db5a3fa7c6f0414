import { ChartType, Presentation } from "slidewright";
import { expect, test } from "vitest";
import { changedParts, expectSound, partBytes, partText, patchDeck, unzip } from "../support/index.js";
import { BOOK, CHART, chartsOf, extendedDeck, sheetsOf } from "./extended-fixture.js";

async function classicDeck() {
  const pres = new Presentation();
  const chart = pres.slides.get(0).shapes.addChart(ChartType.ClusteredColumn, 0, 0, 400, 300, {
    categories: [
      ["{{x}} north", "a"],
      ["{{x}} north", "b"],
    ],
    series: [
      { name: "Plan {{x}}", values: [1, 2] },
      { name: "Fact", values: [3, 4] },
    ],
  });
  chart.chartTitle.text = "Title {{x}}";
  chart.axes.verticalAxis!.title.text = "Axis {{x}}";
  chart.series.get(0).dataPoints.get(0).label.text = "Label {{x}}";
  return pres.toBytes();
}

test("finds and replaces in titles, labels, names and categories, and in the workbook", async () => {
  const pres = await Presentation.open(await classicDeck());
  const found = pres.findText("{{x}}");
  expect(found.map(({ context, index, paragraph }) => [context, index, paragraph?.text])).toEqual([
    ["Title {{x}}", 6, "Title {{x}}"],
    ["Label {{x}}", 6, "Label {{x}}"],
    ["Axis {{x}}", 5, "Axis {{x}}"],
    ["Plan {{x}}", 5, undefined],
    ["{{x}} north", 0, undefined],
  ]);
  expect(found.every(({ shape }) => shape === chartsOf(pres)[0])).toBe(true);
  expect(pres.replaceText("{{x}}", "=<&")).toBe(5);
  const saved = await expectSound(pres);
  expect(
    [...unzip(saved).keys()].filter((name) => name.endsWith(".xml") && partText(saved, name).includes("{{x}}")),
  ).toEqual([]);
  expect((await sheetsOf(saved))[0]!.slice(0, 2)).toEqual([
    [null, null, "Plan =<&", "Fact"],
    ["=<& north", "a", 1, 3],
  ]);
});

test("no match, a number and a replacement that throws leave the chart untouched", async () => {
  const bytes = await classicDeck();
  const pres = await Presentation.open(bytes);
  expect(pres.replaceText(/absent|^3$/, "y")).toBe(0);
  pres.slides.get(0).title = "{{x}}";
  const before = await pres.toBytes();
  expect(changedParts(bytes, before).filter((name) => /chart|embeddings/.test(name))).toEqual([]);
  const fail = (_: string, __: number, whole: string) => (whole.endsWith("north") ? (undefined as never) : "y");
  expect(() => pres.replaceText("{{x}}", fail)).toThrow(/must be a string/);
  expect(changedParts(before, await pres.toBytes())).toEqual([]);
});

test("searches the shapes drawn in a chart", async () => {
  const bytes = await classicDeck();
  const rels = [...unzip(bytes).keys()].find((name) => name.startsWith("ppt/charts/_rels"))!;
  const base = "http://schemas.openxmlformats.org/";
  const pres = await Presentation.open(
    patchDeck(bytes, {
      [rels]: (text) =>
        text.replace(
          "</Relationships>",
          `<Relationship Id="u" Type="${base}officeDocument/2006/relationships/chartUserShapes" Target="/ppt/drawings/d.xml"/>$&`,
        ),
      "ppt/drawings/d.xml": `<userShapes xmlns="${base}drawingml/2006/chart" xmlns:d="${base}drawingml/2006/chartDrawing" xmlns:a="${base}drawingml/2006/main"><d:relSizeAnchor><d:sp><d:txBody><a:p><a:r><a:t>Sou</a:t></a:r><a:r><a:t>rce</a:t></a:r></a:p></d:txBody></d:sp></d:relSizeAnchor></userShapes>`,
    }),
  );
  expect(pres.replaceText("Source", "Origin")).toBe(1);
  expect(partText(await pres.toBytes(), "ppt/drawings/d.xml")).toContain("<a:t>Origin</a:t>");
});

test("labels swap through a defined name, and a table's column follows its heading", async () => {
  const { pres, chart } = await extendedDeck("waterfall");
  const words: Record<string, string> = { Start: "End", End: "Start", Cash: "Money" };
  expect(pres.replaceText(/Start|End|Cash/, (word) => words[word]!)).toBe(3);
  expect(chart.getData()).toMatchObject({ categories: ["End", "Sales", "Start"], series: [{ name: "Money" }] });
  const saved = await pres.toBytes();
  expect((await sheetsOf(saved))[0]!.map((row) => row.slice(0, 2))).toEqual([
    ["Step", "Money"],
    ["End", 5],
    ["Sales", 2],
    ["Start", 7],
  ]);
  expect(partText(partBytes(saved, BOOK), "xl/tables/table1.xml")).toContain('name="Money"');
});

test("a damaged workbook is kept, with a warning", async () => {
  const { pres, bytes, warnings } = await extendedDeck("funnel", { patches: { [BOOK]: "no workbook" } });
  expect(pres.replaceText("Cash", "Money")).toBe(1);
  expect(warnings).toEqual(["WORKBOOK_NOT_UPDATED"]);
  expect(changedParts(bytes, await pres.toBytes()).filter((name) => !name.startsWith("docProps"))).toEqual([CHART]);
});

test.each([null, "<broken"])("a chart part that is %s does not stop a search", async (content) => {
  const { pres } = await extendedDeck("funnel", { patches: { [CHART]: content } });
  pres.slides.get(0).title = "Cash";
  expect(pres.replaceText("Cash", "Money")).toBe(1);
});
