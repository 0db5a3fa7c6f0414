import { xml } from "../opc/markup.js";
import type { Part } from "../opc/part.js";
import { tokens, type ValueOf } from "../schema/codecs.js";
import { deckOf } from "../schema/deck.js";
import { derivedGuid } from "../schema/derived-ids.js";
import type { XmlElement } from "../xml/element.js";

/** Text that PowerPoint keeps up to date. The examples are in US English; a field follows its portion's language. */
export const FieldType = {
  /** The number of the slide. */
  SlideNumber: "slidenum",
  /** The date in the viewer's default format. */
  DateTime: "datetime",
  /** 3/9/2026 */
  DateTime1: "datetime1",
  /** Monday, March 9, 2026 */
  DateTime2: "datetime2",
  /** 9 March 2026 */
  DateTime3: "datetime3",
  /** March 9, 2026 */
  DateTime4: "datetime4",
  /** 9-Mar-26 */
  DateTime5: "datetime5",
  /** March 26 */
  DateTime6: "datetime6",
  /** Mar-26 */
  DateTime7: "datetime7",
  /** 3/9/2026 4:05 PM */
  DateTime8: "datetime8",
  /** 3/9/2026 4:05:30 PM */
  DateTime9: "datetime9",
  /** 16:05 */
  DateTime10: "datetime10",
  /** 16:05:30 */
  DateTime11: "datetime11",
  /** 4:05 PM */
  DateTime12: "datetime12",
  /** 4:05:30 PM */
  DateTime13: "datetime13",
  /** The date as layouts and masters hold it. */
  DateTimeFigureOut: "datetimeFigureOut",
} as const;
/** Text that PowerPoint keeps up to date. */
export type FieldType = ValueOf<typeof FieldType>;

/** What makes a portion a field. */
export interface Field {
  /** A `FieldType`, or whatever else the file names, such as a chart label's `VALUE`. */
  readonly type: string;
  /** The field's GUID, in braces. */
  readonly id: string;
}

const fieldType = tokens("FieldType", FieldType);
const MONTHS = "January February March April May June July August September October November December";
const WEEKDAYS = "Sunday Monday Tuesday Wednesday Thursday Friday Saturday";

/** A field that is not yet inserted, with text for the viewers that do not work it out. */
export function newField(type: FieldType, part: Part): XmlElement {
  const token = fieldType.write(type, "type");
  const text = type === FieldType.SlideNumber ? slideNumberText(part) : dateText(type, new Date());
  return xml`<a:fld id="${derivedGuid(`${part.name} ${token}`)}" type="${token}"><a:t>${text}</a:t></a:fld>`.stamp();
}

function slideNumberText(part: Part): string {
  return part.root.name === "p:sld" ? String(deckOf(part).slideOf(part, "slide").slideNumber) : "‹#›";
}

function dateText(type: FieldType, now: Date): string {
  const [day, year, hour] = [now.getUTCDate(), now.getUTCFullYear(), now.getUTCHours()];
  const month = MONTHS.split(" ")[now.getUTCMonth()]!;
  const clock = now.toISOString().slice(11, 19);
  const short = `${now.getUTCMonth() + 1}/${day}/${year}`;
  const long = `${month} ${day}, ${year}`;
  const shortYear = String(year).slice(2);
  const twelveHour = (end: number): string => `${hour % 12 || 12}${clock.slice(2, end)} ${hour < 12 ? "AM" : "PM"}`;
  const texts: Partial<Record<FieldType, string>> = {
    datetime2: `${WEEKDAYS.split(" ")[now.getUTCDay()]!}, ${long}`,
    datetime3: `${day} ${month} ${year}`,
    datetime4: long,
    datetime5: `${day}-${month.slice(0, 3)}-${shortYear}`,
    datetime6: `${month} ${shortYear}`,
    datetime7: `${month.slice(0, 3)}-${shortYear}`,
    datetime8: `${short} ${twelveHour(5)}`,
    datetime9: `${short} ${twelveHour(8)}`,
    datetime10: clock.slice(0, 5),
    datetime11: clock,
    datetime12: twelveHour(5),
    datetime13: twelveHour(8),
  };
  return texts[type] ?? short;
}
