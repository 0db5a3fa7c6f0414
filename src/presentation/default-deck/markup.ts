export const XML_DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
export const OFFICE_RELATIONSHIPS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

const NAMESPACES =
  'xmlns:a="http://schemas.openxmlformats.org/drawingml/2006/main" ' +
  `xmlns:r="${OFFICE_RELATIONSHIPS}" ` +
  'xmlns:p="http://schemas.openxmlformats.org/presentationml/2006/main"';

/** A whole part whose root declares the prefixes `a`, `r` and `p`. Nothing is escaped: pass only our own text. */
export function partXml(root: string, attributes: string, content: string): string {
  return `${XML_DECLARATION}<${root} ${NAMESPACES}${attributes && ` ${attributes}`}>${content}</${root}>`;
}

/** A solid fill in a theme colour, with optional colour transform elements. */
export function schemeFill(color: string, transforms = ""): string {
  return `<a:solidFill>${schemeColor(color, transforms)}</a:solidFill>`;
}

/** A theme colour, with optional colour transform elements. */
export function schemeColor(color: string, transforms = ""): string {
  return transforms ? `<a:schemeClr val="${color}">${transforms}</a:schemeClr>` : `<a:schemeClr val="${color}"/>`;
}

/** Transforms that move a colour towards white, as "Lighter 40%" does in a colour picker. */
export function lighter(percent: number): string {
  return `<a:lumMod val="${(100 - percent) * 1000}"/><a:lumOff val="${percent * 1000}"/>`;
}

/** The transform that moves a colour towards black, as "Darker 25%" does in a colour picker. */
export function darker(percent: number): string {
  return `<a:lumMod val="${(100 - percent) * 1000}"/>`;
}
