import { lighter, schemeFill } from "./markup.js";
import type { Page } from "./page.js";

const LEVELS = [1, 2, 3, 4, 5, 6, 7, 8, 9];
const BODY_SIZES = [24, 20, 18, 16];
const BULLET_INDENT = 22;
const HALF_INCH = 457200;
const PARAGRAPH_DEFAULTS = 'algn="l" defTabSz="914400" rtl="0" eaLnBrk="1" latinLnBrk="0" hangingPunct="1"';

/** How a placeholder's text differs from the master's text styles. */
export interface TextLook {
  /** Font sizes in points from the first level on. The last one serves all deeper levels. */
  readonly sizes: readonly number[];
  readonly align?: "ctr" | "r";
  readonly bold?: boolean;
  readonly muted?: boolean;
  readonly noBullets?: boolean;
}

function eachLevel(build: (level: number) => string): string {
  return LEVELS.map(build).join("");
}

function levelStyle(level: number, attributes: string, content: string): string {
  return `<a:lvl${level}pPr${attributes}>${content}</a:lvl${level}pPr>`;
}

function sizeAt(sizes: readonly number[], level: number): number {
  return sizes.slice(0, level).reduce((_, deeper) => deeper);
}

function runDefaults(attributes: string, color: string, font: "mj" | "mn"): string {
  const fonts = `<a:latin typeface="+${font}-lt"/><a:ea typeface="+${font}-ea"/><a:cs typeface="+${font}-cs"/>`;
  return `<a:defRPr ${attributes} kern="1200">${schemeFill(color)}${fonts}</a:defRPr>`;
}

function spacing(linePercent: number, hundredthsBefore: number): string {
  return `<a:lnSpc><a:spcPct val="${linePercent * 1000}"/></a:lnSpc><a:spcBef><a:spcPts val="${hundredthsBefore}"/></a:spcBef>`;
}

/** The levels of text outside placeholders. It is 18 points on any slide, as users expect of a new shape. */
export function plainTextLevels(): string {
  const run = runDefaults('sz="1800"', "tx1", "mn");
  const levels = eachLevel((level) =>
    levelStyle(level, ` marL="${(level - 1) * HALF_INCH}" ${PARAGRAPH_DEFAULTS}`, run),
  );
  return `<a:defPPr><a:defRPr lang="en-US"/></a:defPPr>${levels}`;
}

function titleLevels(page: Page): string {
  const content = `${spacing(90, 0)}<a:buNone/>${runDefaults(`sz="${page.fontSize(36)}" b="1"`, "tx2", "mj")}`;
  return eachLevel((level) => levelStyle(level, ` ${PARAGRAPH_DEFAULTS}`, content));
}

function bodyLevels(page: Page): string {
  const indent = page.length(BULLET_INDENT);
  return eachLevel((level) => {
    const bullet =
      '<a:buClr><a:schemeClr val="accent1"/></a:buClr><a:buFont typeface="Arial"/>' +
      `<a:buChar char="${level % 2 === 1 ? "•" : "–"}"/>`;
    const run = runDefaults(`sz="${page.fontSize(sizeAt(BODY_SIZES, level))}"`, "tx1", "mn");
    const attributes = ` marL="${level * indent}" indent="${-indent}" ${PARAGRAPH_DEFAULTS}`;
    return levelStyle(level, attributes, spacing(100, page.fontSize(level === 1 ? 10 : 4)) + bullet + run);
  });
}

/** The master's `p:txStyles` element. */
export function masterTextStyles(page: Page): string {
  return (
    `<p:txStyles><p:titleStyle>${titleLevels(page)}</p:titleStyle><p:bodyStyle>${bodyLevels(page)}</p:bodyStyle>` +
    `<p:otherStyle>${plainTextLevels()}</p:otherStyle></p:txStyles>`
  );
}

/** A placeholder's `a:lstStyle` element, for its first level only or for all nine. */
export function listStyle(page: Page, look: TextLook | undefined, allLevels: boolean): string {
  if (!look) return "<a:lstStyle/>";
  const align = look.align ? ` algn="${look.align}"` : "";
  const bold = look.bold ? ' b="1"' : "";
  const fill = look.muted ? schemeFill("tx1", lighter(30)) : "";
  const build = (level: number): string => {
    const margins = look.noBullets ? ` marL="${(level - 1) * page.length(BULLET_INDENT)}" indent="0"` : "";
    const run = `<a:defRPr sz="${page.fontSize(sizeAt(look.sizes, level))}"${bold}>${fill}</a:defRPr>`;
    return levelStyle(level, margins + align, (look.noBullets ? "<a:buNone/>" : "") + run);
  };
  return `<a:lstStyle>${allLevels ? eachLevel(build) : build(1)}</a:lstStyle>`;
}
