// Text outside placeholders takes its look from the deck's default text style, which does not come along with a slide.
import { placeholderElement } from "../../drawing/placeholders.js";
import { importMarkup } from "../../graph/import-markup.js";
import type { Part } from "../../opc/part.js";
import { ensureChild, insertChild } from "../../schema/children.js";
import { typeOf } from "../../schema/content-model.js";
import type { XmlElement } from "../../xml/element.js";

const PARAGRAPH_DEFAULTS = { algn: "l", marL: "0", indent: "0", rtl: "0" };
const CHARACTER_DEFAULTS = { sz: "1800", b: "0", i: "0" };
/** A shape's style reference outranks the default style in these, but would not outrank the shape's own list. */
const STYLED_CHILDREN = ["a:solidFill", "a:latin", "a:ea", "a:cs"];

/** What a level of one deck's default style has that the same level of another's lacks. */
interface Difference {
  readonly paragraph: [name: string, value: string][];
  readonly character: [name: string, value: string][];
  readonly children: XmlElement[];
}

/**
 * Writes into a copy's shapes whatever they took from the source deck's default style and would not get from the
 * target's. With `pinSize`, font sizes are always written, so that they can be scaled.
 */
export function keepDefaultText(copy: Part, sourceMain: Part, targetMain: Part, pinSize: boolean): void {
  const [from, to] = [sourceMain, targetMain].map((main) => main.root.child("p:defaultTextStyle"));
  if (!pinSize && from?.toString() === to?.toString()) return;
  const differences = new Map<string, Difference>();
  for (const body of copy.root.descendants("p:txBody")) {
    if (placeholderElement(body.parent!)) continue;
    for (const level of levelsUsedIn(body)) {
      const difference = differences.get(level) ?? differenceOf(from?.child(level), to?.child(level), pinSize);
      differences.set(level, difference);
      apply(difference, body, level, copy);
    }
  }
  if (pinSize) for (const table of copy.root.descendants("a:tbl")) pinCellSizes(table);
}

function levelsUsedIn(body: XmlElement): Set<string> {
  const depths = body.childrenNamed("a:p").map((paragraph) => Number(paragraph.child("a:pPr")?.attr("lvl")) || 0);
  return new Set(depths.filter((depth) => depth >= 0 && depth < 9).map((depth) => `a:lvl${Math.trunc(depth) + 1}pPr`));
}

function differenceOf(from: XmlElement | undefined, to: XmlElement | undefined, pinSize: boolean): Difference {
  const [fromRun, toRun] = [from?.child("a:defRPr"), to?.child("a:defRPr")];
  const differing = (a: XmlElement | undefined, b: XmlElement | undefined, defaults: object): [string, string][] =>
    Object.entries(defaults as Record<string, string>).flatMap(([name, usual]): [string, string][] => {
      const value = a?.attr(name) ?? usual;
      return value !== (b?.attr(name) ?? usual) || (pinSize && name === "sz") ? [[name, value]] : [];
    });
  return {
    paragraph: differing(from, to, PARAGRAPH_DEFAULTS),
    character: differing(fromRun, toRun, CHARACTER_DEFAULTS),
    children: STYLED_CHILDREN.flatMap((name) => {
      const child = fromRun?.child(name);
      return child && child.toString() !== toRun?.child(name)?.toString() ? [child] : [];
    }),
  };
}

function apply({ paragraph, character, children }: Difference, body: XmlElement, level: string, part: Part): void {
  const unstyled = body.parent!.child("p:style") ? [] : children;
  if (paragraph.length + character.length + unstyled.length === 0) return;
  const properties = ensureChild(ensureChild(body, "a:lstStyle"), level);
  const run = ensureChild(properties, "a:defRPr");
  for (const [name, value] of paragraph) properties.setAttr(name, properties.attr(name) ?? value);
  for (const [name, value] of character) run.setAttr(name, run.attr(name) ?? value);
  const rankOf = ({ name }: XmlElement): number | undefined => typeOf(run)?.children.get(name)?.rank;
  for (const child of unstyled) {
    if (!run.children.some((own) => rankOf(own) === rankOf(child))) insertChild(run, importMarkup(child, part));
  }
}

/** PowerPoint reads no list style in a cell, so each run is given its size. */
function pinCellSizes(table: XmlElement): void {
  for (const paragraph of table.descendants("a:p")) {
    const runs = paragraph.children.filter(({ name }) => name === "a:r" || name === "a:fld");
    const formats =
      runs.length > 0 ? runs.map((run) => ensureChild(run, "a:rPr")) : [ensureChild(paragraph, "a:endParaRPr")];
    for (const format of formats) format.setAttr("sz", format.attr("sz") ?? CHARACTER_DEFAULTS.sz);
  }
}
