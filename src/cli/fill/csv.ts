// Records from CSV. The template's tags show which row is the header and which character divides it.
import { CsvError, type Options, parse } from "csv-parse/sync";
import { type Data, DataError, type DataRecord, Fields, looseName, Names } from "./record.js";

const DELIMITERS = [",", ";", "\t", "|"];
const ROWS_SEARCHED_FOR_HEADER = 50;
const QUOTING_FIX = 'Put the whole value in quotes, and double each quote inside it ("").';

interface Row {
  readonly line: number;
  readonly cells: readonly string[];
}

interface Layout {
  readonly delimiter: string;
  readonly header: Row;
  /** How well the row serves as the header, most telling figure first. */
  readonly rank: readonly number[];
}

export function readCsv(source: string, tags: readonly string[], givenDelimiter?: string): Data {
  const declaration = /^"?sep=(.)"?[,;\t ]*$/iy.exec(source.split("\n", 1)[0]!);
  const text = source.slice(declaration?.[0].length);
  const known = givenDelimiter ?? declaration?.[1];
  const layout = findLayout(text, tags, known ? [known] : DELIMITERS);
  const rows = rowsOf(text, layout?.delimiter ?? known ?? ",");
  if (!layout) return { records: [], notices: [] };
  const { header } = layout;
  const body = rows.filter(({ line }) => line > header.line);
  const repeats = new Set(body.filter((row) => header.cells.length > 1 && isSameRow(row, header)));
  const dataRows = body.filter((row) => !repeats.has(row));
  const notices = [...repeats].map(({ line }) => `line ${line}: Passed over, as it repeats the header.`);
  if (rows[0]!.line < header.line)
    notices.unshift(`line ${header.line} is the header; what is above it is passed over.`);
  return { records: recordsOf(dataRows, layout), notices: [...notices, ...doubtsAbout(dataRows)] };
}

/** A row of units or totals cannot be told from a record for certain, so it is kept and pointed out. */
function doubtsAbout(rows: readonly Row[]): string[] {
  const [first, last] = [rows[0], rows.at(-1)];
  if (!first || !last || first === last) return [];
  const doubt = ({ line }: Row, kind: string): string =>
    `line ${line}: This looks like a row of ${kind}, but is used as a record. Remove it if it is not one.`;
  const hasUnits = first.cells.every((cell) => /^(|[\p{Sc}%]|\(.*\)|\[.*\])$/u.test(cell));
  const hasTotals = /^((grand |sub)?totals?|sum|summe|gesamt):?$/i.test(last.cells.find((cell) => cell !== "")!);
  return [...(hasUnits ? [doubt(first, "units")] : []), ...(hasTotals ? [doubt(last, "totals")] : [])];
}

function recordsOf(rows: readonly Row[], { header, delimiter }: Layout): DataRecord[] {
  const names = new Names(header.cells);
  const width = header.cells.length;
  // An empty extra cell on only some rows may be an empty last value that a stray delimiter has pushed along.
  const allAreLonger = rows.every(({ cells }) => cells.length > width);
  return rows.map(({ line, cells }) => {
    if (cells.length > width && !(allAreLonger && cells.slice(width).every((cell) => cell === ""))) {
      const cause = `The row has ${cells.length} values, but the header on line ${header.line} has ${width}.`;
      const fix = `Put quotes around a value that holds ${JSON.stringify(delimiter)}, or remove the extra ones.`;
      throw new DataError(`${cause} ${fix}`, line);
    }
    return { line, fields: new Fields(names, cells, line) };
  });
}

function findLayout(text: string, tags: readonly string[], delimiters: readonly string[]): Layout | undefined {
  const wanted = new Set(tags.map(looseName));
  let best: Layout | undefined;
  for (const delimiter of delimiters) {
    const rows = leadingRows(text, delimiter);
    const isOneColumn = rows.every(({ cells }) => cells.length === 1);
    for (const header of rows) {
      const matches = new Set(header.cells.map(looseName).filter((name) => wanted.has(name))).size;
      const hasColumns = header.cells.filter((cell) => cell !== "").length > 1;
      const rank = [matches, Number(hasColumns), -header.line, Number(isOneColumn), header.cells.length];
      if (!best || outranks(rank, best.rank)) best = { delimiter, header, rank };
    }
  }
  return best;
}

function outranks(rank: readonly number[], other: readonly number[]): boolean {
  const index = rank.findIndex((figure, at) => figure !== other[at]);
  return index >= 0 && rank[index]! > other[index]!;
}

/** The first rows, as far as they can be read with a delimiter that may be the wrong one. */
function leadingRows(text: string, delimiter: string): Row[] {
  const rows: Row[] = [];
  try {
    rowsOf(text, delimiter, { to: ROWS_SEARCHED_FOR_HEADER }, rows);
  } catch (error) {
    if (!(error instanceof DataError)) throw error;
  }
  return rows;
}

/** The rows that are not blank. */
function rowsOf(text: string, delimiter: string, limit: Pick<Options, "to"> = {}, rows: Row[] = []): Row[] {
  let line = 1;
  const take = (entry: unknown): null => {
    const { record, raw } = entry as { record: string[]; raw: string };
    // Relaxed quoting admits 12" pipe, but would also let an unclosed quote swallow the cells after it.
    if (record.some((cell) => cell.startsWith('"') && !raw.includes(`"${cell.replaceAll('"', '""')}"`))) {
      throw new DataError(`A quoted value does not end at its closing quote. ${QUOTING_FIX}`, line);
    }
    if (record.some((cell) => cell.trim() !== "")) rows.push({ line, cells: record.map(withoutTextFormula) });
    line += raw.split("\n").length - 1;
    return null;
  };
  try {
    const tolerance = { relax_column_count: true, relax_quotes: true, trim: true };
    parse(text, { ...limit, ...tolerance, delimiter, record_delimiter: "\n", raw: true, on_record: take });
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    const cause = error.code === "CSV_QUOTE_NOT_CLOSED" ? "A quote is never closed." : "Text follows a closing quote.";
    throw new DataError(`${cause} ${QUOTING_FIX}`, line);
  }
  return rows;
}

/** Exports write ="007" so that Excel shows 007. */
function withoutTextFormula(cell: string): string {
  return /^="([^"]*)"$/.exec(cell)?.[1] ?? cell;
}

function isSameRow({ cells }: Row, other: Row): boolean {
  return cells.length === other.cells.length && cells.every((cell, index) => cell === other.cells[index]);
}
