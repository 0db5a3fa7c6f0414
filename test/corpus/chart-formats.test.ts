import { type Chart, Presentation } from "slidewright";
import { expect, test } from "vitest";
import { chartSpaceSlot } from "../../src/charts/chart-part.js";
import { Collection } from "../../src/schema/collection.js";
import { Inspectable } from "../../src/schema/inspectable.js";
import { corpusDeck, corpusDecks } from "../support/corpus.js";
import { failsWith } from "../support/decks.js";
import { deckcheckAll } from "../support/deckcheck.js";
import { changedParts, expectSound } from "../support/index.js";

const ELSEWHERE = /^(presentation|slide|parentGroup|placeholder)$/;

/** Reads every getter below an object, and the ends of every collection. */
function readAll(object: unknown): void {
  if (!(object instanceof Inspectable)) return;
  if (object instanceof Collection) for (const item of new Set([object.at(0), object.at(-1)])) readAll(item);
  if ("getEffective" in object) (object.getEffective as () => unknown)();
  for (
    let type = Object.getPrototypeOf(object);
    type !== Inspectable.prototype && type !== Collection.prototype;
    type = Object.getPrototypeOf(type)
  ) {
    for (const [name, descriptor] of Object.entries(Object.getOwnPropertyDescriptors(type))) {
      if ("get" in descriptor && !ELSEWHERE.test(name)) readAll(Reflect.get(object, name));
    }
  }
}

const chartsOf = (pres: Presentation) =>
  pres.slides.toArray().flatMap(({ shapes }) => shapes.filter((shape): shape is Chart => shape.kind === "chart"));

test("reading the formatting of every chart throws nothing and changes nothing", async () => {
  let count = 0;
  for (const deck of corpusDecks()) {
    const bytes = deck.read();
    if (!Buffer.from(bytes.buffer).includes("/charts/")) continue;
    const pres = await Presentation.open(bytes);
    for (const chart of chartsOf(pres)) {
      readAll(chart);
      count++;
    }
    expect(changedParts(bytes, await pres.toBytes()), deck.name).toEqual([]);
  }
  expect(count).toBeGreaterThan(50);
});

test("every classic chart lists the series of its data, and takes formatting", async () => {
  const jobs = [];
  for (const deck of corpusDecks()) {
    const bytes = deck.read();
    if (!Buffer.from(bytes.buffer).includes("/charts/chart")) continue;
    const pres = await Presentation.open(bytes);
    for (const chart of chartsOf(pres)) {
      if (chartSpaceSlot(chart.slot).anchor.name !== "c:chartSpace") continue;
      const names = chart.getData().series.map(({ name }) => name);
      const given = chart.series.map(({ name }, index) => name || names[index]);
      expect(given, deck.name).toEqual(names);
      chart.set({ chartTitle: { text: "Title" }, legend: { position: "b" } });
      chart.axes.verticalAxis?.set({ numberFormat: "0.0", title: { text: "Axis" } });
      for (const series of chart.series.filter(({ type }) => !/Surface|Contour/.test(type))) {
        series.labels.showValue = true;
        series.dataPoints.at(-1)?.set({ fillFormat: { solidFillColor: { color: "teal" } }, label: { text: "Last" } });
      }
    }
    const { extension, path } = deck;
    jobs.push({ deck: { bytes: await pres.toBytes(), extension }, from: [path] });
    // The validator takes seconds for each deck.
    if (jobs.length % 6 === 1) await expectSound(pres, { from: path, extension });
  }
  expect((await deckcheckAll(jobs)).flat()).toEqual([]);
});

test("a chartEx chart takes a title and a legend, and refuses the rest", async () => {
  const { name } = corpusDecks().find((deck) => deck.name.endsWith("ChartWaterfall.pptx"))!;
  const pres = await Presentation.open(corpusDeck(name).read());
  const [chart] = chartsOf(pres) as [Chart];
  chart.set({ hasTitle: false, hasLegend: false });
  chart.set({ chartTitle: { text: "Cash <&>" }, legend: { position: "b" } });
  for (const edit of [() => (chart.gapWidth = 5), () => (chart.series.get(0).labels.showValue = true)]) {
    expect(edit).toThrow(failsWith("INVALID_OPERATION"));
  }
  const [reopened] = chartsOf(await Presentation.open(await expectSound(pres))) as [Chart];
  expect([reopened.chartTitle.text, reopened.hasLegend, reopened.legend.position]).toEqual(["Cash <&>", true, "b"]);
});
