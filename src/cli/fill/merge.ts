// Gives tags their values, and keeps account of those that have none.
import { counted } from "../safe-text.js";
import { type DataRecord, textAt, valueAt } from "./record.js";
import type { Filler } from "./tags.js";

/** The tag for the number of the record, from 1. */
export const NUMBER_TAG = "#";
const RECORDS_LISTED = 5;

const REASONS = {
  absent: "has no value",
  notText: "is an object, not text,",
  badAddress: "does not make a valid link address",
  varies: "is not on a repeated slide, but its value differs between records",
  empty: "is empty",
};

/** A tag that was not filled, or was filled with nothing. */
export interface Gap {
  readonly tag: string;
  readonly reason: keyof typeof REASONS;
  /** The slide of the template, from 1. Absent for a master, a layout or a property of the file. */
  readonly slide: number | undefined;
  readonly records: { readonly record: number; readonly line: number }[];
}

export class Merge {
  private readonly found = new Map<string, Gap>();
  private readonly commonTexts = new Map<string, Set<string | undefined>>();

  constructor(
    readonly records: readonly DataRecord[],
    /** The text for a tag that has no value. */
    private readonly fallback?: string,
  ) {}

  get gaps(): Gap[] {
    const gaps = [...this.found.values()].sort((a, b) => (a.slide ?? 0) - (b.slide ?? 0));
    for (const { records } of gaps) records.sort((a, b) => a.record - b.record);
    return gaps;
  }

  textOf(index: number, tag: string): string | undefined {
    return textAt(this.records[index]!, tag) ?? (tag === NUMBER_TAG ? String(index + 1) : this.fallback);
  }

  /** Fills from one record. */
  from(index: number, slide?: number): Filler {
    return {
      textFor: (tag) => {
        const text = this.textOf(index, tag);
        if (text === undefined) {
          this.note(tag, valueAt(this.records[index]!.fields, tag) ? "notText" : "absent", slide, index);
        } else if (text === "" && this.fallback === undefined) this.note(tag, "empty", slide, index);
        return text === "" ? (this.fallback ?? "") : text;
      },
      badAddress: (tag) => this.note(tag, "badAddress", slide, index),
    };
  }

  /** Fills what all records share, with the values that they agree on. */
  fromAll(slide?: number): Filler {
    const first = this.from(0, slide);
    return {
      ...first,
      textFor: (tag) => {
        const texts = this.commonTexts.get(tag) ?? new Set(this.records.map((_, index) => this.textOf(index, tag)));
        this.commonTexts.set(tag, texts);
        if (texts.size === 1) return first.textFor(tag);
        this.note(tag, "varies", slide);
        return undefined;
      },
    };
  }

  private note(tag: string, reason: Gap["reason"], slide: number | undefined, index?: number): void {
    const key = `${reason} ${slide ?? 0} ${tag}`;
    const gap = this.found.get(key) ?? { tag, reason, slide, records: [] };
    this.found.set(key, gap);
    if (index !== undefined && gap.records.at(-1)?.record !== index + 1) {
      gap.records.push({ record: index + 1, line: this.records[index]!.line });
    }
  }
}

/** A gap in one line. */
export function describeGap({ tag, reason, slide, records }: Gap): string {
  const place = slide === undefined ? "in a master, layout or file property" : `on slide ${slide}`;
  const listed = records.slice(0, RECORDS_LISTED).map(({ record, line }) => `record ${record} (line ${line})`);
  const rest = records.length - listed.length;
  const where = listed.join(", ") + (rest > 0 ? ` and ${counted(rest, "other")}` : "");
  return `{{${tag}}} ${place} ${REASONS[reason]}${where && ` in ${where}`}.`;
}
