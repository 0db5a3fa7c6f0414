import { Presentation, type Table } from "slidewright";
import type { XmlNode } from "../support/index.js";

/** A table of 50 by 20 point cells whose text names their place, as in "r1c2". */
export function labelledTable(rows: number, columns: number, pres = new Presentation()) {
  const table = pres.slides.get(0).shapes.addTable(10, 10, Array(columns).fill(50), Array(rows).fill(20));
  table.setData(table.getData().map((row, r) => row.map((_, c) => `r${r}c${c}`)));
  return { pres, table };
}

export const firstTable = (pres: Presentation) => pres.slides.get(0).shapes.get(0) as Table;
export const cellsOf = (node: XmlNode) => node.findAll("a:tr").map((row) => row.findAll("a:tc"));
export const textOf = (cell: XmlNode) =>
  cell
    .findAll("a:p")
    .map((paragraph) => paragraph.text)
    .join("\n");
export const sizesOf = (node: XmlNode) => ({
  widths: node.findAll("a:gridCol").map((column) => Number(column.attributes.w) / 12700),
  heights: node.findAll("a:tr").map((row) => Number(row.attributes.h) / 12700),
  frame: Object.values(node.get("p:xfrm/a:ext").attributes).map((size) => Number(size) / 12700),
});
