import { readFileSync } from "node:fs";
import { type AnyShape, type ChartData, Presentation } from "slidewright";
import { expect, test } from "vitest";
import { chartParts, expectCachesInWorkbook, workbookName } from "../charts/data-support.js";
import { corpusDecks, corpusPath } from "../support/corpus.js";
import { deckcheckAll } from "../support/deckcheck.js";
import { changedParts, partBytes, unzip, validateAll } from "../support/index.js";

interface Expected {
  id: number;
  series?: { name: string; values: (number | null)[] }[];
  shapes?: Expected[];
}

const chartsIn = (shapes: AnyShape[]) => shapes.filter((shape) => shape.kind === "chart");
const chartsOf = (pres: Presentation) => chartsIn(pres.slides.toArray().flatMap((slide) => slide.shapes.descendants()));
const decks = corpusDecks().filter((deck) => Buffer.from(deck.read()).includes("charts/chart"));

test("series names and values are those that python-pptx reads", async () => {
  const flat = (shapes: Expected[]): Expected[] => shapes.flatMap((shape) => [shape, ...flat(shape.shapes ?? [])]);
  // Short series are filled up with gaps.
  const plain = ({ name, values }: { name: string; values: readonly (number | null)[] }) =>
    JSON.stringify([name, values.slice(0, values.findLastIndex((value) => value !== null) + 1)]);
  let count = 0;
  for (const line of readFileSync(corpusPath("expected.jsonl"), "utf8").trim().split("\n")) {
    if (!line.includes('"series"')) continue;
    const { deck, slides } = JSON.parse(line) as { deck: string; slides: { shapes: Expected[] }[] };
    const pres = await Presentation.open(corpusPath(deck));
    slides.forEach(({ shapes }, index) => {
      const charts = chartsIn(pres.slides.get(index).shapes.descendants());
      for (const { id, series } of flat(shapes)) {
        if (!series) continue;
        const [chart] = charts.splice(
          charts.findIndex((each) => each.id === id),
          1,
        );
        // python-pptx goes plot by plot, and here the second plot has the series that `c:order` puts first.
        const ordered = deck.includes("id=5864") && index === 10 && id === 8 ? series.toReversed() : series;
        expect.soft(chart!.getData().series.map(plain), `${deck} ${index} ${id}`).toEqual(ordered.map(plain));
        count++;
      }
    });
  }
  expect(count).toBeGreaterThan(100);
});

test("setting the data that a chart has changes nothing", async () => {
  for (const { name, path, read } of decks) {
    const pres = await Presentation.open(path);
    for (const chart of chartsOf(pres)) if (chart.getData().series.length > 0) chart.setData({ ...chart.getData() });
    expect.soft(changedParts(read(), await pres.toBytes()), name).toEqual([]);
  }
});

function grown({ categories, series }: ChartData): ChartData {
  const last = categories?.at(-1) ?? "";
  const next =
    last instanceof Date
      ? new Date(+last + 864e5)
      : typeof last === "object"
        ? last.map(() => "More")
        : typeof last === "number"
          ? last + 1
          : "More";
  const longer = series.map((each) => ({
    ...each,
    values: [...each.values, 3],
    ...(each.xValues && { xValues: [...each.xValues, 4] }),
    ...(each.sizes && { sizes: [...each.sizes, 5] }),
  }));
  const model = longer.at(-1) ?? { values: [1] };
  const added = { ...model, name: "Added", values: model.values.map((_, index) => index + 1.5) };
  return { ...(categories && { categories: [...categories, next] }), series: [...longer, added] };
}

function shrunk({ categories, series }: ChartData): ChartData {
  const less = <T>(list: readonly T[]) => (list.length > 1 ? list.slice(0, -1) : list);
  return {
    ...(categories && { categories: less(categories) }),
    series: less(series).map((each) => ({
      ...each,
      values: less(each.values),
      ...(each.xValues && { xValues: less(each.xValues) }),
      ...(each.sizes && { sizes: less(each.sizes) }),
    })),
  };
}

const sample: Parameters<typeof validateAll>[0][number][] = [];

test.each([
  ["more", grown],
  ["less", shrunk],
])("every chart takes %s data, reads it back and is no less sound", { timeout: 600_000 }, async (_, change) => {
  const jobs = [];
  const workbooks = [];
  let points = 0;
  for (const { name, path, extension, read } of decks) {
    const pres = await Presentation.open(path);
    const wanted = chartsOf(pres).map((chart) => {
      const data = change(chart.getData());
      if (data.series.length > 0) chart.setData(data);
      return data;
    });
    const bytes = await pres.toBytes();
    expect
      .soft(
        chartsOf(await Presentation.open(bytes)).map((chart) => chart.getData()),
        name,
      )
      .toEqual(wanted);
    const [old, now] = [unzip(read()), unzip(bytes)];
    const changed = changedParts(old, now);
    for (const chart of chartParts(now).filter((part) => changed.includes(part))) {
      points += await expectCachesInWorkbook(now, chart, `${name} ${chart}`);
      const part = workbookName(now, chart);
      const from = old.has(part) ? [{ bytes: partBytes(old, part), extension: "xlsx" }] : [];
      workbooks.push({ deck: { bytes: partBytes(now, part), extension: "xlsx" }, from });
    }
    jobs.push({ deck: { bytes, extension }, from: [path] });
  }
  expect(points).toBeGreaterThan(1000);
  expect((await deckcheckAll(jobs)).flat()).toEqual([]);
  sample.push(...jobs.filter((_, at) => at % 10 === 0), ...workbooks.filter((_, at) => at % 40 === 0));
});

test("the validator accepts a sample of those decks and workbooks", { timeout: 600_000 }, async () => {
  expect(sample.length).toBeGreaterThan(10);
  expect((await validateAll(sample)).flat()).toEqual([]);
});
