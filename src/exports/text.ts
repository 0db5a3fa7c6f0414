export type { Hyperlink } from "../drawing/hyperlink/hyperlink.js";
export type { BulletFormat } from "../text/bullet-format.js";
export {
  BulletType,
  FontAlignment,
  NumberedBulletStyle,
  TabAlignment,
  TextAlignment,
  TextAnchorType,
  TextAutofitType,
  TextCapType,
  TextShapeType,
  TextStrikethroughType,
  TextUnderlineType,
  TextVerticalType,
} from "../text/enums.js";
export { type Field, FieldType } from "../text/field.js";
export type { ParagraphFormat } from "../text/paragraph-format.js";
export type { Paragraph, ParagraphCollection } from "../text/paragraph.js";
export type { PortionFormat } from "../text/portion-format.js";
export type { Portion, PortionCollection } from "../text/portion.js";
export type { Tab, TextSpacing } from "../text/spacing.js";
export type { TextFrameFormat } from "../text/text-frame-format.js";
export type { TextFrame } from "../text/text-frame.js";
