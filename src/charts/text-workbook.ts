// Carries replaced labels into a chart's workbook, so that "Edit Data" does not bring the old ones back.
import { SlidewrightError } from "../errors.js";
import type { Part } from "../opc/part.js";
import { atomically } from "../xml/transaction.js";
import { editWorkbook } from "./workbook/chart-workbook.js";
import { type Area, parseRanges, ROW_COUNT } from "./workbook/ranges.js";
import type { Sheet } from "./workbook/sheet.js";
import { fitTables } from "./workbook/tables.js";
import type { Cell } from "./workbook/values.js";
import type { Workbook } from "./workbook/workbook.js";

/** A table is resized only where it held all the old data, so this as the old data only renames its columns. */
const OFF_THE_SHEET: Area = { top: ROW_COUNT, bottom: ROW_COUNT, left: 0, right: 0 };

/** Renames labels within the cells that the formulas name. A workbook that is linked or damaged is left, with a warning. */
export function relabelWorkbook(
  chart: Part,
  formulas: ReadonlySet<string>,
  renamed: ReadonlyMap<string, string>,
): void {
  const external = chart.root.child("c:externalData") ?? chart.root.find("cx:chartData", "cx:externalData");
  if (!external || formulas.size === 0) return;
  const message = `The workbook of ${chart.name} is linked, missing or damaged, so it keeps the text that was replaced.`;
  const unusable = new SlidewrightError("MISSING_PART", message);
  const edit = (book: Workbook): void => relabel(book, formulas, renamed);
  const giveUp = (): never => {
    throw unusable;
  };
  try {
    chart.pkg.withWarningsAfter(() =>
      atomically(() => external.setAttr("r:id", editWorkbook(chart, external.attr("r:id"), edit, giveUp))),
    );
  } catch (error) {
    if (error !== unusable) throw error;
    chart.pkg.warn("WORKBOOK_NOT_UPDATED", message, chart.name);
  }
}

function relabel(book: Workbook, formulas: ReadonlySet<string>, renamed: ReadonlyMap<string, string>): void {
  // All is read before anything is written, since ranges may overlap and labels may swap.
  const edits = new Map<Sheet, Map<string, Cell>>();
  for (const formula of formulas) {
    for (const range of parseRanges(book.definedName(formula.replace(/^.*!/, "")) ?? formula)) {
      const sheet = book.sheet(range.sheet);
      if (!sheet) continue;
      const cells = edits.get(sheet) ?? new Map<string, Cell>();
      edits.set(sheet, cells);
      for (const cell of relabelled(sheet.filledIn(range), renamed)) cells.set(`${cell.row} ${cell.column}`, cell);
    }
  }
  for (const [sheet, cells] of edits) {
    sheet.write([...cells.values()]);
    const areas = [...cells.values()].map(({ row, column }) => ({
      top: row,
      bottom: row,
      left: column,
      right: column,
    }));
    fitTables(book, sheet, [OFF_THE_SHEET], areas);
  }
}

function relabelled(cells: readonly Cell[], renamed: ReadonlyMap<string, string>): Cell[] {
  const texts = cells.map(({ value }) => String(value));
  const joined = cells.length > 1 ? renamed.get(texts.join(" ")) : undefined;
  const wanted = joined === undefined ? texts.map((text) => renamed.get(text) ?? text) : spread(joined, texts);
  return cells.flatMap((cell, index) => {
    const text = wanted[index]!;
    const staysNumber =
      typeof cell.value === "number" && String(Number(text)) === text && Number.isFinite(Number(text));
    return text === texts[index] ? [] : { ...cell, value: staysNumber ? Number(text) : text };
  });
}

/** A name that spans cells is their texts with spaces between. The cells at its ends keep what has not changed. */
function spread(name: string, texts: readonly string[]): string[] {
  let [rest, first, last] = [name, 0, texts.length - 1];
  while (first < last && rest.startsWith(`${texts[first]!} `)) rest = rest.slice(texts[first++]!.length + 1);
  while (first < last && rest.endsWith(` ${texts[last]!}`)) rest = rest.slice(0, -texts[last--]!.length - 1);
  return texts.map((text, index) => (index < first || index > last ? text : index === first ? rest : ""));
}
