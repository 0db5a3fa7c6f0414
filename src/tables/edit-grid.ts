import { partOf } from "../opc/part.js";
import { deckOf } from "../schema/deck.js";
import type { Table } from "../shapes/table.js";
import type { Grid } from "./grid.js";

/** Edits a grid through the table that holds it, whose frame then follows. See `Table.editGrid`. */
export function editGrid(grid: Grid, edit: (grid: Grid) => void): void {
  const frame = grid.table.closest("p:graphicFrame")!;
  (deckOf(partOf(frame)).shapeOf(frame) as Table).editGrid(edit);
}
