export { Table } from "../shapes/table.js";
export type { Cell, CellFormat } from "../tables/cell.js";
export type { CellValue } from "../tables/table-data.js";
export { TableStylePreset } from "../tables/table-style-preset.js";
export type { TableTextFormat, TableTextSettings } from "../tables/text-format.js";
export type { Column, ColumnCollection, Row, RowCollection, Track, TrackCollection } from "../tables/tracks.js";
