import { SlidewrightError } from "../../errors.js";
import { ContentType } from "../../opc/media-types.js";
import type { Part } from "../../opc/part.js";
import { referrersOf } from "../../opc/referrers.js";
import { RelationshipType } from "../../opc/relationship-types.js";
import { Workbook } from "./workbook.js";

/**
 * Runs `edit` on the workbook that a chart names by a relationship id, and stores the result. A workbook that another
 * chart shares is copied first. Where there is none to edit (it is linked, missing, damaged or not .xlsx), `replace`
 * gives the bytes of a new one, and a warning says so. Returns the id for the chart's `externalData`. Call it inside
 * `atomically` and `withWarningsAfter`; `edit` should change nothing but the workbook, since it may be abandoned.
 */
export function editWorkbook(
  chart: Part,
  id: string | undefined,
  edit: (book: Workbook) => void,
  replace: () => Uint8Array,
): string {
  const relationship = chart.rels.get(id);
  const part = relationship?.part;
  let bytes: Uint8Array | undefined;
  let fault = "had no workbook";
  if (part) {
    try {
      const book = new Workbook(part);
      edit(book);
      bytes = book.save();
      if (!bytes) return id!;
    } catch (error) {
      if (!(error instanceof SlidewrightError) || NOT_THE_WORKBOOKS_FAULT.includes(error.code)) throw error;
      fault = "had a workbook that is damaged or in another format, which is dropped";
    }
  }
  if (part && bytes && referrersOf(part).every(({ source }) => source === chart)) {
    part.replace(bytes);
    return id!;
  }
  const link = relationship?.element.attr("TargetMode") === "External" && relationship.element.attr("Target");
  if (link) {
    const message = `${chart.name} is no longer linked to ${link}, which is unchanged. Its data is now embedded.`;
    chart.pkg.warn("WORKBOOK_UNLINKED", message, chart.name);
  } else if (!bytes) {
    chart.pkg.warn("WORKBOOK_REPLACED", `${chart.name} ${fault}. A new one with its data is embedded.`, chart.name);
  }
  if (relationship) chart.rels.remove(relationship);
  return part && bytes
    ? embed(chart, bytes, part.contentType, part.name.slice(part.name.lastIndexOf(".")))
    : embed(chart, replace(), ContentType.workbook, ".xlsx");
}

const NOT_THE_WORKBOOKS_FAULT = ["INVALID_ARGUMENT", "LIMIT_EXCEEDED", "FILE_CHANGED", "FILE_CLOSED", "READ_FAILED"];

function embed(chart: Part, bytes: Uint8Array, contentType: string, extension: string): string {
  const name = chart.pkg.freeName(`/ppt/embeddings/Microsoft_Excel_Sheet${extension}`);
  return chart.rels.add(RelationshipType.package, chart.pkg.add(name, contentType, bytes)).id;
}
