import { Presentation, Table } from "slidewright";
import { expect, test } from "vitest";
import { corpusDecks } from "../support/corpus.js";
import { deckcheckAll } from "../support/deckcheck.js";

test("inserting and removing a row and a column keeps the text of every real table, and its deck sound", async () => {
  const jobs = [];
  for (const { name, path } of corpusDecks()) {
    const pres = await Presentation.open(path);
    const shapes = pres.slides.toArray().flatMap((slide) => slide.shapes.descendants());
    const tables = shapes.filter((shape) => shape instanceof Table).filter((table) => table.rows.length > 0);
    for (const table of tables) {
      const data = table.getData();
      table.rows.insertClone(1, table.rows.get(0));
      table.columns.insert(1);
      table.rows.removeAt(1);
      table.columns.removeAt(1);
      expect(table.getData(), name).toEqual(data);
      table.setData([...data, ["more"]]);
      table.cell(0, 0).cellFormat.borderBottom.width = 2;
    }
    if (tables.length > 0)
      jobs.push({ deck: { bytes: await pres.toBytes(), extension: name.split(".").at(-1)! }, from: [path] });
  }
  expect(jobs.length).toBeGreaterThan(10);
  expect((await deckcheckAll(jobs)).flat()).toEqual([]);
});
