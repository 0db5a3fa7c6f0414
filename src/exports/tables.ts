export type { Cell } from "../tables/cell.js";
export type { Row, RowCollection } from "../tables/rows.js";
export { Table } from "../shapes/table.js";
