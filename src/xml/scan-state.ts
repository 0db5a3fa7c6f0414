import { DECLARATION_WEIGHT } from "./limits.js";
import { CONTENT_START, END, NAME_END, NEXT, NONE, RECORD, START } from "./records.js";

/** How far the scanning of a document has come. As a literal, it would make V8 compile the scanner twice. */
export class ScanState {
  /** The used length of `records`. */
  count = 0;
  /** The record of the innermost open element. Until that is closed, its `NEXT` is the record of its parent. */
  open = NONE;
  /** The stretch of the text that `scanUsualTags` has a copy of. */
  windowStart = 0;
  windowEnd = 0;

  constructor(
    public records: Int32Array,
    public depthLeft: number,
    public elementsLeft: number,
  ) {}
}

export function recordStartTag(
  state: ScanState,
  start: number,
  nameEnd: number,
  end: number,
  isEmpty: boolean,
  declarations: number,
): void {
  const { records, count: record } = state;
  records[record + START] = start;
  records[record + NAME_END] = declarations > 0 ? -nameEnd : nameEnd;
  records[record + CONTENT_START] = records[record + END] = end;
  records[record + NEXT] = isEmpty ? record + RECORD : state.open;
  state.count += RECORD;
  state.elementsLeft -= 1 + declarations * DECLARATION_WEIGHT;
  if (isEmpty) return;
  state.open = record;
  state.depthLeft--;
}

export function recordEndTag(state: ScanState, end: number): void {
  const { records, open } = state;
  state.open = records[open + NEXT]!;
  state.depthLeft++;
  records[open + END] = end;
  records[open + NEXT] = state.count;
}
