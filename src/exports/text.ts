export type { Paragraph, ParagraphCollection } from "../text/paragraph.js";
export type { PortionFormat } from "../text/portion-format.js";
export type { Portion, PortionCollection } from "../text/portion.js";
export type { TextFrame } from "../text/text-frame.js";
