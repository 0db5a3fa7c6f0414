import fc from "fast-check";
import { Presentation, type Table } from "slidewright";
import { expect, it } from "vitest";
import { expectSound, slideXml } from "../support/index.js";
import { cellsOf, labelledTable, sizesOf, textOf } from "./saved-table.js";

/** The model is a matrix in which the places of a merged cell hold the same object. */
type Model = { text: string }[][];

const transposed = (model: Model): Model => model[0]!.map((_, column) => model.map((row) => row[column]!));

function boundsOf(model: Model, cells: object[]) {
  const places = model.flatMap((row, r) => row.flatMap((cell, c) => (cells.includes(cell) ? [[r, c] as const] : [])));
  const [rows, columns] = [places.map(([r]) => r), places.map(([, c]) => c)];
  return { top: Math.min(...rows), bottom: Math.max(...rows), left: Math.min(...columns), right: Math.max(...columns) };
}

function editRows(model: Model, tracks: Table["rows"], kind: string, a: number, b: number): Model {
  if (kind === "remove") {
    if (model.length === 1) return model;
    tracks.removeAt(a % model.length);
    return model.toSpliced(a % model.length, 1);
  }
  const index = a % (model.length + 1);
  const cut = model[0]!.map((_, c) => (model[index - 1]?.[c] === model[index]?.[c] ? model[index]![c] : undefined));
  if (kind === "insert") {
    tracks.insert(index);
    return model.toSpliced(
      index,
      0,
      cut.map((cell) => cell ?? { text: "" }),
    );
  }
  const from = b % model.length;
  tracks.insertClone(index, tracks.get(from));
  const template = model[from]!;
  const row: Model[0] = [];
  template.forEach((cell, c) => {
    const { top, left, right } = boundsOf(model, [cell]);
    const text = top === from && left === c ? cell.text : "";
    const over = cut[c];
    if (over && over !== cell) over.text = [over.text, text].filter(Boolean).join("\n");
    row.push(over ?? (c > left && !cut.slice(left, right + 1).some(Boolean) ? row[left]! : { text }));
  });
  return model.toSpliced(index, 0, row);
}

function step(
  model: Model,
  table: Table,
  [kind, onColumns, a, b, c, d]: [string, boolean, number, number, number, number],
): Model {
  const [row, column] = [a % model.length, b % model[0]!.length];
  const cell = model[row]![column]!;
  if (kind === "split") {
    table.cell(row, column).split();
    const { top, left } = boundsOf(model, [cell]);
    return model.map((cells, r) =>
      cells.map((each, k) => (each !== cell || (r === top && k === left) ? each : { text: "" })),
    );
  }
  if (kind === "merge") {
    const other = [Math.min(row + (c % 3), model.length - 1), Math.max(column - (d % 3), 0)] as const;
    table.mergeCells(table.cell(row, column), table.cell(...other));
    let members = [...new Set([cell, model[other[0]]![other[1]]!])];
    for (let count = 0; count !== members.length;) {
      count = members.length;
      const { top, bottom, left, right } = boundsOf(model, members);
      members = [...new Set(model.slice(top, bottom + 1).flatMap((cells) => cells.slice(left, right + 1)))];
    }
    const merged = {
      text: members
        .map(({ text }) => text)
        .filter(Boolean)
        .join("\n"),
    };
    return model.map((cells) => cells.map((each) => (members.includes(each) ? merged : each)));
  }
  if (!onColumns) return editRows(model, table.rows, kind, a, b);
  return transposed(editRows(transposed(model), table.columns as never, kind, a, b));
}

it("agrees with a model after random row, column, merge and split operations", async () => {
  const kinds = fc.constantFrom("insert", "clone", "remove", "remove", "merge", "merge", "split");
  const operation = fc.tuple(kinds, fc.boolean(), fc.nat(99), fc.nat(99), fc.nat(99), fc.nat(99));
  const pres = new Presentation();
  const models = fc
    .sample(fc.array(operation, { minLength: 8, maxLength: 20 }), { seed: 7, numRuns: 60 })
    .map((operations) => {
      const { table } = labelledTable(5, 5, pres);
      let model: Model = table.getData().map((row) => row.map((text) => ({ text })));
      for (const each of operations) model = step(model, table, each);
      model.forEach((row, r) =>
        row.forEach((cell, c) => {
          const { top, bottom, left, right } = boundsOf(model, [cell]);
          const { firstRowIndex, firstColumnIndex, rowSpan, colSpan } = table.cell(r, c);
          expect([firstRowIndex, firstColumnIndex, rowSpan, colSpan]).toEqual([
            top,
            left,
            bottom - top + 1,
            right - left + 1,
          ]);
        }),
      );
      return model;
    });

  const frames = slideXml(await expectSound(pres)).findAll("p:graphicFrame");
  models.forEach((model, index) => {
    const expected = model.map((row, r) =>
      row.map((cell, c) => {
        const { top, bottom, left, right } = boundsOf(model, [cell]);
        return {
          text: r === top && c === left ? cell.text : "",
          rowSpan: r === top && bottom > top ? String(bottom - top + 1) : undefined,
          gridSpan: c === left && right > left ? String(right - left + 1) : undefined,
          vMerge: r > top ? "1" : undefined,
          hMerge: c > left ? "1" : undefined,
        };
      }),
    );
    const saved = cellsOf(frames[index]!).map((row) => row.map((cell) => ({ text: textOf(cell), ...cell.attributes })));
    expect(saved, `table ${index}`).toEqual(expected);
    expect(sizesOf(frames[index]!).frame).toEqual([model[0]!.length * 50, model.length * 20]);
  });
});
