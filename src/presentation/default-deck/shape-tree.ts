import { schemeFill } from "./markup.js";
import type { Area, Page } from "./page.js";
import { listStyle, type TextLook } from "./text-styles.js";

function paragraph(text: string, level = 0): string {
  return `<a:p><a:pPr lvl="${level}"/><a:r><a:rPr lang="en-US"/><a:t>${text}</a:t></a:r></a:p>`;
}

function field(id: string, type: string, text: string): string {
  return `<a:p><a:fld id="${id}" type="${type}"><a:rPr lang="en-US"/><a:t>${text}</a:t></a:fld></a:p>`;
}

const TITLE = paragraph("Title");
const OUTLINE = ["Text", "Second level", "Third level", "Fourth level", "Fifth level"].map(paragraph).join("");
const EMPTY = '<a:p><a:endParaRPr lang="en-US"/></a:p>';
const DATE = field("{5D1DE001-7A3C-4B6E-9F20-51C0DA7E0001}", "datetime1", "");
const NUMBER = field("{5D1DE001-7A3C-4B6E-9F20-51C0DA7E0002}", "slidenum", "‹#›");

/** For each placeholder type: the stem of its shape's name, its sample text and whether it holds an outline. */
const KINDS = {
  title: { name: "Title", sample: TITLE, levels: false },
  ctrTitle: { name: "Title", sample: TITLE, levels: false },
  subTitle: { name: "Subtitle", sample: paragraph("Subtitle"), levels: true },
  body: { name: "Text Placeholder", sample: OUTLINE, levels: true },
  obj: { name: "Content Placeholder", sample: OUTLINE, levels: true },
  pic: { name: "Picture Placeholder", sample: EMPTY, levels: false },
  dt: { name: "Date Placeholder", sample: DATE, levels: false },
  ftr: { name: "Footer Placeholder", sample: EMPTY, levels: false },
  sldNum: { name: "Slide Number Placeholder", sample: NUMBER, levels: false },
};

/** A placeholder of the master or of a layout. What it leaves out is inherited. */
export interface Placeholder {
  readonly type: keyof typeof KINDS;
  readonly index?: number;
  readonly size?: "half" | "quarter";
  readonly area?: Area;
  readonly anchor?: "t" | "ctr" | "b";
  readonly vertical?: boolean;
  readonly text?: TextLook;
}

/** What a master or a layout shows. */
export interface Design {
  readonly placeholders: readonly Placeholder[];
  /** A bar in the first accent colour. */
  readonly accentBar?: Area;
}

type Owner = "master" | "layout";

const RECTANGLE = '<a:prstGeom prst="rect"><a:avLst/></a:prstGeom>';

function attribute(name: string, value: string | number | undefined): string {
  return value === undefined ? "" : ` ${name}="${value}"`;
}

function bodyProperties(page: Page, { type, anchor, vertical }: Placeholder, owner: Owner): string {
  if (owner === "layout") {
    return `<a:bodyPr${attribute("vert", vertical ? "eaVert" : undefined)}${attribute("anchor", anchor)}/>`;
  }
  const [side, end] = [page.length(7.2), page.length(3.6)];
  const insets = `lIns="${side}" tIns="${end}" rIns="${side}" bIns="${end}"`;
  const autofit = type === "title" || type === "body" ? "<a:normAutofit/>" : "";
  return `<a:bodyPr vert="horz" ${insets}${attribute("anchor", anchor)}>${autofit}</a:bodyPr>`;
}

function placeholderShape(page: Page, placeholder: Placeholder, id: number, owner: Owner): string {
  const { type, index, size, area, vertical, text } = placeholder;
  const kind = KINDS[type];
  const identity =
    attribute("type", type === "obj" ? undefined : type) +
    attribute("orient", vertical ? "vert" : undefined) +
    attribute("sz", size) +
    attribute("idx", index);
  const geometry = (area ? page.transform(area) : "") + (owner === "master" ? RECTANGLE : "");
  const sample = type === "body" && text?.noBullets ? paragraph("Text") : kind.sample;
  return (
    `<p:sp><p:nvSpPr><p:cNvPr id="${id}" name="${vertical ? "Vertical " : ""}${kind.name} ${id - 1}"/>` +
    `<p:cNvSpPr><a:spLocks noGrp="1"/></p:cNvSpPr><p:nvPr><p:ph${identity}/></p:nvPr></p:nvSpPr>` +
    `<p:spPr>${geometry}</p:spPr><p:txBody>${bodyProperties(page, placeholder, owner)}` +
    `${listStyle(page, text, kind.levels)}${sample}</p:txBody></p:sp>`
  );
}

function accentBarShape(page: Page, area: Area, id: number): string {
  return (
    `<p:sp><p:nvSpPr><p:cNvPr id="${id}" name="Accent Bar ${id - 1}"/><p:cNvSpPr/><p:nvPr userDrawn="1"/></p:nvSpPr>` +
    `<p:spPr>${page.transform(area)}${RECTANGLE}${schemeFill("accent1")}<a:ln><a:noFill/></a:ln></p:spPr></p:sp>`
  );
}

/** The `p:spTree` element of a master or a layout. */
export function shapeTree(page: Page, { placeholders, accentBar }: Design, owner: Owner): string {
  const firstId = 2;
  const shapes = placeholders.map((placeholder, i) => placeholderShape(page, placeholder, firstId + i, owner));
  if (accentBar) shapes.push(accentBarShape(page, accentBar, firstId + shapes.length));
  const root = '<p:nvGrpSpPr><p:cNvPr id="1" name=""/><p:cNvGrpSpPr/><p:nvPr/></p:nvGrpSpPr><p:grpSpPr/>';
  return `<p:spTree>${root}${shapes.join("")}</p:spTree>`;
}
