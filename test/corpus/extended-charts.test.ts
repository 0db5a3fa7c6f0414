import { readFileSync } from "node:fs";
import { ChartType, Presentation } from "slidewright";
import { expect, test } from "vitest";
import { chartsOf, sheetsOf } from "../charts/extended-fixture.js";
import { corpusPath } from "../support/corpus.js";
import { expectSound } from "../support/index.js";

test.each([
  ["open-xml-sdk/Of16-02.pptx", ChartType.BoxAndWhisker],
  ["open-xml-sdk/Of16-03.pptx", ChartType.Sunburst],
  ["pptx-automizer/ChartWaterfall.pptx", ChartType.Waterfall],
])("%s is refreshed, searched and cloned", async (name, type) => {
  const from = readFileSync(corpusPath("decks", name));
  const pres = await Presentation.open(from);
  const chart = chartsOf(pres).find((each) => each.type === type)!;
  const { categories = [], series } = chart.getData();
  const longer = series.map((each) => ({ ...each, values: [...each.values, 77] }));
  const more = { categories: [...categories, categories[0]!], series: [...longer, { ...longer[0]!, name: "Added" }] };
  chart.setData(more);
  expect(chart.getData()).toEqual(more);
  expect(pres.replaceText("Added", "Renamed")).toBe(1);
  const [rows] = await sheetsOf(await pres.toBytes());
  expect([rows![0]!.at(-1), rows![categories.length + 1]!.at(-1)]).toEqual(["Renamed", 77]);

  const copy = pres.slides.addEmptySlide().shapes.addClone(chart);
  const fewer = { categories: categories.slice(1), series: [{ ...series[0]!, values: series[0]!.values.slice(1) }] };
  chart.setData(fewer);
  expect([chart.getData(), copy.getData().series.length]).toEqual([fewer, series.length + 1]);
  await expectSound(pres, { from });
});
