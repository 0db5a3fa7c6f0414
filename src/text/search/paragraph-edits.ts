// Matches and replacements within one paragraph.
import { insertChild } from "../../schema/children.js";
import type { XmlElement } from "../../xml/element.js";
import { copyFormat, isPortion, newRun, paragraphText, portionText, writeRunText } from "../plain-text.js";
import type { Pattern } from "./pattern.js";

/** New text for a range of a paragraph's text. */
export interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

/** A child of a paragraph, and the range of the paragraph's text that it gives. */
interface Piece {
  readonly element: XmlElement;
  readonly start: number;
  readonly end: number;
  /** The new text so far, which stands for the old text up to `done`. */
  written?: string;
  done: number;
}

function piecesOf(paragraph: XmlElement): Piece[] {
  const pieces: Piece[] = [];
  let end = 0;
  for (const element of paragraph.children) {
    const start = end;
    end += portionText(element).length;
    if (end > start) pieces.push({ element, start, end, done: start });
  }
  return pieces;
}

/** The matches in a paragraph, but for those that reach into a field or an equation, whose text is not typed. */
export function matchesIn(paragraph: XmlElement, pattern: Pattern): RegExpExecArray[] {
  const matches = pattern.matchesIn(paragraphText(paragraph));
  if (matches.length === 0) return matches;
  const fixed = piecesOf(paragraph).filter(({ element }) => element.name !== "a:r" && element.name !== "a:br");
  let next = 0;
  return matches.filter((match) => {
    while (next < fixed.length && fixed[next]!.end <= match.index) next++;
    return next === fixed.length || fixed[next]!.start >= match.index + match[0].length;
  });
}

/** Makes edits, which are in order, to a paragraph with this text. Each goes into the first run of its range. */
export function applyEdits(paragraph: XmlElement, text: string, edits: readonly Edit[]): void {
  const pieces = piecesOf(paragraph);
  const edited = new Set<Piece>();
  const cut = (piece: Piece, { start, end }: Edit, inserted: string): void => {
    piece.written = (piece.written ?? "") + text.slice(piece.done, Math.max(start, piece.done)) + inserted;
    piece.done = Math.min(end, piece.end);
    edited.add(piece);
  };
  let first = 0;
  for (const edit of edits) {
    while (first < pieces.length && pieces[first]!.end <= edit.start) first++;
    const host = hostOf(edit, paragraph, pieces[first], pieces[first - 1]);
    cut(host, edit, edit.text);
    for (let index = first; index < pieces.length && pieces[index]!.start < edit.end; index++) {
      if (pieces[index] !== host) cut(pieces[index]!, edit, "");
    }
  }
  const splits = edits.some((edit) => /[\r\n\v]/.test(edit.text));
  // From the end, so that what follows a new paragraph mark is moved only once.
  for (const { element, written, done, end } of [...edited].reverse()) {
    rewrite(element, written! + text.slice(done, end), splits);
  }
}

/** The run that takes an edit's text, made where the edit starts at no run. */
function hostOf({ start, end }: Edit, paragraph: XmlElement, at: Piece | undefined, before: Piece | undefined): Piece {
  if (at?.element.name === "a:r") return at;
  if (start === end && before?.element.name === "a:r") return before;
  const neighbour = (at ?? before)?.element;
  const run = newRun(neighbour ? neighbour.child("a:rPr") : paragraph.child("a:endParaRPr"));
  const element = at ? paragraph.insertAt(at.element.position, run) : insertChild(paragraph, run);
  return { element, start, end: start, done: start };
}

function rewrite(portion: XmlElement, text: string, splits: boolean): void {
  if (portion.name === "a:r") {
    if (splits) writeRunText(portion, text);
    else portion.child("a:t")!.text = text;
    if (portionText(portion) !== "") return;
  }
  const paragraph = portion.parent!;
  const format = portion.child("a:rPr");
  portion.remove();
  // An emptied line takes its height from this element.
  if (format && !paragraph.children.some(isPortion)) insertChild(paragraph, copyFormat(format, "a:endParaRPr"));
}
