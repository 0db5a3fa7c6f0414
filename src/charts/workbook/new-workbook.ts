import { type Markup, xml } from "../../opc/markup.js";
import { ContentType } from "../../opc/media-types.js";
import { NAMESPACES } from "../../opc/namespaces.js";
import { writeZipSync } from "../../zip/writer.js";
import { cellName } from "./ranges.js";
import { type Cell, encodeText, FIRST_CUSTOM_FORMAT, formatOf, serialOf } from "./values.js";

/** The name of the only sheet of a new workbook. */
export const DEFAULT_SHEET = "Sheet1";
/** What the content types of a workbook's parts start with. */
export const SHEET_TYPES = "application/vnd.openxmlformats-officedocument.spreadsheetml.";

/** Deflating a part that is shorter costs more time than the few bytes are worth. */
const WORTH_DEFLATING = 2048;

export interface WorkbookOptions {
  readonly sheet?: string | undefined;
  readonly date1904?: boolean | undefined;
}

let fixedParts: (readonly [string, string])[] | undefined;

/** The bytes of an .xlsx file with one sheet. The cells may come in any order, each once. */
export function newWorkbook(cells: readonly Cell[], options: WorkbookOptions = {}): Uint8Array {
  const { sheet = DEFAULT_SHEET, date1904 = false } = options;
  const styles = new Map<string, number>();
  const rows: Markup[][] = [];
  for (const cell of cells.toSorted((a, b) => a.column - b.column)) {
    const { row, column, value } = cell;
    if (value === null) continue;
    const name = cellName(row, column);
    const format = formatOf(cell);
    if (format !== undefined && !styles.has(format)) styles.set(format, styles.size + 1);
    const style = format === undefined ? 0 : styles.get(format)!;
    (rows[row] ??= []).push(
      typeof value === "string"
        ? xml`<c r="${name}" t="inlineStr"><is><t xml:space="preserve">${encodeText(value)}</t></is></c>`
        : xml`<c r="${name}" s="${style}"><v>${value instanceof Date ? serialOf(value, date1904) : value}</v></c>`,
    );
  }
  const book = xml`<workbook xmlns="${NAMESPACES.x}" xmlns:r="${NAMESPACES.r}">
    ${date1904 && xml`<workbookPr date1904="1"/>`}
    <bookViews><workbookView/></bookViews>
    <sheets><sheet name="${sheet}" sheetId="1" r:id="rId1"/></sheets>
  </workbook>`;
  const parts = [
    ...(fixedParts ??= makeFixedParts()),
    ["xl/workbook.xml", partText(book)],
    ["xl/worksheets/sheet1.xml", sheetText(rows.map((row, index) => xml`<row r="${index + 1}">${row}</row>`))],
    ["xl/styles.xml", stylesText([...styles.keys()])],
  ] as const;
  return writeZipSync(parts.map(([name, content]) => ({ name, content, compress: content.length > WORTH_DEFLATING })));
}

/** The text of a worksheet part. */
export function sheetText(rows: readonly Markup[], namespace: string = NAMESPACES.x): string {
  return partText(xml`<worksheet xmlns="${namespace}">
    <sheetFormatPr baseColWidth="14" defaultRowHeight="15"/><sheetData>${rows}</sheetData>
  </worksheet>`);
}

/** The text of a styles part, with the plain style and then one for each number format. */
export function stylesText(formats: readonly string[], namespace: string = NAMESPACES.x): string {
  const codes = formats.map((code, at) => xml`<numFmt numFmtId="${FIRST_CUSTOM_FORMAT + at}" formatCode="${code}"/>`);
  const styles = formats.map(
    (_, at) =>
      xml`<xf numFmtId="${FIRST_CUSTOM_FORMAT + at}" fontId="0" fillId="0" borderId="0" xfId="0" applyNumberFormat="1"/>`,
  );
  return partText(xml`<styleSheet xmlns="${namespace}">
    ${codes.length > 0 && xml`<numFmts count="${codes.length}">${codes}</numFmts>`}
    <fonts count="1"><font><sz val="11"/><name val="Calibri"/></font></fonts>
    <fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>
    <borders count="1"><border/></borders>
    <cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>
    <cellXfs count="${styles.length + 1}"><xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0"/>${styles}</cellXfs>
    <cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>
  </styleSheet>`);
}

function makeFixedParts(): (readonly [string, string])[] {
  const types = xml`<Types xmlns="${NAMESPACES.ct}">
    <Default Extension="rels" ContentType="${ContentType.relationships}"/>
    <Default Extension="xml" ContentType="application/xml"/>
    <Override PartName="/xl/workbook.xml" ContentType="${SHEET_TYPES}sheet.main+xml"/>
    <Override PartName="/xl/worksheets/sheet1.xml" ContentType="${SHEET_TYPES}worksheet+xml"/>
    <Override PartName="/xl/styles.xml" ContentType="${SHEET_TYPES}styles+xml"/>
  </Types>`;
  return [
    ["[Content_Types].xml", partText(types)],
    ["_rels/.rels", relationshipsText({ officeDocument: "xl/workbook.xml" })],
    ["xl/_rels/workbook.xml.rels", relationshipsText({ worksheet: "worksheets/sheet1.xml", styles: "styles.xml" })],
  ];
}

function relationshipsText(targets: Readonly<Record<string, string>>): string {
  const list = Object.entries(targets).map(
    ([type, target], at) => xml`<Relationship Id="rId${at + 1}" Type="${NAMESPACES.r}/${type}" Target="${target}"/>`,
  );
  return partText(xml`<Relationships xmlns="${NAMESPACES.pr}">${list}</Relationships>`);
}

/** Unlike `toDocument`, this does not search the text for prefixes to declare. */
function partText(markup: Markup): string {
  return `<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\r\n${markup.text}`;
}
