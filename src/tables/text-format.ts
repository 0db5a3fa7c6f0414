import { invalidArgument } from "../errors.js";
import { importMarkup } from "../graph/import-markup.js";
import { ensureChild, insertChild } from "../schema/children.js";
import { declaredProperties } from "../schema/property.js";
import { Slot } from "../schema/slot.js";
import { type Settings, View } from "../schema/view.js";
import { ParagraphFormat } from "../text/paragraph-format.js";
import { isPortion } from "../text/plain-text.js";
import { PortionFormat } from "../text/portion-format.js";
import { TextFrameFormat } from "../text/text-frame-format.js";
import type { XmlElement } from "../xml/element.js";
import { atomically } from "../xml/transaction.js";

/** Formatting for the text of many cells: settings of a portion format, and any of the three formats by name. */
export interface TableTextSettings extends Settings<PortionFormat> {
  /** For every portion: settings, or a format whose own values are copied. */
  portionFormat?: Settings<PortionFormat> | PortionFormat;
  /** For every paragraph: settings, or a format whose own values are copied. */
  paragraphFormat?: Settings<ParagraphFormat> | ParagraphFormat;
  /** For every cell's text frame: settings, or a format whose own values are copied. */
  textFrameFormat?: Settings<TextFrameFormat> | TextFrameFormat;
}

/** What `setTextFormat` takes: settings, or a format whose own values are copied. */
export type TableTextFormat = TableTextSettings | PortionFormat | ParagraphFormat | TextFrameFormat;

/** Formats the text of cells, and the text that their empty paragraphs get later. */
export function formatCells(cells: Iterable<View>, format: TableTextFormat): void {
  const { portionFormat, paragraphFormat, textFrameFormat, ...rest } = asSettings(format);
  const portionFormats = [portionFormat, Object.keys(rest).length > 0 ? rest : undefined];
  atomically(() => {
    for (const { slot } of cells) {
      const body = ensureChild(slot.ensure(), "a:txBody");
      if (textFrameFormat !== undefined) formatFrame(slot, textFrameFormat);
      ensureChild(body, "a:p");
      for (const paragraph of body.childrenNamed("a:p")) {
        const place = Slot.of(paragraph);
        if (paragraphFormat !== undefined) apply(new ParagraphFormat(place.child("a:pPr")), paragraphFormat);
        for (const each of portionFormats) if (each !== undefined) formatPortions(paragraph, each);
      }
    }
  });
}

function asSettings(format: unknown): TableTextSettings {
  if (format instanceof PortionFormat) return { portionFormat: format };
  if (format instanceof ParagraphFormat) return { paragraphFormat: format };
  if (format instanceof TextFrameFormat) return { textFrameFormat: format };
  if (typeof format === "object" && format !== null && !Array.isArray(format) && !(format instanceof View))
    return format;
  throw invalidArgument("format", format, "settings, or a portion, paragraph or text frame format");
}

function formatPortions(paragraph: XmlElement, format: object): void {
  const slots = paragraph.children.filter(isPortion).map((portion) => Slot.of(portion).child("a:rPr"));
  if (slots.length === 0 || paragraph.child("a:endParaRPr")) slots.push(Slot.of(paragraph).child("a:endParaRPr"));
  for (const slot of slots) apply(new PortionFormat(slot), format);
}

/** A cell keeps margins and anchoring elsewhere than a shape does, so a format is copied by value and not as markup. */
function formatFrame(cell: Slot, format: object): void {
  const target = new TextFrameFormat(cell.child("a:txBody").child("a:bodyPr"));
  if (!(format instanceof TextFrameFormat)) {
    target.set(format);
    return;
  }
  const values = [...declaredProperties(format)].map(([name, storage]) => [name, storage.get(format.slot)] as const);
  target.set(Object.fromEntries(values.filter(([, value]) => value !== undefined)));
}

function apply(target: View, format: object): void {
  if (!(format instanceof target.constructor)) {
    target.set(format);
    return;
  }
  const source = (format as View).slot.find();
  if (!source || source === target.slot.find()) return;
  const element = target.slot.ensure();
  for (const [name, value] of source.attributes()) element.setAttr(name, value);
  for (const child of source.children) insertChild(element, importMarkup(child, target.slot.part));
}
