// Text as a string, and back. In it, "\n" separates paragraphs and "\v" is a line break.
import { trackParagraphs } from "../drawing/timing/paragraphs.js";
import { xml } from "../opc/markup.js";
import { ALTERNATE_CONTENT, chosenBranch } from "../schema/alternate-content.js";
import { ensureChild, insertChild } from "../schema/children.js";
import { named } from "../xml/child-list.js";
import type { XmlElement } from "../xml/element.js";
import { dropForbidden, escapeText, unescapeText } from "../xml/escape.js";
import { isUsualIn, sourceTextIn, sourceTextOf } from "./source-text.js";

export const isPortion = named("a:r", "a:br", "a:fld");

/** The `view` of the paragraph that keeps a body valid after its last one was removed. It is not listed. */
export const STAND_IN = Symbol("stand-in");

const SEPARATOR = /(\r\n|[\r\n\v])/;
const EMPTY_BODY = "<a:bodyPr/><a:lstStyle/><a:p/>";
const EMPTY_CELL = `<a:txBody>${EMPTY_BODY}</a:txBody><a:tcPr/>`;
/** The markup before and after the one line of a body or a cell. */
const FILLED_BODY = ["<a:bodyPr/><a:lstStyle/><a:p><a:r><a:t>", "</a:t></a:r></a:p>"] as const;
const FILLED_CELL = [`<a:txBody>${FILLED_BODY[0]}`, `${FILLED_BODY[1]}</a:txBody><a:tcPr/>`] as const;
const RUN = xml`<a:r><a:t/></a:r>`;

export function bodyText(body: XmlElement | undefined): string {
  const usual = body && (sourceTextOf(body) ?? filledText(body));
  if (usual !== undefined) return usual;
  let text: string | undefined;
  for (const child of body?.children ?? []) {
    if (child.name === "a:p") text = text === undefined ? paragraphText(child) : `${text}\n${paragraphText(child)}`;
  }
  return text ?? "";
}

/** The text of a shape or a cell, where it can be had without making nodes. */
export function heldText(holder: XmlElement): string | undefined {
  if (holder.name === "p:sp") return sourceTextIn(holder, "p:txBody");
  return holder.name === "a:tc" ? (sourceTextIn(holder, "a:txBody") ?? filledText(holder)) : undefined;
}

/** The line that `fillEmpty` gave to a body or a cell, while that has no nodes. */
function filledText(element: XmlElement): string | undefined {
  const raw = usualContent(element) ?? "";
  const [before, after] = element.name === "a:tc" ? FILLED_CELL : FILLED_BODY;
  const end = raw.indexOf("<", before.length);
  const isFilled = raw.startsWith(before) && end === raw.length - after.length && raw.endsWith(after);
  return isFilled ? unescapeText(raw.slice(before.length, end)) : undefined;
}

/** The content of an element that has no nodes yet, where the prefix `a` has its usual meaning. */
function usualContent(element: XmlElement): string | undefined {
  const raw = element.rawContent;
  return raw !== undefined && isUsualIn(element, "a:p") ? raw : undefined;
}

export function paragraphText(paragraph: XmlElement | undefined): string {
  let text = "";
  for (const child of paragraph?.children ?? []) text += portionText(child);
  return text;
}

/** The text of any child of a paragraph. An equation gives its characters. */
export function portionText(portion: XmlElement): string {
  switch (portion.name) {
    case "a:r":
    case "a:fld":
      return portion.child("a:t")?.text ?? "";
    case "a:br":
      return "\v";
    case "a14:m":
      return portion.descendants("m:t").reduce((text, element) => text + element.text, "");
    case ALTERNATE_CONTENT:
      return paragraphText(chosenBranch(portion));
    default:
      return "";
  }
}

/**
 * Replaces a body's text, keeping the formatting of its first paragraph and portion. It changes no other part, so the
 * relationship of a link in the old text stays until something else is removed from the slide.
 */
export function writeBodyText(body: XmlElement, text: string): void {
  if (fillEmpty(body, text)) return;
  trackParagraphs(
    body,
    () => {
      replaceParagraphs(body, text);
    },
    true,
  );
}

function replaceParagraphs(body: XmlElement, text: string): void {
  const document = body.ownerDocument;
  const hadLostReferences = document?.mayHaveLostReferences ?? false;
  let first = ensureChild(body, "a:p");
  if (first.view === STAND_IN) first = first.replaceWith(first.clone());
  for (let index = body.outline.length - 1; body.outline[index] !== first; index--) {
    if (body.outline[index]!.name === "a:p") body.childAt(index).remove();
  }
  writeParagraphText(first, text);
  if (document) document.mayHaveLostReferences = hadLostReferences;
}

