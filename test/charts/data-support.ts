import readWorkbook from "read-excel-file/node";
import { expect } from "vitest";
import { type Archive, partBytes, partXml, relationshipsOf, unzip } from "../support/index.js";

export const chartParts = (deck: Archive) =>
  [...unzip(deck).keys()].filter((name) => /charts\/chart\d*\.xml$/.test(name));

export function workbookName(deck: Archive, chart: string): string {
  const id = partXml(deck, chart).child("c:externalData")!.attributes["r:id"];
  return relationshipsOf(deck, chart).find((each) => each.id === id)!.target;
}

/** The rows of each sheet, as an independent reader finds them. */
export async function sheetsOf(workbook: Uint8Array): Promise<Record<string, unknown[][]>> {
  const sheets = await readWorkbook(Buffer.from(workbook), { trim: false });
  return Object.fromEntries(sheets.map(({ sheet, data }) => [sheet, data]));
}

/** Fails unless each cached point of each series is in the cell that its reference names. Returns how many there are. */
export async function expectCachesInWorkbook(deck: Archive, chart: string, label = chart): Promise<number> {
  const sheets = await sheetsOf(partBytes(deck, workbookName(deck, chart)));
  const root = partXml(deck, chart);
  const epoch = /1|true/.test(root.child("c:date1904")?.attributes.val ?? "")
    ? Date.UTC(1904, 0, 1)
    : Date.UTC(1899, 11, 30);
  const column = (name: string) => [...name].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0) - 1;
  let count = 0;
  for (const formula of root.findAll("c:f")) {
    if (formula.parent!.parent!.parent!.name !== "c:ser" || formula.parent!.name === "c:multiLvlStrRef") continue;
    const [, sheet, left, top, right = left] = /^'?(.*?)'?!\$(\w+)\$(\d+)(?::\$(\w+)\$\d+)?$/.exec(formula.text)!;
    for (const point of formula.parent!.findAll("c:pt")) {
      const index = Number(point.attributes.idx);
      const [down, across] = left === right ? [index, 0] : [0, index];
      const cell = sheets[sheet!.replaceAll("''", "'")]![Number(top) - 1 + down]?.[column(left!) + across] ?? "";
      const text = point.child("c:v")!.text;
      const where = `${label} ${formula.text} ${index}`;
      if (cell instanceof Date) expect((cell.getTime() - epoch) / 864e5, where).toBeCloseTo(Number(text), 4);
      else expect(cell, where).toBe(formula.parent!.name === "c:numRef" ? Number(text) : text);
      count++;
    }
  }
  return count;
}