/**
 * Gives one line to a body or a cell that is as it was made, and returns whether it was. Such text is mostly never
 * looked at again, so it is spared its nodes.
 */
export function fillEmpty(element: XmlElement, text: string): boolean {
  const isCell = element.name === "a:tc";
  if (usualContent(element) !== (isCell ? EMPTY_CELL : EMPTY_BODY) || SEPARATOR.test(text)) return false;
  const escaped = escapeText(text);
  const markup = isCell ? FILLED_CELL : FILLED_BODY;
  if (escaped !== "") element.rewriteContent(markup[0] + escaped + markup[1]);
  return true;
}

/** Replaces a paragraph's text, keeping the formatting of its first portion. */
export function writeParagraphText(paragraph: XmlElement, text: string): void {
  const first = paragraph.childrenWhere(isPortion)[0];
  const run = first?.name === "a:r" ? first : newRun(first ? first.child("a:rPr") : paragraph.child("a:endParaRPr"));
  for (let index = paragraph.outline.length - 1; index >= 0; index--) {
    const child = paragraph.outline[index]!;
    if (child !== run && child.name !== "a:pPr" && child.name !== "a:endParaRPr") paragraph.childAt(index).remove();
  }
  if (run !== first) insertChild(paragraph, run);
  writeRunText(run, text);
  if (portionText(run) === "") dropEmptyRun(run);
}

/**
 * Sets the text of a run or field in a paragraph. Whatever follows the first line break or paragraph end goes into
 * new portions and paragraphs with the same formatting.
 */
export function writeRunText(run: XmlElement, text: string): void {
  if (!SEPARATOR.test(text)) {
    ensureChild(run, "a:t").text = text;
    return;
  }
  const [first = "", ...rest] = text.split(SEPARATOR);
  ensureChild(run, "a:t").text = first;
  const format = run.child("a:rPr");
  let paragraph = run.parent!;
  const following = paragraph.children.slice(run.position + 1);
  for (const element of following.toReversed()) element.remove();
  for (let index = 0; index < rest.length; index += 2) {
    if (rest[index] === "\v") paragraph.append(newBreak(paragraph, format));
    else paragraph = startParagraphAfter(paragraph, format);
    const piece = dropForbidden(rest[index + 1]!);
    if (piece !== "") paragraph.append(newRun(format, piece));
  }
  if (format && !paragraph.children.some(isPortion) && !following.some(isPortion)) {
    paragraph.append(copyFormat(format, "a:endParaRPr"));
  }
  for (const element of following) insertChild(paragraph, element);
}

/** A run that is not yet inserted, with a copy of the formatting in an `a:rPr` or `a:endParaRPr`. */
export function newRun(format: XmlElement | undefined, text = ""): XmlElement {
  const run = RUN.stamp();
  if (text !== "") run.childAt(0).text = text;
  if (format) run.insertAt(0, copyFormat(format, "a:rPr"));
  return run;
}

export function newBreak(paragraph: XmlElement, format: XmlElement | undefined): XmlElement {
  const lineBreak = paragraph.create("a:br");
  if (format) lineBreak.append(copyFormat(format, "a:rPr"));
  return lineBreak;
}

/** A copy of character properties under another of their element names. */
export function copyFormat(format: XmlElement, name: string): XmlElement {
  return format.name === name ? format.clone() : format.cloneAs(name);
}

function startParagraphAfter(paragraph: XmlElement, format: XmlElement | undefined): XmlElement {
  // An empty line takes its height from this element.
  if (format && !paragraph.children.some(isPortion)) paragraph.append(copyFormat(format, "a:endParaRPr"));
  const body = paragraph.parent!;
  const next = trackParagraphs(body, () => body.insertAt(paragraph.position + 1, paragraph.create("a:p")));
  const properties = paragraph.child("a:pPr");
  if (properties) next.append(properties.clone());
  return next;
}

/** An emptied paragraph keeps its formatting for the next text, as it does in PowerPoint. */
function dropEmptyRun(run: XmlElement): void {
  const paragraph = run.parent!;
  const format = run.child("a:rPr");
  run.remove();
  if (format && !paragraph.children.some(isPortion)) insertChild(paragraph, copyFormat(format, "a:endParaRPr"));
}
